package bio.lode.engine.rule;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.graph.internal.GraphEditor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Builds a rule from the operations that it performs on its pattern.
 *
 * <pre>{@code
 * Rule.matching(pattern).cloneNode("a", "a2").removeEdge("a2", "b").addNode("c").addEdge("c", "a").build()
 * }</pre>
 *
 * A rule restricts before it expands, so all clones and removals must be stated before any merge or addition. Each
 * operation names nodes as the operations before it left them.
 */
public final class RuleBuilder {
    private final Graph left;
    private final GraphEditor<Graph, NodeId> current = Graph.editor();
    private final Map<NodeId, NodeId> toLeft = new HashMap<>();
    private final Map<NodeId, NodeId> toRight = new HashMap<>();
    private @Nullable Graph preserved;

    RuleBuilder(Graph pattern) {
        left = pattern;
        for (NodeId node : pattern.nodes()) {
            current.setNode(node, pattern.attributes(node));
            toLeft.put(node, node);
        }
        pattern.forEachEdge(current::setEdge);
    }

    /** The clone gets the node's attributes and edges. */
    public RuleBuilder cloneNode(String name, String cloneName) {
        requireRestricting();
        NodeId node = existing(name);
        NodeId clone = unused(cloneName);
        Graph graph = current.graph();
        current.setNode(clone, graph.attributes(node));
        toLeft.put(clone, requireNonNull(toLeft.get(node)));
        List.copyOf(graph.successors(node)).forEach(to -> current.setEdge(clone, to, graph.edge(node, to)));
        List.copyOf(graph.predecessors(node)).forEach(from -> current.setEdge(from, clone, graph.edge(from, node)));
        return this;
    }

    /** The node's edges go with it, also those that the pattern does not show. */
    public RuleBuilder removeNode(String name) {
        requireRestricting();
        detach(existing(name));
        return this;
    }

    public RuleBuilder removeEdge(String from, String to) {
        requireRestricting();
        existing(from, to);
        current.setEdge(NodeId.of(from), NodeId.of(to), null);
        return this;
    }

    /** The pattern's node must have the attributes. */
    public RuleBuilder removeAttributes(String name, Attributes attributes) {
        requireRestricting();
        NodeId node = existing(name);
        current.setNode(node, without(current.graph().attributes(node), attributes));
        return this;
    }

    /** The pattern's edge must have the attributes. */
    public RuleBuilder removeEdgeAttributes(String from, String to, Attributes attributes) {
        requireRestricting();
        current.setEdge(NodeId.of(from), NodeId.of(to), without(existing(from, to), attributes));
        return this;
    }

    /** The first node takes the attributes and edges of the second, and keeps its name. */
    public RuleBuilder mergeNodes(String keptName, String absorbedName) {
        NodeId kept = existing(keptName);
        NodeId absorbed = existing(absorbedName);
        if (kept.equals(absorbed)) {
            throw new IllegalArgumentException("node " + kept + " cannot be merged with itself");
        }
        addAttributes(keptName, current.graph().attributes(absorbed));
        UnaryOperator<NodeId> merged = node -> node.equals(absorbed) ? kept : node;
        for (Edge edge : current.graph().edgesAt(absorbed)) {
            Attributes attributes = requireNonNull(current.graph().edge(edge.from(), edge.to()));
            addEdge(merged.apply(edge.from()).name(), merged.apply(edge.to()).name(), attributes);
        }
        detach(absorbed);
        toRight.replaceAll((node, image) -> merged.apply(image));
        return this;
    }

    public RuleBuilder addNode(String name) {
        return addNode(name, Attributes.NONE);
    }

    public RuleBuilder addNode(String name, Attributes attributes) {
        endRestriction();
        current.setNode(unused(name), attributes);
        return this;
    }

    public RuleBuilder addEdge(String from, String to) {
        return addEdge(from, to, Attributes.NONE);
    }

    /** Adds the edge, or adds to its attributes if it is there. */
    public RuleBuilder addEdge(String from, String to, Attributes attributes) {
        endRestriction();
        Attributes known = current.graph().edge(existing(from), existing(to));
        current.setEdge(NodeId.of(from), NodeId.of(to), known == null ? attributes : known.union(attributes));
        return this;
    }

    public RuleBuilder addAttributes(String name, Attributes attributes) {
        endRestriction();
        NodeId node = existing(name);
        current.setNode(node, current.graph().attributes(node).union(attributes));
        return this;
    }

    public Rule build() {
        Graph shared = endRestriction();
        Graph right = current.graph().toBuilder().build();
        return new Rule(Homomorphism.of(shared, left, toLeft::get), Homomorphism.of(shared, right, toRight::get));
    }

    private Graph endRestriction() {
        if (preserved == null) {
            preserved = current.graph().toBuilder().build();
            preserved.nodes().forEach(node -> toRight.put(node, node));
        }
        return preserved;
    }

    private void requireRestricting() {
        if (preserved != null) {
            throw new IllegalStateException("state clones and removals before merges and additions");
        }
    }

    private void detach(NodeId node) {
        current.graph().edgesAt(node).forEach(edge -> current.setEdge(edge.from(), edge.to(), null));
        current.setNode(node, null);
    }

    private static Attributes without(Attributes present, Attributes removed) {
        if (!present.includes(removed)) {
            throw new IllegalArgumentException(
                    "a rule removes only what it matches, and the pattern lacks " + removed.difference(present));
        }
        return present.difference(removed);
    }

    private NodeId existing(String name) {
        if (!current.graph().contains(NodeId.of(name))) {
            throw new IllegalArgumentException("the rule has no node " + name);
        }
        return NodeId.of(name);
    }

    private Attributes existing(String from, String to) {
        Attributes attributes = current.graph().edge(NodeId.of(from), NodeId.of(to));
        if (attributes == null) {
            throw new IllegalArgumentException("the rule has no edge " + from + " -> " + to);
        }
        return attributes;
    }

    private NodeId unused(String name) {
        if (current.graph().contains(NodeId.of(name))) {
            throw new IllegalArgumentException("the rule already has a node " + name);
        }
        return NodeId.of(name);
    }
}
