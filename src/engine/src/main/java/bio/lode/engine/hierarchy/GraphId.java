package bio.lode.engine.hierarchy;

import bio.lode.engine.internal.Ids;

/** Names a graph within its hierarchy. */
public record GraphId(String name) implements Comparable<GraphId> {

    public static GraphId of(String name) {
        return new GraphId(name);
    }

    /** An id that has never been given out, by this process or another. */
    public static GraphId fresh() {
        return new GraphId(Ids.fresh());
    }

    @Override
    public int compareTo(GraphId other) {
        return name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
