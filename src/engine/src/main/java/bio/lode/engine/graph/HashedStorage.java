package bio.lode.engine.graph;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.internal.AttributeIndex;
import bio.lode.engine.internal.CompactMap;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A graph of any size, in which every look-up takes constant time. */
final class HashedStorage implements Storage {
    private final Map<NodeId, Node> nodes = new LinkedHashMap<>();

    /** An index is built by the first search on its attribute, which readers may run side by side. */
    private final Map<String, AttributeIndex<NodeId>> indexes = new ConcurrentHashMap<>();

    private int edgeCount;

    private static final class Node {
        final CompactMap<NodeId, Attributes> outgoing = new CompactMap<>();
        final CompactMap<NodeId, Attributes> incoming = new CompactMap<>();
        Attributes attributes = Attributes.NONE;
    }

    HashedStorage(Storage content) {
        content.nodes().forEach(node -> setNode(node, content.node(node)));
        content.forEachEdge(this::setEdge);
    }

    @Override
    public Collection<NodeId> nodes() {
        return Collections.unmodifiableSet(nodes.keySet());
    }

    @Override
    public int edgeCount() {
        return edgeCount;
    }

    @Override
    public @Nullable Attributes node(NodeId node) {
        Node found = nodes.get(node);
        return found == null ? null : found.attributes;
    }

    @Override
    public @Nullable Attributes edge(NodeId from, NodeId to) {
        Node source = nodes.get(from);
        return source == null ? null : source.outgoing.get(to);
    }

    @Override
    public Collection<NodeId> successors(NodeId node) {
        Node found = nodes.get(node);
        return found == null ? List.of() : found.outgoing.keys();
    }

    @Override
    public Collection<NodeId> predecessors(NodeId node) {
        Node found = nodes.get(node);
        return found == null ? List.of() : found.incoming.keys();
    }

    @Override
    public Collection<NodeId> nodesWith(String attribute, Value value) {
        return indexes.computeIfAbsent(attribute, this::index).holdersOf(value);
    }

    private AttributeIndex<NodeId> index(String attribute) {
        AttributeIndex<NodeId> index = new AttributeIndex<>(attribute);
        nodes.forEach((id, node) -> index.update(id, null, node.attributes));
        return index;
    }

    @Override
    public void forEachEdge(Graph.EdgeVisitor visitor) {
        nodes.forEach((from, node) -> {
            for (NodeId to : node.outgoing.keys()) {
                visitor.visit(from, to, requireNonNull(node.outgoing.get(to)));
            }
        });
    }

    @Override
    public void setNode(NodeId node, @Nullable Attributes attributes) {
        if (!indexes.isEmpty()) {
            Attributes before = node(node);
            indexes.values().forEach(index -> index.update(node, before, attributes));
        }
        if (attributes == null) {
            nodes.remove(node);
        } else {
            nodes.computeIfAbsent(node, added -> new Node()).attributes = attributes;
        }
    }

    @Override
    public void setEdge(NodeId from, NodeId to, @Nullable Attributes attributes) {
        CompactMap<NodeId, Attributes> outgoing = requireNonNull(nodes.get(from)).outgoing;
        CompactMap<NodeId, Attributes> incoming = requireNonNull(nodes.get(to)).incoming;
        edgeCount -= outgoing.size();
        if (attributes == null) {
            outgoing.remove(to);
            incoming.remove(from);
        } else {
            outgoing.put(to, attributes);
            incoming.put(from, attributes);
        }
        edgeCount += outgoing.size();
    }
}
