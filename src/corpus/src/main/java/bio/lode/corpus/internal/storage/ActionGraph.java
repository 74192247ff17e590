package bio.lode.corpus.internal.storage;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.anatomy.PartResolver;
import bio.lode.corpus.internal.background.SemanticMechanism;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.tables.internal.IdentityCache;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.engine.text.internal.Typed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Look-ups in the action graph. It is never out of date. */
public final class ActionGraph {
    private static final List<String> SYMBOLS = List.of(Vocabulary.SYMBOL, Vocabulary.REFERENCE_SYMBOL);

    private final HierarchyView hierarchy;
    private final List<SemanticMechanism> builtIn;
    private volatile Understanding understanding;

    private final IdentityCache<Attributes, ProteinRecord> references = new IdentityCache<>();

    /**
     * All that depends on the mechanisms which users have added.
     *
     * @param shelf the entries that it was worked out from
     * @param parts those that have been read, by their nodes' attributes, since a hub's are needed for each change to it
     */
    private record Understanding(List<Attributes> shelf, Semantics semantics, IdentityCache<Attributes, Part> parts) {}

    public ActionGraph(HierarchyView hierarchy) {
        this.hierarchy = hierarchy;
        this.builtIn = Semantics.builtInOf(hierarchy);
        this.understanding = understand(shelvedMechanisms());
    }

    private List<Attributes> shelvedMechanisms() {
        Graph shelf = hierarchy.graph(Vocabulary.MECHANISMS);
        return shelf.nodeCount() == 0
                ? List.of()
                : shelf.nodes().stream().map(shelf::attributes).toList();
    }

    private Understanding understand(List<Attributes> shelf) {
        List<SemanticMechanism> known = new ArrayList<>(builtIn);
        Shelf.MECHANISMS.all(hierarchy).values().forEach(added -> known.add(SemanticMechanism.added(added)));
        return new Understanding(shelf, new Semantics(known), new IdentityCache<>());
    }

    /** Any delta may have changed the shelf, so it is looked at each time. */
    private Understanding understanding() {
        List<Attributes> shelf = shelvedMechanisms();
        if (!shelf.equals(understanding.shelf())) {
            understanding = understand(shelf);
        }
        return understanding;
    }

    public HierarchyView hierarchy() {
        return hierarchy;
    }

    /** Looked up each time: taking back a corpus's first change and making it again puts another object in its place. */
    public Graph graph() {
        return hierarchy.graph(ACTION_GRAPH);
    }

    public Semantics semantics() {
        return understanding().semantics();
    }

    /** The nuggets that are related to the mechanism's semantic nugget. */
    public List<GraphId> instancesOf(SemanticMechanism mechanism) {
        return hierarchy.relatedTo(mechanism.nugget()).stream()
                .filter(this::isNugget)
                .toList();
    }

    public Kind kindOf(NodeId node) {
        return Kind.of(hierarchy.typeOf(ACTION_GRAPH, node, Vocabulary.META_MODEL));
    }

    public Collection<NodeId> all(Kind kind) {
        return hierarchy.instances(ACTION_GRAPH, Vocabulary.META_MODEL, kind.node());
    }

    public @Nullable NodeId protoform(String accession) {
        return first(graph().nodesWith(Vocabulary.UNIPROT_ID, Value.of(accession)));
    }

    /** The reference facts that the corpus has under an accession. */
    public @Nullable ProteinRecord reference(String accession) {
        Attributes entry = hierarchy.graph(Vocabulary.REFERENCES).node(NodeId.of(accession));
        return entry == null
                ? null
                : references.get(entry, any -> Shelf.REFERENCES.read(requireNonNull(Shelf.Entry.of(entry))));
    }

    public @Nullable NodeId withIdentity(String identity) {
        return first(graph().nodesWith(Vocabulary.IDENTITY, Value.of(identity)));
    }

    public boolean isNugget(GraphId id) {
        return hierarchy.graphs().contains(id) && hierarchy.typesOf(id).contains(ACTION_GRAPH);
    }

    /** The symbol that a protein goes by, if it has one. */
    public @Nullable String symbolOf(NodeId protoform) {
        Attributes attributes = graph().attributes(protoform);
        String reference = Vocabulary.text(attributes, Vocabulary.REFERENCE_SYMBOL);
        return reference != null ? reference : Vocabulary.text(attributes, Vocabulary.SYMBOL);
    }

    /** In words, and sorted. */
    public List<String> rulings() {
        return Shelf.RULINGS.all(hierarchy).values().stream()
                .filter(ruling -> ruling.words() != null)
                .map(ruling -> labelOf(ruling.accession()) + ": " + ruling.words())
                .distinct()
                .sorted()
                .toList();
    }

