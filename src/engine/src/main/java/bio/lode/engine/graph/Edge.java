package bio.lode.engine.graph;

/** A graph has at most one edge from one node to another, so the two ends name it. */
public record Edge(NodeId from, NodeId to) {
    @Override
    public String toString() {
        return from + " -> " + to;
    }
}
