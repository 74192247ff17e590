package bio.lode.corpus.internal.background;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.resource.MetaModelFiles;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.packaging.HierarchicalGraph;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the files of {@code meta-model/} into a new corpus. From then on the corpus has its own copy. */
public final class Background {
    private static final JsonNode INDEX = MetaModelFiles.read("index");
    private static final List<DomainMechanism> MECHANISMS = INDEX.path("mechanisms")
            .valueStream()
            .map(name -> MetaModelFiles.read("mechanisms/" + name.asText(), new TypeReference<DomainMechanism>() {}))
            .toList();

    /** A graph that every corpus starts with, and its typings by those before it. */
    private record Layer(GraphId id, Graph graph, Map<GraphId, Homomorphism> typings) {
        /** Read once, since each preview makes a corpus of its own. */
        static final List<Layer> ALL = layers();

        void addTo(Hierarchy hierarchy) {
            hierarchy.addGraph(id, graph);
            typings.forEach((type, typing) -> hierarchy.addTyping(id, type, typing));
        }
    }

    private Background() {}

    public static List<DomainMechanism> mechanisms() {
        return MECHANISMS;
    }

    public static void install(Hierarchy hierarchy) {
        Layer.ALL.forEach(layer -> layer.addTo(hierarchy));
        for (GraphId id : List.of(Vocabulary.SEMANTIC_ACTION_GRAPH, Vocabulary.ACTION_GRAPH)) {
            hierarchy.addGraph(id, Graph.EMPTY);
            hierarchy.addTyping(
                    id,
                    Vocabulary.META_MODEL,
                    Homomorphism.inclusion(Graph.EMPTY, hierarchy.graph(Vocabulary.META_MODEL)));
        }
        MECHANISMS.forEach(mechanism -> SemanticNugget.add(hierarchy, SemanticMechanism.builtIn(mechanism)));
        Stream.of(
                        Vocabulary.DEFINITIONS,
                        Vocabulary.MODELS,
                        Vocabulary.RULINGS,
                        Vocabulary.REFERENCES,
                        Vocabulary.REVIEWS,
                        Vocabulary.MECHANISMS)
                .forEach(shelf -> hierarchy.addGraph(shelf, Graph.EMPTY));
        hierarchy.addGraph(Vocabulary.MEMBERS, Graph.EMPTY);
        new HierarchicalGraph(Vocabulary.MEMBERS, Vocabulary.PACKAGES)
                .addTo(hierarchy, NodeId.of(Vocabulary.WHOLE_CORPUS));
    }

    private static List<Layer> layers() {
        Map<String, Layer> layers = new LinkedHashMap<>();
        INDEX.path("graphs").forEach(name -> layers.put(name.asText(), layer(name.asText(), layers)));
        return List.copyOf(layers.values());
    }

    private static Layer layer(String name, Map<String, Layer> earlier) {
        JsonNode file = MetaModelFiles.read(name);
        GraphBuilder graph = Graph.builder();
        Map<String, String> types = new HashMap<>();
        for (Map.Entry<String, JsonNode> node : file.path("nodes").properties()) {
            graph.node(node.getKey(), attributes(node.getValue().path("attributes")));
            if (node.getValue().has("type")) {
                types.put(node.getKey(), node.getValue().path("type").asText());
            }
        }
        file.path("edges")
                .properties()
                .forEach(from -> from.getValue().forEach(to -> graph.edge(from.getKey(), to.asText())));
        Graph built = graph.build();
        if (!file.has("typed_by")) {
            return new Layer(GraphId.of(name), built, Map.of());
        }
        Layer type = requireNonNull(earlier.get(file.path("typed_by").asText()));
        return new Layer(GraphId.of(name), built, Map.of(type.id(), Homomorphism.of(built, type.graph(), types)));
    }

    private static Attributes attributes(JsonNode sets) {
        Attributes attributes = Attributes.NONE;
        for (Map.Entry<String, JsonNode> set : sets.properties()) {
            attributes = attributes.with(set.getKey(), values(set.getValue()));
        }
        return attributes;
    }

    private static ValueSet values(JsonNode set) {
        if (set.has("matching")) {
            return ValueSet.matching(set.path("matching").asText());
        }
        if (set.has("from")) {
            return ValueSet.interval(set.path("from").asLong(), Long.MAX_VALUE);
        }
        List<Value> members = new ArrayList<>();
        set.forEach(
                member -> members.add(member.isBoolean() ? Value.of(member.asBoolean()) : Value.of(member.asText())));
        return ValueSet.of(members);
    }
}
