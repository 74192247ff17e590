package bio.lode.engine.graph;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.graph.internal.GraphEditor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A simple directed graph with attributes on its nodes and edges (thesis A.1.12). Loops are allowed.
 *
 * <p>A graph that was built never changes; one in a hierarchy follows its rewrites. The collections that a graph returns are views,
 * good until the next change, and their order depends on nothing but the changes made so far.
 */
public final class Graph {
    public static final Graph EMPTY = new Graph();

    Storage storage = new PackedStorage();

    @FunctionalInterface
    public interface EdgeVisitor {
        void visit(NodeId from, NodeId to, Attributes attributes);
    }

    Graph() {}

    public static GraphBuilder builder() {
        return new GraphBuilder();
    }

    /**
     * An empty graph with the right to change it, for the engine's other packages. It is no part of the API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc does take this tag on a method.
    public static GraphEditor<Graph, NodeId> editor() {
        return new StorageEditor();
    }

    /** A builder that starts with this graph's content. */
    public GraphBuilder toBuilder() {
        GraphBuilder builder = builder();
        nodes().forEach(node -> builder.node(node, attributes(node)));
        forEachEdge(builder::edge);
        return builder;
    }

    /** A copy of these nodes with all the edges among them. A hub costs no more than the number of nodes. */
    public Graph inducedBy(Set<NodeId> nodes) {
        GraphBuilder part = builder();
        nodes.forEach(node -> part.node(node, attributes(node)));
        for (NodeId from : nodes) {
            Collection<NodeId> successors = successors(from);
            for (NodeId to : successors.size() < nodes.size() ? successors : nodes) {
                Attributes attributes = edge(from, to);
                if (attributes != null && nodes.contains(to)) {
                    part.edge(from, to, attributes);
                }
            }
        }
        return part.build();
    }

    public Collection<NodeId> nodes() {
        return storage.nodes();
    }

    public int nodeCount() {
        return storage.nodeCount();
    }

    public int edgeCount() {
        return storage.edgeCount();
    }

    public boolean contains(NodeId node) {
        return storage.node(node) != null;
    }

    public boolean hasEdge(NodeId from, NodeId to) {
        return storage.edge(from, to) != null;
    }

    /** Throws {@link NoSuchElementException} if the graph lacks the node. */
    public Attributes attributes(NodeId node) {
        Attributes attributes = storage.node(node);
        if (attributes == null) {
            throw new NoSuchElementException("no node " + node);
        }
        return attributes;
    }

    /** The node's attributes, or null if the graph lacks it. */
    public @Nullable Attributes node(NodeId node) {
        return storage.node(node);
    }

    /** The edge's attributes, or null if the graph lacks it. */
    public @Nullable Attributes edge(NodeId from, NodeId to) {
        return storage.edge(from, to);
    }

    public Collection<NodeId> successors(NodeId node) {
        return storage.successors(node);
    }

    public Collection<NodeId> predecessors(NodeId node) {
        return storage.predecessors(node);
    }

    /** The edges at a node, in a list of their own; a loop comes once. */
    public List<Edge> edgesAt(NodeId node) {
        List<Edge> edges = new ArrayList<>();
        successors(node).forEach(to -> edges.add(new Edge(node, to)));
        for (NodeId from : predecessors(node)) {
            if (!from.equals(node)) {
                edges.add(new Edge(from, node));
            }
        }
        return edges;
    }

    /**
     * The nodes whose attribute has the value. The first call for an attribute builds an index, which is kept up. Their
     * order also depends on when that call came.
     */
    public Collection<NodeId> nodesWith(String attribute, Value value) {
        return storage.nodesWith(attribute, value);
    }

    public void forEachEdge(EdgeVisitor visitor) {
        storage.forEachEdge(visitor);
    }

    /** Whether both graphs have the same ids, edges and attributes. This is stricter than isomorphism. */
    public boolean sameAs(Graph other) {
        return this == other
                || (nodeCount() == other.nodeCount()
                        && edgeCount() == other.edgeCount()
                        && nodes().stream().allMatch(node -> sameAt(node, other)));
    }

    private boolean sameAt(NodeId node, Graph other) {
        return attributes(node).equals(other.node(node))
                && successors(node).stream().allMatch(to -> Objects.equals(edge(node, to), other.edge(node, to)));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "[", "]");
        nodes().forEach(node -> text.add(describe(node, attributes(node))));
        forEachEdge((from, to, attributes) -> text.add(describe(new Edge(from, to), attributes)));
        return text.toString();
    }

    private static String describe(Object element, Attributes attributes) {
        return attributes.isEmpty() ? element.toString() : element + " " + attributes;
    }
}
