package bio.lode.engine.graph;

import bio.lode.engine.internal.Ids;

/** Names a node within its graph. */
public record NodeId(String name) implements Comparable<NodeId> {

    public static NodeId of(String name) {
        return new NodeId(name);
    }

    /** An id that has never been given out, by this process or another. */
    public static NodeId fresh() {
        return new NodeId(Ids.fresh());
    }

    @Override
    public int compareTo(NodeId other) {
        return name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
