package bio.lode.engine.schema;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.schema.SchemaElement.NodeType;
import bio.lode.engine.schema.internal.Identifiers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A graph type as a graph of the engine (definition 3.1.8). The engine has no parallel edges, so a relationship is a node
 * between its two ends. Data types are the values of its attributes.
 */
final class SchemaGraph {
    static final int MOST_ELEMENTS = 200_000;

    final GraphType type;
    final Graph graph;

    private final Map<NodeId, SchemaElement> elements = new LinkedHashMap<>();

    SchemaGraph(GraphType type) {
        this.type = type;
        GraphBuilder builder = Graph.builder();
        Map<String, Attributes> attributes = new HashMap<>();
        Consumer<SchemaElement> add = element -> {
            elements.put(nodeOf(element), element);
            if (elements.size() > MOST_ELEMENTS) {
                throw new SchemaException("with all that they inherit, the schema has more than " + MOST_ELEMENTS
                        + " types, which is too many to evolve");
            }
            builder.node(
                    nodeOf(element), attributes.computeIfAbsent(element.label(), label -> attributesOf(type, label)));
        };
        type.nodeTypes().forEach(label -> add.accept(new NodeType(label)));
        type.relationshipTypes().stream().flatMap(type::expand).forEach(link -> {
            add.accept(link);
            builder.edge(nodeOf(new NodeType(link.source())), nodeOf(link), Attributes.NONE)
                    .edge(nodeOf(link), nodeOf(new NodeType(link.target())), Attributes.NONE);
        });
        graph = builder.build();
    }

    private static Attributes attributesOf(GraphType type, String label) {
        Attributes attributes = Attributes.NONE;
        for (PropertyType property : type.properties(label).values()) {
            List<String> names = Stream.of(DataType.values())
                    .filter(one -> property.types().stream().anyMatch(named -> named.subsumes(one)))
                    .map(DataType::name)
                    .toList();
            attributes = attributes.with(property.key(), ValueSet.ofTexts(names));
        }
        return attributes;
    }

    static NodeId nodeOf(SchemaElement element) {
        return NodeId.of(element.toString());
    }

    SchemaElement elementAt(NodeId node) {
        return requireNonNull(elements.get(node));
    }

    Collection<SchemaElement> elements() {
        return elements.values();
    }

    boolean has(SchemaElement element) {
        return elements.containsKey(nodeOf(element));
    }

    /** What the later schema has gained and lost, in words. The properties of a new type go with it. */
    List<String> differencesTo(SchemaGraph later) {
        List<String> lines = new ArrayList<>();
        elements().stream().filter(one -> !later.has(one)).forEach(one -> lines.add("- " + one));
        later.elements().stream().filter(one -> !has(one)).forEach(one -> lines.add("+ " + one));
        later.elements().stream()
                .map(SchemaElement::label)
                .distinct()
                .filter(type::declares)
                .forEach(label -> {
                    Map<String, PropertyType> before = type.properties(label);
                    Map<String, PropertyType> after = later.type.properties(label);
                    String owner = Identifiers.written(label) + ".";
                    before.values().stream()
                            .filter(one -> !one.equals(after.get(one.key())))
                            .forEach(one -> lines.add("- " + owner + one));
                    after.values().stream()
                            .filter(one -> !one.equals(before.get(one.key())))
                            .forEach(one -> lines.add("+ " + owner + one));
                });
        return lines;
    }
}
