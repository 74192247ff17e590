package bio.lode.engine.hierarchy;

import bio.lode.engine.graph.NodeId;
import java.util.Collections;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What applying a rule in a hierarchy did. */
public final class Rewrite {
    private final Delta delta;
    private final UnaryOperator<NodeId> instance;
    private final Map<GraphId, Map<NodeId, Map<NodeId, NodeId>>> copies;

    Rewrite(Delta delta, UnaryOperator<NodeId> instance, Map<GraphId, Map<NodeId, Map<NodeId, NodeId>>> copies) {
        this.delta = delta;
        this.instance = instance;
        this.copies = copies;
    }

    public Delta delta() {
        return delta;
    }

    /** Where a node of the rule's right-hand side now lies in the rewritten graph. */
    public NodeId imageOf(NodeId rightNode) {
        return instance.apply(rightNode);
    }

    /**
     * What the restrictive phase made of a node of the rewritten graph or an ancestor: its copy for each node of the
     * interface that it followed. The map is empty if the node was deleted, and null if the phase did not reach it.
     */
    public @Nullable Map<NodeId, NodeId> copiesOf(GraphId graph, NodeId node) {
        Map<NodeId, NodeId> found = copies.getOrDefault(graph, Map.of()).get(node);
        return found == null ? null : Collections.unmodifiableMap(found);
    }
}
