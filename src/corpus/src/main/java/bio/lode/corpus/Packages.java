package bio.lode.corpus;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.instantiation.NuggetsAmong;
import bio.lode.corpus.internal.naming.PackageNames;
import bio.lode.corpus.internal.packaging.Atoms;
import bio.lode.corpus.internal.packaging.PackageLabel;
import bio.lode.corpus.internal.packaging.PackageStore;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.storage.Review;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.model.Scope;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.Members;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A corpus's pathways and collections. They nest without a cycle, and a nugget, protein or package may lie in several.
 * A question about some packages costs what they hold.
 */
public final class Packages {
    private static final int MOST_SUGGESTED = 5;

    private final Corpus corpus;
    private final PackageStore store;

    Packages(Corpus corpus) {
        this.corpus = corpus;
        this.store = new PackageStore(corpus.hierarchy);
    }

    /** The means to make and change them. */
    public PackageEditor editor() {
        return new PackageEditor(corpus, this);
    }

    /** By name. */
    public List<CorpusPackage> all() {
        return read(store.ids());
    }

    public int count() {
        return corpus.hierarchy.graph(Vocabulary.PACKAGES).nodeCount() - 1;
    }

    /** By id, or by name in any letter case. Throws a {@link KnowledgeException} if several have the name. */
    public Optional<CorpusPackage> find(String name) {
        List<NodeId> found = store.named(name);
        if (found.size() > 1) {
            throw new KnowledgeException("several are named '%s'; give the id of one: %s"
                    .formatted(name, found.stream().map(NodeId::name).collect(joining(", "))));
        }
        return read(found).stream().findFirst();
    }

    /** The same, and throws if there is none. */
    public CorpusPackage get(String name) {
        return find(name).orElseThrow(() -> {
            String near = search(name).stream()
                    .limit(MOST_SUGGESTED)
                    .map(one -> "'" + one.name() + "'")
                    .collect(joining(", "));
            return new KnowledgeException("there is no pathway or collection '" + name
                    + (near.isEmpty() ? "'" : "'; these are like it: " + near));
        });
    }

    /** Those whose name or id has each word of the text, by name. */
    public List<CorpusPackage> search(String text) {
        List<String> words = List.of(PackageNames.key(text).split(" ", -1));
        return all().stream()
                .filter(one -> words.stream().allMatch(PackageNames.key(one.name() + " " + one.id())::contains))
                .toList();
    }

    /** What lies directly in the package. */
    public Members membersOf(CorpusPackage holder) {
        return membersAmong(store.view().atomsOf(idOf(holder)));
    }

    /** What lies in these packages at any depth. */
    public Members within(Collection<CorpusPackage> holders) {
        return membersAmong(store.view().atomsWithin(idsOf(holders)));
    }

    /** Reads the nuggets among the members, in the order of their sentences. */
    public List<Nugget> nuggetsOf(Members members) {
        return corpus.read(members.nuggets().stream());
    }

    /** The packages in which the nugget lies directly, by name. */
    public List<CorpusPackage> holding(GraphId nugget) {
        return read(store.holdersOf(nugget));
    }

    /** The packages in which the protein, or a nugget that mentions it, lies directly, by name. */
    public List<CorpusPackage> holding(Entity.ProtoformNode protein) {
        Set<NodeId> holders = new HashSet<>();
        corpus.hierarchy
                .users(Vocabulary.ACTION_GRAPH, protein.id())
                .forEach(nugget -> holders.addAll(store.holdersOf(nugget)));
        Reading reading = new Reviser(corpus.actionGraph).reading();
        store.proteinAtoms().stream()
                .filter(atom -> reading.accession(requireNonNull(Atoms.accessionOf(atom)))
                        .equals(protein.accession()))
                .forEach(atom -> holders.addAll(store.view().holdersOf(atom)));
        return read(holders);
    }

    /** These packages and all that lie in them, by name. */
    public List<CorpusPackage> withDescendants(Collection<CorpusPackage> holders) {
        return read(store.view().withDescendants(idsOf(holders)));
    }

    /** These packages and all in which they lie, by name. */
    public List<CorpusPackage> withAncestors(Collection<CorpusPackage> holders) {
        return read(store.view().withAncestors(idsOf(holders)));
    }

    Members within(Scope scope) {
        return within(scope.packages().stream().map(this::get).toList());
    }

    /** The ids of the nuggets that a model with this scope has. */
    List<GraphId> nuggetsIn(Scope scope, Members members) {
        Set<NodeId> proteins = new LinkedHashSet<>();
        Stream.concat(scope.proteins().stream(), members.proteins().stream())
                .forEach(name -> proteins.add(protoformNamed(name)));
        Set<GraphId> nuggets = new TreeSet<>(members.nuggets());
        nuggets.addAll(NuggetsAmong.of(corpus.actionGraph, proteins));
        return List.copyOf(nuggets);
    }

    /** The same scope with ids for names, so that renaming a package does not change it. */
    Scope pinned(Scope scope) {
        return new Scope(
                scope.packages().stream().map(name -> get(name).id()).toList(), scope.proteins(), scope.startsInputs());
    }

    NodeId protoformNamed(String name) {
        NodeId protoform = corpus.actionGraph.named(name);
        if (protoform == null) {
            throw new KnowledgeException("the corpus has no protein " + name);
        }
        return protoform;
    }

    /** A protein is read as rulings and reference facts have it today, and is passed over while no nugget has it. */
    private Members membersAmong(Collection<NodeId> atoms) {
        Set<GraphId> nuggets = new TreeSet<>();
        Set<String> stated = new HashSet<>();
        Set<String> records = new TreeSet<>();
        for (NodeId atom : atoms) {
            Optional.ofNullable(store.nuggetOf(atom)).ifPresent(nuggets::add);
            Optional.ofNullable(Atoms.accessionOf(atom)).ifPresent(stated::add);
            Optional.ofNullable(Atoms.recordOf(atom)).ifPresent(records::add);
        }
        records.removeIf(id -> !Review.isOpen(Shelf.REVIEWS.key(id).in(corpus.hierarchy)));
        List<String> proteins = stated.isEmpty()
                ? List.of()
                : stated.stream()
                        .map(new Reviser(corpus.actionGraph).reading()::accession)
                        .filter(accession -> corpus.actionGraph.protoform(accession) != null)
                        .distinct()
                        .sorted()
                        .toList();
        return new Members(List.copyOf(nuggets), proteins, List.copyOf(records));
    }

    /** Refuses a package that has been removed since it was read. */
    NodeId idOf(CorpusPackage holder) {
        NodeId id = NodeId.of(holder.id());
        if (!store.has(id)) {
            throw new KnowledgeException(holder.inWords() + " is no longer there");
        }
        return id;
    }

    private List<NodeId> idsOf(Collection<CorpusPackage> holders) {
        return holders.stream().map(this::idOf).toList();
    }

    private List<CorpusPackage> read(Collection<NodeId> ids) {
        return ids.stream()
                .filter(store::has)
                .map(this::read)
                .sorted(CorpusPackage.BY_NAME)
                .toList();
    }

    CorpusPackage read(NodeId id) {
        PackageLabel label = requireNonNull(store.label(id));
        return new CorpusPackage(
                id.name(),
                label.shownName(),
                label.kind(),
                label.description(),
                label.source(),
                store.parentsOf(id).stream().map(NodeId::name).toList(),
                store.childrenOf(id).stream().map(NodeId::name).toList());
    }
}
