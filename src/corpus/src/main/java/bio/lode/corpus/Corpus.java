package bio.lode.corpus;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Comparator.comparing;

import bio.lode.corpus.grounding.Grounded;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.aggregation.Aggregation;
import bio.lode.corpus.internal.aggregation.CorpusAudit;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.background.Background;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.ComponentNesting;
import bio.lode.corpus.internal.storage.ContentDigest;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyView;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Nuggets, the action graph that they share, protein definitions and models, all in one hierarchy (thesis 4.1).
 *
 * <p>A corpus keeps nothing outside its hierarchy, so the deltas of {@link Hierarchy#atomically} record, store and undo
 * all that it does. Each change is all or nothing. Any number of threads may read while none writes.
 */
public final class Corpus {
    final Hierarchy hierarchy;
    final ActionGraph actionGraph;
    private final Definitions definitions;
    private final Models models;

    private Corpus(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.actionGraph = new ActionGraph(hierarchy);
        this.definitions = new Definitions(hierarchy, actionGraph);
        this.models = new Models(this, definitions);
    }

    /** An empty corpus in a hierarchy of its own. */
    public static Corpus create() {
        return in(new Hierarchy());
    }

    /** The corpus that a hierarchy holds. An empty hierarchy is first given the meta-model and the other built-in graphs. */
    public static Corpus in(Hierarchy hierarchy) {
        if (hierarchy.graphs().isEmpty()) {
            hierarchy.atomically(() -> Background.install(hierarchy));
        }
        return new Corpus(hierarchy);
    }

    public HierarchyView hierarchy() {
        return hierarchy.view();
    }

    /**
     * Aggregates the statements, and returns what became of each. One that is refused does not hold up the others. The
     * corpus is the same however its facts are ordered or divided among calls, but a large call is faster.
     *
     * @param facts is asked about the statements' proteins that are not yet grounded
     * @param author with the time, goes on the evidence that has none
     */
    public Addition add(List<Statement> statements, ProteinFacts facts, String author, Instant time) {
        return atomically(() -> new Aggregation(hierarchy, actionGraph).add(statements, facts, author, time));
    }

    /** The base accessions of all proteins of an interaction, those of its conditions included. */
    public static Set<String> accessionsIn(Interaction interaction) {
        return StatementLookup.accessionsIn(interaction);
    }

    /** Adds reference facts to the pending proteins, as if they had always been there. */
    public Grounded ground(ProteinFacts facts) {
        return new Grounder(this).ground(facts);
    }

    /** The same for all proteins: newer facts take the place of those that the corpus has, unless they cover less. */
    public Grounded refresh(ProteinFacts facts) {
        return new Grounder(this).refresh(facts);
    }

    /** The accessions about which a source of reference facts has yet to answer, in order. */
    public List<String> pending() {
        return new Grounder(this).pending();
    }

    /** The reference facts that the corpus keeps about one of its proteins. */
    public Optional<ProteinRecord> reference(String accession) {
        return Optional.ofNullable(actionGraph.reference(accession));
    }

    public Mechanisms mechanisms() {
        return new Mechanisms(this);
    }

    /** Its pathways and collections. */
    public Packages packages() {
        return new Packages(this);
    }

    public ReviewList reviewList() {
        return new ReviewList(this);
    }

    /**
     * Adds the products to the protein's definition; each takes the place of a product of the same name.
     *
     * @return warnings, such as that it removes a region which no interaction mentions
     * @throws KnowledgeException if the protein is unknown and not named by accession, or a removed part is ambiguous
     */
    public List<String> define(Definition definition) {
        return atomically(() -> definitions.add(definition));
    }

    /** The regions, sites, residues and states of a protein that a product of it would lack today. */
    public List<Entity> lostBy(String protein, Product product) {
        return definitions.lostBy(protein, product);
    }

    /**
     * Removes the named products from a protein's definition, or the whole definition if none is named.
     *
     * @throws KnowledgeException if there is no such definition or product, or a model needs it
     */
    public void undefine(String protein, List<String> products) {
        hierarchy.atomically(() -> definitions.remove(protein, products));
    }

    /** The means to edit the corpus; the author and time go on the evidence that an edit adds. */
    public Curation curation(String author, Instant time) {
        return new Curation(this, hierarchy, actionGraph, author, time);
    }

    /** What curators have decided about identity, in words. */
    public List<String> rulings() {
        return actionGraph.rulings();
    }

    /** A name for what the corpus says, which the header of each of its scripts gives. */
    public String contentDigest() {
        return ContentDigest.of(nuggets(), proteins(), definitions(), rulings());
    }

    /** By accession. */
    public List<Definition> definitions() {
        return definitions.all();
    }

    /** Stores the model, in place of any of its name. Throws a {@link KnowledgeException} if it cannot be instantiated. */
    public InstantiatedModel saveModel(Model model) {
        return models.save(model);
    }

    public void removeModel(String name) {
        models.remove(name);
    }

    /** Throws a {@link KnowledgeException} that lists the models if there is none of this name. */
    public Model model(String name) {
        return models.named(name);
    }

    /** By name. */
    public List<Model> models() {
        return models.all();
    }

    /**
     * Leaves the corpus as it is. A model with a scope costs what its nuggets and proteins hold.
     *
     * @throws KnowledgeException if the model does not fit the corpus
     */
    public InstantiatedModel instantiate(Model model) {
        return models.instantiate(model);
    }

    public int nuggetCount() {
        return hierarchy.typedBy(ACTION_GRAPH).size();
    }

    /** The number of the action graph's nodes of one kind. */
    public int count(Kind kind) {
        return actionGraph.all(kind).size();
    }

    /** All nuggets, in the order of their sentences. */
    public List<Nugget> nuggets() {
        return read(hierarchy.typedBy(ACTION_GRAPH).stream());
    }

    /** The nuggets in which a protein takes part, in the order of their sentences. */
    public List<Nugget> nuggetsOf(Entity.ProtoformNode protein) {
        return read(hierarchy.users(ACTION_GRAPH, protein.id()));
    }

    /** The nuggets that need a protein or a component of one, or anything that lies in it. */
    public List<Nugget> nuggetsNeeding(Entity entity) {
        return read(ComponentNesting.nuggetsNeeding(actionGraph, entity).stream());
    }

    /** The nugget that has a statement of it, word for word. This looks only at the nuggets of its proteins. */
    public Optional<Nugget> nuggetOf(Interaction interaction) {
        return StatementLookup.nuggetOf(this, interaction);
    }

    public Optional<Nugget> nugget(GraphId id) {
        return actionGraph.isNugget(id) ? Optional.of(read(Stream.of(id)).get(0)) : Optional.empty();
    }

    List<Nugget> read(Stream<GraphId> ids) {
        Entities entities = new Entities(actionGraph);
        return ids.map(id -> new NuggetReader(actionGraph, entities, id).nugget())
                .sorted(Sentences.ORDER)
                .toList();
    }

    /** What was said to make the nugget, word for word and in the order in which it came. */
    public List<Statement> statementsOf(Nugget nugget) {
        return Claim.statementsOf(Claim.allOf(hierarchy.attributes(nugget.id())));
    }

    /**
     * For each piece of a nugget's evidence, what its source wrote where the nugget differs: an isoform, a secondary
     * accession, another numbering.
     */
    public List<List<String>> originalsOf(Nugget nugget) {
        Reviser reviser = new Reviser(actionGraph);
        return Claim.allOf(hierarchy.attributes(nugget.id())).stream()
                .map(reviser::originalsOf)
                .toList();
    }

    /** All proteins, in the order of their names. */
    public List<Anatomy> proteins() {
        Entities entities = new Entities(actionGraph);
        return actionGraph.all(Kind.PROTOFORM).stream()
                .map(entities::anatomy)
                .sorted(comparing(Anatomy::protoform, Entity.BY_CONTENT))
                .toList();
    }

    /** By accession or gene symbol. Throws a {@link KnowledgeException} if several proteins have the symbol. */
    public Optional<Anatomy> protein(String name) {
        return Optional.ofNullable(actionGraph.named(name)).map(new Entities(actionGraph)::anatomy);
    }

    /** Checks the typings and every invariant of aggregation from scratch, and says what is wrong. */
    public List<String> faults() {
        return CorpusAudit.faultsOf(actionGraph);
    }

    <T> T atomically(Supplier<T> change) {
        List<T> result = new ArrayList<>(1);
        hierarchy.atomically(() -> result.add(change.get()));
        return result.get(0);
    }
}
