package bio.lode.corpus.internal.instantiation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.instance.InstantiatedModel.Observed;
import bio.lode.corpus.instance.InstantiatedModel.RealisedNugget;
import bio.lode.corpus.instance.InstantiatedModel.Species;
import bio.lode.corpus.instance.Omission;
import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.instance.Realisation;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.aggregation.Patterns;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.ContentDigest;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Instantiates a model in a copy of the corpus's hierarchy, and reads off what is left of each nugget. */
public final class Instantiation {

    /** Two nuggets read the same if they differ only in the part on which an unlocated residue hangs. */
    private static final Comparator<Nugget> IN_SCRIPT_ORDER = Sentences.ORDER.thenComparing(
            nugget -> nugget.rate() + " " + nugget.publications() + nugget.inferred() + nugget.isRefuted());

    private final ActionGraph corpus;
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final Entities entities;
    private final Model model;
    private final Map<NodeId, DefinitionRule> rules = new HashMap<>();
    private final List<Omission> omissions = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private record ReadPattern(GraphId graph, Molecule molecule) {}

    private Instantiation(ActionGraph corpus, Hierarchy copy, Model model) {
        this.corpus = corpus;
        this.hierarchy = copy;
        this.actionGraph = new ActionGraph(hierarchy);
        this.entities = new Entities(actionGraph);
        this.model = model;
    }

    /** Throws a {@link KnowledgeException} if the model or a definition does not fit the corpus. */
    public static InstantiatedModel of(ActionGraph corpus, Model model, List<Definition> definitions) {
        return new Instantiation(
                        corpus, corpus.hierarchy().copyOf(corpus.hierarchy().graphs()), model)
                .run(definitions);
    }

    /**
     * The same for a model of some nuggets alone.
     *
     * @param unplaced the number of records in the scope that wait on the review list
     * @param definitions gives those of some accessions
     */
    public static InstantiatedModel of(
            ActionGraph corpus,
            Model model,
            List<GraphId> nuggets,
            int unplaced,
            Function<Set<String>, List<Definition>> definitions) {
        if (nuggets.isEmpty()) {
            throw new KnowledgeException("the scope of the model " + model.name() + " holds no interaction. "
                    + (unplaced > 0
                            ? "All of its records wait on the review list; place them first"
                            : "Give it a pathway that has some, or proteins that act on each other"));
        }
        Instantiation scoped = new Instantiation(corpus, Cutout.of(corpus, nuggets, model), model);
        if (unplaced > 0) {
            scoped.warnings.add(
                    "the model lacks what waits on the review list: " + unplaced + " of its pathways' records");
        }
        Set<String> accessions = new TreeSet<>();
        scoped.actionGraph.all(Kind.PROTOFORM).forEach(protoform -> accessions.add(corpus.accessionOf(protoform)));
        Objects.requireNonNullElse(model.definitions(), List.<Model.ChosenProducts>of())
                .forEach(selection -> accessions.add(ProductChoice.accessionOf(corpus, selection)));
        return scoped.run(definitions.apply(accessions));
    }

    private InstantiatedModel run(List<Definition> definitions) {
        List<GraphId> nuggetIds = List.copyOf(hierarchy.typedBy(ACTION_GRAPH));
        List<String> rulings = actionGraph.rulings();
        List<Patterns.Added> added = addPatterns();

        // Everything is read before the first rule is applied, while each molecule is still one node.
        List<Nugget> nuggets = nuggetIds.stream()
                .map(id -> reader(id).nugget())
                .sorted(IN_SCRIPT_ORDER)
                .toList();
        Iterator<ReadPattern> read = added.stream()
                .map(one -> new ReadPattern(one.graph(), reader(one.graph()).molecule(one.root())))
                .toList()
                .iterator();
        // A scope leaves states in the anatomy that none of its nuggets and patterns speaks of.
        Set<NodeId> unused = actionGraph.all(Kind.STATE).stream()
                .filter(state -> hierarchy.userCount(ACTION_GRAPH, state) == 0)
                .collect(Collectors.toSet());
        List<DefinitionRule> inOrder = rulesFor(definitions);
        inOrder.forEach(DefinitionRule::apply);

        List<RealisedNugget> realised =
                nuggets.stream().map(this::realise).flatMap(Optional::stream).toList();
        List<Species> species = initialSpecies(read);
        List<Observed> observed = model.observables().stream()
                .map(one -> observed(one.name(), read.next()))
                .toList();
        List<Protein> proteins =
                inOrder.stream().map(rule -> rule.protein(unused)).toList();
        return new InstantiatedModel(
                model,
                ContentDigest.of(
                        nuggets, proteins.stream().map(Protein::anatomy).toList(), definitions, rulings),
                proteins,
                realised,
                List.copyOf(omissions),
                species,
                observed,
                List.copyOf(warnings));
    }

