package bio.lode.engine.category.internal;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import org.jspecify.annotations.Nullable;

/** What a final pullback complement along {@code f: A -> B} leaves of one node or edge of a graph D in which B is matched. */
public final class Survival {
    private Survival() {}

    /** The attributes that the copy for a node of A loses. */
    public static Attributes lostBy(Homomorphism f, NodeId node) {
        return f.target().attributes(f.apply(node)).difference(f.source().attributes(node));
    }

    /**
     * What is left of an edge of D between two copies of its ends, or null if nothing is. An edge is copied whole unless
     * B has it; then it survives between the copies that A joins.
     *
     * @param from the node of A that the source is a copy for, or null if the source lies outside the match
     */
    public static @Nullable Attributes ofEdge(
            Homomorphism f, @Nullable NodeId from, @Nullable NodeId to, Attributes attributes) {
        if (from == null || to == null) {
            return attributes;
        }
        Attributes inB = f.target().edge(f.apply(from), f.apply(to));
        if (inB == null) {
            return attributes;
        }
        Attributes kept = f.source().edge(from, to);
        return kept == null ? null : attributes.difference(inB.difference(kept));
    }
}
