package bio.lode.importers.propertygraph;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.schema.DataType;
import bio.lode.engine.schema.Element.Node;
import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.ElementType;
import bio.lode.engine.schema.GraphType;
import bio.lode.engine.schema.Property;
import bio.lode.engine.schema.PropertyGraph;
import bio.lode.engine.schema.PropertyType;
import bio.lode.engine.schema.SchemaElement.RelationshipType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A corpus as a property graph: its action graph, and for each nugget a node that points to its action. The schema is the
 * meta-model's. Elements are made as they are asked for, so the corpus must not change meanwhile.
 */
public final class CorpusGraph {
    private static final GraphId META_MODEL = GraphId.of("meta_model");
    private static final GraphId ACTION_GRAPH = GraphId.of("action_graph");
    private static final String CAPTION = "caption";
    private static final String INTERACTION = "Interaction";
    private static final String DESCRIBES = "DESCRIBES";

    /** These serve aggregation, and mean nothing outside it. */
    private static final Set<String> BOOKKEEPING = Set.of("identity", "mention", "landmark_of");

    /** The meta-model lets any attribute have several values. These usually do, so they are lists in every export. */
    private static final Set<String> USUALLY_SEVERAL =
            Set.of("synonyms", "reference_synonyms", "xrefs", "names", "interproid", "aa", "test", "type");

    private final Corpus corpus;
    private final HierarchyView hierarchy;
    private final Graph actionGraph;
    private final Set<String> lists = new HashSet<>(USUALLY_SEVERAL);
    private final GraphType schema;

    public CorpusGraph(Corpus corpus) {
        this.corpus = corpus;
        this.hierarchy = corpus.hierarchy();
        this.actionGraph = hierarchy.graph(ACTION_GRAPH);
        for (NodeId node : actionGraph.nodes()) {
            Attributes attributes = actionGraph.attributes(node);
            attributes.names().stream()
                    .filter(name -> attributes.values(name).size() > 1)
                    .forEach(name -> lists.add(keyOf(kindOf(node), name)));
        }
        this.schema = deriveSchema();
    }

    public GraphType schema() {
        return schema;
    }