    private List<Species> initialSpecies(Iterator<ReadPattern> read) {
        List<Species> species = new ArrayList<>();
        for (Model.InitialCondition condition : model.initialConditions()) {
            species.add(explained(
                    "initial condition " + (species.size() + 1), () -> species(condition.count(), read.next())));
        }
        return List.copyOf(species);
    }

    /** The initial conditions, then the observables. */
    private List<Patterns.Added> addPatterns() {
        Patterns patterns = new Patterns(hierarchy, actionGraph);
        List<Patterns.Added> added = new ArrayList<>();
        for (Model.InitialCondition condition : model.initialConditions()) {
            added.add(explained("initial condition " + (added.size() + 1), () -> patterns.add(condition.species())));
        }
        model.observables()
                .forEach(one -> added.add(explained("observable " + one.name(), () -> patterns.add(one.pattern()))));
        return added;
    }

    private NuggetReader reader(GraphId graph) {
        return new NuggetReader(actionGraph, entities, graph);
    }

    private <T> T explained(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (KnowledgeException refusal) {
            throw new KnowledgeException("model %s, %s: %s".formatted(model.name(), place, refusal.getMessage()));
        }
    }

    private List<DefinitionRule> rulesFor(List<Definition> definitions) {
        ProductChoice choice = new ProductChoice(corpus, model, definitions);
        Objects.requireNonNullElse(model.definitions(), List.<Model.ChosenProducts>of())
                .forEach(selection -> explained("definitions", () -> choice.select(selection)));
        List<DefinitionRule> inOrder = new ArrayList<>();
        for (Entity protoform : actionGraph.all(Kind.PROTOFORM).stream()
                .map(entities::of)
                .sorted(Entity.BY_CONTENT)
                .toList()) {
            String accession = protoform.protoform().accession();
            DefinitionRule rule = new DefinitionRule(
                    hierarchy,
                    actionGraph,
                    entities.anatomy(protoform.id()),
                    choice.definedFor(accession),
                    choice.chosenFor(accession),
                    warnings::add);
            rules.put(protoform.id(), rule);
            inOrder.add(rule);
        }
        return inOrder;
    }

    private Optional<RealisedNugget> realise(Nugget nugget) {
        if (nugget.contradictory() || nugget.isRefuted()) {
            String reason = nugget.contradictory() ? "it contradicts itself" : "all of its evidence contradicts it";
            omissions.add(new Omission(nugget, null, null, reason));
            return Optional.empty();
        }
        Set<Omission> unmet = new LinkedHashSet<>();
        Realisation realisation = judge(
                nugget.id(),
                nugget.reaction().molecules(),
                (molecule, product, reason) -> unmet.add(new Omission(nugget, molecule.protoform(), product, reason)));
        omissions.addAll(unmet);
        return nugget.reaction().molecules().stream().allMatch(realisation::isPossible)
                ? Optional.of(new RealisedNugget(nugget, realisation))
                : Optional.empty();
    }

    private Species species(long count, ReadPattern pattern) {
        List<String> reasons = new ArrayList<>();
        Realisation realisation = judge(
                pattern.graph(),
                List.of(pattern.molecule()),
                (molecule, product, reason) ->
                        reasons.add(molecule.protoform().label() + " " + product + ": " + reason));
        if (!realisation.isPossible(pattern.molecule())) {
            throw new KnowledgeException("no product of the model fits it (" + String.join("; ", reasons) + ")");
        }
        return new Species(count, pattern.molecule(), realisation);
    }

    /** An observable that no product fits is no mistake: it is how a mutant's model shows that a signal is gone. */
    private Observed observed(String name, ReadPattern pattern) {
        Realisation realisation =
                judge(pattern.graph(), List.of(pattern.molecule()), (molecule, product, reason) -> {});
        return new Observed(name, pattern.molecule(), realisation);
    }

    @FunctionalInterface
    private interface Objections {
        void accept(Molecule molecule, String product, String reason);
    }

    private Realisation judge(GraphId graph, List<Molecule> roots, Objections objections) {
        Map<NodeId, List<String>> products = new HashMap<>();
        roots.forEach(root -> judge(graph, root, objections, products));
        return new Realisation(Map.copyOf(products));
    }

    /** A product that cannot be a forbidden partner is no objection to the nugget. */
    private void judge(GraphId graph, Molecule molecule, Objections objections, Map<NodeId, List<String>> products) {
        List<String> fitting = new ArrayList<>();
        requireNonNull(rules.get(molecule.protoform().id()))
                .judge(graph, molecule)
                .forEach((product, objection) -> objection.ifPresentOrElse(
                        reason -> objections.accept(molecule, product, reason), () -> fitting.add(product)));
        products.put(molecule.node(), List.copyOf(fitting));
        for (Molecule.BondTest bond : molecule.bonds()) {
            judge(
                    graph,
                    bond.partner().molecule(),
                    bond.bound() ? objections : (partner, product, reason) -> {},
                    products);
        }
    }
}
