package bio.lode.engine.graph;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.internal.GraphEditor;
import org.jspecify.annotations.Nullable;

/** Changes the storage of a graph of its own, and gives it more room as it grows. */
final class StorageEditor implements GraphEditor<Graph, NodeId> {
    private final Graph graph = new Graph();

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public @Nullable NodeId held(NodeId node) {
        return graph.storage.held(node);
    }

    @Override
    public void setNode(NodeId node, @Nullable Attributes attributes) {
        if (attributes == null && !graph.edgesAt(node).isEmpty()) {
            throw new IllegalArgumentException("node " + node + " still has edges");
        }
        withRoom().setNode(node, attributes);
    }

    @Override
    public void setEdge(NodeId from, NodeId to, @Nullable Attributes attributes) {
        NodeId source = held(from);
        NodeId target = held(to);
        if (source == null || target == null) {
            throw new IllegalArgumentException("edge " + new Edge(from, to) + " lacks one of its ends");
        }
        withRoom().setEdge(source, target, attributes);
    }

    @Override
    public void settle() {
        if (graph.storage instanceof PackedStorage packed) {
            packed.settle();
        }
    }

    private Storage withRoom() {
        if (graph.storage instanceof PackedStorage packed && packed.isFull()) {
            graph.storage = new HashedStorage(packed);
        }
        return graph.storage;
    }
}
