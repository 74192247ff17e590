package bio.lode.engine.graph;

import bio.lode.engine.attribute.Attributes;
import org.jspecify.annotations.Nullable;

/** The right to change one graph. Whoever keeps the editor can hand out the graph as a read-only view. */
public final class GraphEditor {
    private final Graph graph = new Graph();

    public Graph graph() {
        return graph;
    }

    /** Adds the node or replaces its attributes; null removes it, once it has no edges. */
    public void setNode(NodeId node, @Nullable Attributes attributes) {
        if (attributes == null && !graph.edgesAt(node).isEmpty()) {
            throw new IllegalArgumentException("node " + node + " still has edges");
        }
        withRoom().setNode(node, attributes);
    }

    /** Adds the edge or replaces its attributes; null removes it. Both ends must exist. */
    public void setEdge(NodeId from, NodeId to, @Nullable Attributes attributes) {
        if (!graph.contains(from) || !graph.contains(to)) {
            throw new IllegalArgumentException("edge " + new Edge(from, to) + " lacks one of its ends");
        }
        withRoom().setEdge(from, to, attributes);
    }

    private Storage withRoom() {
        if (graph.storage instanceof PackedStorage packed && packed.isFull()) {
            graph.storage = new HashedStorage(packed);
        }
        return graph.storage;
    }
}