    public String labelOf(String accession) {
        NodeId protoform = protoform(accession);
        return Objects.requireNonNullElse(protoform == null ? null : symbolOf(protoform), accession);
    }

    public @Nullable GraphId nuggetWith(String digest) {
        return first(hierarchy.graphsWith(Vocabulary.IDENTITY, Value.of(digest)));
    }

    private static <T> @Nullable T first(Collection<T> nodes) {
        return nodes.isEmpty() ? null : nodes.iterator().next();
    }

    public String accessionOf(NodeId protoform) {
        return requireNonNull(Vocabulary.text(graph().attributes(protoform), Vocabulary.UNIPROT_ID));
    }

    /**
     * The protoform with this accession, else with this gene symbol in any letter case; null if there is none.
     *
     * @throws KnowledgeException if several have the symbol
     */
    public @Nullable NodeId named(String name) {
        String accession = Accessions.base(Accessions.normalised(Typed.trim(name)));
        ProteinRecord facts = accession.isEmpty() ? null : reference(accession);
        NodeId exact = protoform(facts == null ? accession : facts.accession());
        if (exact != null) {
            return exact;
        }
        List<NodeId> found = SYMBOLS.stream()
                .flatMap(symbol -> graph().nodesWith(symbol, Value.of(Typed.trim(name))).stream())
                .distinct()
                .toList();
        if (found.isEmpty()) {
            found = withSymbol(Typed.trim(name)::equalsIgnoreCase);
        }
        if (found.size() > 1) {
            throw new KnowledgeException("%s is the symbol of %s; name one by its accession"
                    .formatted(
                            name, found.stream().map(this::accessionOf).sorted().collect(joining(" and "))));
        }
        return first(found);
    }

    private List<NodeId> withSymbol(Predicate<String> fits) {
        return all(Kind.PROTOFORM).stream()
                .filter(node -> SYMBOLS.stream()
                        .flatMap(attribute -> graph().attributes(node).texts(attribute).stream())
                        .anyMatch(fits))
                .toList();
    }

    /** The regions, sites, residues or states that lie directly on a node. All but states lie on their protoform. */
    public List<NodeId> on(NodeId carrier, Kind kind) {
        return graph().predecessors(carrier).stream()
                .filter(node -> kindOf(node) == kind)
                .toList();
    }

    /** All that belongs to a protoform, itself left out. */
    public Set<NodeId> componentsOf(NodeId protoform) {
        Set<NodeId> components = new LinkedHashSet<>(graph().predecessors(protoform));
        for (NodeId carrier : graph().predecessors(protoform)) {
            components.addAll(on(carrier, Kind.STATE));
        }
        return components;
    }

    /** The protoform's regions and sites that somebody has mentioned, as opposed to those that were inferred. */
    public Map<NodeId, Part> partsOf(NodeId protoform) {
        Map<NodeId, Part> parts = new LinkedHashMap<>();
        for (NodeId node : graph().predecessors(protoform)) {
            Part part = part(node);
            if (part != null) {
                parts.put(node, part);
            }
        }
        return parts;
    }

    /** Those of its parts that are {@linkplain Part#isLandmark landmarks}. */
    public Collection<NodeId> landmarksOf(NodeId protoform) {
        return graph().nodesWith(Vocabulary.LANDMARK_OF, Value.of(accessionOf(protoform)));
    }

    public @Nullable Part part(NodeId node) {
        Attributes attributes = graph().attributes(node);
        return attributes.get(Vocabulary.MENTION).isEmpty()
                ? null
                : understanding().parts().get(attributes, this::readPart);
    }

    private Part readPart(Attributes attributes) {
        List<Mention> mentions = attributes.texts(Vocabulary.MENTION).stream()
                .map(json -> StoredJson.read(json, Mention.class))
                .toList();
        return Part.of(mentions, Vocabulary.holds(attributes, Vocabulary.AMBIGUOUS, true), semantics());
    }

    /** The parts that a description would be identified with if it were added: none, one, or several that it may be. */
    public List<NodeId> locate(Map<NodeId, Part> parts, Mention mention) {
        Map<Mention, NodeId> nodes = Tables.map();
        parts.forEach((node, part) -> part.mentions().forEach(known -> nodes.put(known, node)));
        if (nodes.containsKey(mention)) {
            return List.of(nodes.get(mention));
        }
        Set<Mention> all = Tables.setOf(nodes.keySet());
        all.add(mention);
        Part home = PartResolver.resolve(all, semantics()).stream()
                .filter(part -> part.mentions().contains(mention))
                .findFirst()
                .orElseThrow();
        if (home.ambiguous()) {
            throw new KnowledgeException("the %s %s may be any of several; give its start and end, or its order"
                    .formatted(mention.kind(), mention.descriptor()));
        }
        return home.mentions().stream()
                .map(nodes::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
