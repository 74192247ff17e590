package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.category.internal.Survival;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A rule at a match in a graph of the hierarchy. */
record Placement(Slot slot, Rule rule, Homomorphism match) {
    /** Checks the match, because the graph may have changed since it was found. */
    static Placement of(Slot slot, Rule rule, Function<NodeId, @Nullable NodeId> map) {
        Homomorphism match = Homomorphism.of(rule.left(), slot.graph(), map);
        if (!match.isInjective()) {
            throw new IllegalArgumentException("a match must be injective");
        }
        return new Placement(slot, rule, match);
    }

    boolean matches(NodeId node) {
        return !match.preimage(node).isEmpty();
    }

    /** The node of the left-hand side that lies at a matched node. */
    NodeId patternAt(NodeId node) {
        return match.preimage(node).get(0);
    }

    /** The interface nodes that the node becomes. A node outside the match has one copy, which is null here. */
    List<@Nullable NodeId> copiesOf(NodeId node) {
        return matches(node)
                ? Collections.<@Nullable NodeId>unmodifiableList(
                        rule.restrictive().preimage(patternAt(node)))
                : Collections.<@Nullable NodeId>singletonList(null);
    }

    /** What is left of an edge between two copies of its ends, or null if nothing is. */
    @Nullable
    Attributes surviving(Edge edge, @Nullable NodeId from, @Nullable NodeId to) {
        Attributes attributes = requireNonNull(slot.graph().edge(edge.from(), edge.to()));
        return Survival.ofEdge(rule.restrictive(), from, to, attributes);
    }

    Attributes surviving(NodeId node, @Nullable NodeId copy) {
        Attributes attributes = slot.graph().attributes(node);
        return copy == null ? attributes : attributes.difference(Survival.lostBy(rule.restrictive(), copy));
    }
}
