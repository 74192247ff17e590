package bio.lode.engine.graph.internal;

import bio.lode.engine.attribute.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * The right to change one graph. Whoever keeps the editor can hand out the graph as a read-only view. The types of the
 * graph and of its nodes' ids are parameters because their package depends on this one.
 */
public interface GraphEditor<G, N> {
    G graph();

    /** The graph's own object for an id, or null if it lacks the node. Who keeps this one keeps no second copy. */
    @Nullable
    N held(N node);

    /** Adds the node or replaces its attributes; null removes it, once it has no edges. */
    void setNode(N node, @Nullable Attributes attributes);

    /** Adds the edge or replaces its attributes; null removes it. Both ends must exist. */
    void setEdge(N from, N to, @Nullable Attributes attributes);

    /** Saves memory in a graph that will stay as it is for a while. Nobody may be reading it. */
    void settle();
}
