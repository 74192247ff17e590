package bio.lode.engine.hierarchy;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import org.jspecify.annotations.Nullable;

/**
 * The smallest step of a {@link Delta}.
 *
 * <p>Where a change has {@code removed} and {@code added}, a null {@code removed} creates the element, a null
 * {@code added} deletes it, and otherwise they are the values that its attributes lose and gain.
 */
public sealed interface Change {

    /** The graph that changes, or the first of the two that a typing or relation joins. */
    GraphId graph();

    Change inverse();

    record OfGraph(
            GraphId graph,
            @Nullable Attributes removed,
            @Nullable Attributes added) implements Change {
        @Override
        public Change inverse() {
            return new OfGraph(graph, added, removed);
        }
    }

    record OfNode(
            GraphId graph,
            NodeId node,
            @Nullable Attributes removed,
            @Nullable Attributes added) implements Change {
        @Override
        public Change inverse() {
            return new OfNode(graph, node, added, removed);
        }
    }

    record OfEdge(
            GraphId graph,
            NodeId from,
            NodeId to,
            @Nullable Attributes removed,
            @Nullable Attributes added) implements Change {
        @Override
        public Change inverse() {
            return new OfEdge(graph, from, to, added, removed);
        }
    }

    /** Makes or ends a typing or a relation, which holds no pair and no attribute at that moment. */
    record OfLink(LinkKind kind, GraphId graph, GraphId other, boolean added) implements Change {
        @Override
        public Change inverse() {
            return new OfLink(kind, graph, other, !added);
        }
    }

    /** Adds or removes a node and its type, or two related nodes. */
    record OfPair(LinkKind kind, GraphId graph, GraphId other, NodeId node, NodeId otherNode, boolean added)
            implements Change {
        @Override
        public Change inverse() {
            return new OfPair(kind, graph, other, node, otherNode, !added);
        }
    }

    /** The values that the attributes of a typing or a relation lose and gain. */
    record OfLinkAttributes(LinkKind kind, GraphId graph, GraphId other, Attributes removed, Attributes added)
            implements Change {
        @Override
        public Change inverse() {
            return new OfLinkAttributes(kind, graph, other, added, removed);
        }
    }

    /**
     * Notes that {@code other} is cloned from {@code node}, or else merged into it. It changes nothing. Without it a
     * clone would look like an addition and a merge like a deletion, and branches could not be merged.
     */
    record OfIdentity(GraphId graph, NodeId node, NodeId other, boolean cloned) implements Change {
        @Override
        public Change inverse() {
            return new OfIdentity(graph, node, other, !cloned);
        }
    }

    enum LinkKind {
        TYPING,
        RELATION
    }
}