    private GraphType deriveSchema() {
        Graph metaModel = hierarchy.graph(META_MODEL);
        List<ElementType> types = new ArrayList<>();
        List<RelationshipType> links = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Attributes attributes = metaModel.attributes(kind.node());
            List<PropertyType> properties = new ArrayList<>(List.of(PropertyType.of(CAPTION, DataType.STRING)));
            for (String name : namesOf(attributes)) {
                String key = keyOf(kind, name);
                properties.add(new PropertyType(key, Set.of(typeOf(attributes.get(name))), lists.contains(key), true));
            }
            types.add(new ElementType(labelOf(kind), properties, List.of()));
            metaModel.successors(kind.node()).stream()
                    .map(Kind::of)
                    .sorted()
                    .forEach(
                            next -> links.add(new RelationshipType(labelOf(kind), labelOf(kind, next), labelOf(next))));
            if (kind.isAction()) {
                links.add(new RelationshipType(INTERACTION, DESCRIBES, labelOf(kind)));
            }
        }
        types.add(interactionType());
        List<String> nodeTypes = types.stream().map(ElementType::label).toList();
        links.stream().map(RelationshipType::label).distinct().forEach(label -> types.add(ElementType.of(label)));
        return new GraphType("lode", types, nodeTypes, links);
    }

    private static List<String> namesOf(Attributes attributes) {
        return attributes.names().stream()
                .filter(name -> !BOOKKEEPING.contains(name))
                .toList();
    }

    /** A state has one name, and a region or site all that its sources use. One column cannot be both. */
    private static String keyOf(Kind kind, String attribute) {
        return kind.isPart() && attribute.equals("name") ? "names" : attribute;
    }

    private static DataType typeOf(ValueSet values) {
        if (ValueSet.of(true).union(ValueSet.of(false)).includes(values)) {
            return DataType.BOOLEAN;
        }
        return ValueSet.interval(Long.MIN_VALUE, Long.MAX_VALUE).includes(values) ? DataType.INTEGER : DataType.STRING;
    }

    private static ElementType interactionType() {
        List<PropertyType> properties = new ArrayList<>(List.of(
                PropertyType.of(CAPTION, DataType.STRING),
                PropertyType.of("kind", DataType.STRING),
                PropertyType.of("refuted", DataType.BOOLEAN),
                new PropertyType("rate", Set.of(DataType.STRING), false, true)));
        Stream.of("status", "publications", "sources", "descriptions", "inferred", "flags")
                .forEach(key -> properties.add(new PropertyType(key, Set.of(DataType.STRING), true, true)));
        return new ElementType(INTERACTION, properties, List.of());
    }

    private static String labelOf(Kind kind) {
        return kind.name().charAt(0) + kind.toString().substring(1);
    }

    /** The meta-model's edges have no names, but their ends tell what they mean. */
    private static String labelOf(Kind from, Kind to) {
        if (to.isAction()) {
            return to == Kind.BND ? "BINDS_IN" : "ACTS_IN";
        }
        return from == Kind.MOD ? "MODIFIES" : from == Kind.STATE ? "STATE_OF" : "PART_OF";
    }

    public PropertyGraph graph() {
        Map<NodeId, String> captions = new LinkedHashMap<>();
        for (Anatomy protein : corpus.proteins()) {
            Stream.of(List.of(protein.protoform()), protein.parts(), protein.residues(), protein.states())
                    .<Entity>flatMap(List::stream)
                    .forEach(entity -> captions.put(entity.id(), entity.fullLabel()));
        }
        actionGraph.nodes().stream().sorted().forEach(node -> captions.computeIfAbsent(node, this::captionOfAction));
        List<Nugget> nuggets = corpus.nuggets();
        // An iterator over a flattened stream would work all of it out at once, so the edges are listed first.
        List<Edge> edges = captions.keySet().stream()
                .flatMap(from -> actionGraph.successors(from).stream().sorted().map(to -> new Edge(from, to)))
                .toList();
        return new PropertyGraph(
                () -> Stream.concat(
                                captions.entrySet().stream().map(node -> node(node.getKey(), node.getValue())),
                                nuggets.stream().map(CorpusGraph::node))
                        .iterator(),
                () -> Stream.concat(
                                edges.stream().map(this::relationship),
                                nuggets.stream().map(this::relationship))
                        .iterator());
    }

    private String captionOfAction(NodeId action) {
        return kindOf(action) == Kind.BND ? "bond" : "modification";
    }

    /** What a property graph has no place for. */
    public List<String> omissions() {
        return corpus.definitions().isEmpty()
                        && corpus.models().isEmpty()
                        && corpus.packages().count() == 0
                ? List.of()
                : List.of(
                        "the graph has no place for the corpus's definitions, models and pathways; an archive keeps those");
    }

    private Node node(NodeId id, String caption) {
        String label = labelOf(kindOf(id));
        Attributes attributes = actionGraph.attributes(id);
        List<Property> properties = new ArrayList<>(List.of(Property.of(CAPTION, caption)));
        for (String name : namesOf(attributes)) {
            PropertyType type = requireNonNull(schema.properties(label).get(keyOf(kindOf(id), name)));
            properties.add(new Property(
                    type.key(), type.types().iterator().next(), attributes.texts(name), type.list(), null));
        }
        return new Node(id.name(), List.of(label), properties);
    }

    private static Node node(Nugget nugget) {
        String kind = nugget.reaction() instanceof Reaction.OfBond bond ? (bond.forms() ? "bind" : "unbind") : "mod";
        List<Property> properties = new ArrayList<>(List.of(
                Property.of(CAPTION, nugget.sentence()),
                Property.of("kind", kind),
                Property.of("refuted", DataType.BOOLEAN, String.valueOf(nugget.isRefuted()))));
        if (nugget.rate() != null) {
            properties.add(Property.of("rate", nugget.rate().toString()));
        }
        Stream.of(
                        texts(
                                "status",
                                nugget.evidence().stream()
                                        .map(one -> one.status().name().toLowerCase(Locale.ROOT))),
                        texts("publications", nugget.publications().stream()),
                        texts(
                                "sources",
                                nugget.evidence().stream().map(Evidence::source).filter(Objects::nonNull)),
                        texts("descriptions", nugget.descriptions().stream()),
                        texts("inferred", nugget.inferred().stream()),
                        texts("flags", nugget.flagTexts().stream()))
                .filter(property -> !property.values().isEmpty())
                .forEach(properties::add);
        return new Node(nugget.id().name(), List.of(INTERACTION), properties);
    }

    private static Property texts(String key, Stream<String> texts) {
        return Property.listOf(key, DataType.STRING, texts.distinct().toList());
    }

    private Relationship relationship(Edge edge) {
        return relationship(edge.from().name(), labelOf(kindOf(edge.from()), kindOf(edge.to())), edge.to());
    }

    private Relationship relationship(Nugget nugget) {
        NodeId action = nugget.reaction() instanceof Reaction.OfBond bond
                ? bond.bond()
                : hierarchy.graph(nugget.id()).nodes().stream()
                        .map(node -> hierarchy.typeOf(nugget.id(), node, ACTION_GRAPH))
                        .filter(type -> kindOf(type) == Kind.MOD)
                        .findFirst()
                        .orElseThrow();
        return relationship(nugget.id().name(), DESCRIBES, action);
    }

    private static Relationship relationship(String source, String label, NodeId target) {
        return new Relationship(source + "." + target, source, target.name(), label, true, List.of());
    }

    private Kind kindOf(NodeId node) {
        return Kind.of(hierarchy.typeOf(ACTION_GRAPH, node, META_MODEL));
    }
}
