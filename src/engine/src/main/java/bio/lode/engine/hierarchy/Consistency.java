package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.graph.NotAHomomorphismException;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import java.util.ArrayList;
import java.util.List;

/** What makes a diagram a hierarchy: its typings are homomorphisms, form no cycle, and commute (thesis 2.2.1). */
final class Consistency {
    private Consistency() {}

    /** Refuses a typing that would close a cycle, or open a path that disagrees with one that exists. */
    static void requireAddable(Slot source, Slot target, Homomorphism typing) {
        List<Slot> reached = target.withDescendants();
        if (reached.contains(source)) {
            throw new HierarchyException(
                    Reason.CYCLE, "typing %s by %s would close a cycle".formatted(source.id, target.id));
        }
        if (source.graph().nodeCount() == 0) {
            return;
        }
        for (Slot start : source.withAncestors()) {
            for (Slot end : reached) {
                List<Link> existing = start.pathTo(end);
                for (NodeId node :
                        existing == null ? List.<NodeId>of() : start.graph().nodes()) {
                    NodeId known = Slot.follow(requireNonNull(existing), node);
                    NodeId proposed = target.typeIn(end, typing.apply(start.typeIn(source, node)));
                    if (!known.equals(proposed)) {
                        throw new HierarchyException(
                                Reason.NOT_COMMUTING, disagreement(start, node, end, known, proposed));
                    }
                }
            }
        }
    }

    /** Checks everything from scratch. */
    static List<String> faults(Diagram diagram) {
        List<String> faults = new ArrayList<>();
        diagram.slots().forEach(slot -> slot.typings.values().forEach(typing -> checkTyping(typing, faults)));
        if (faults.isEmpty()) {
            diagram.slots().forEach(slot -> checkPaths(slot, faults));
        }
        return faults;
    }

    private static void checkTyping(Link typing, List<String> faults) {
        String name = "the typing of %s by %s".formatted(typing.source.id, typing.target.id);
        if (typing.target.pathTo(typing.source) != null) {
            faults.add(name + " lies on a cycle");
        }
        try {
            Homomorphism.of(
                    typing.source.graph(),
                    typing.target.graph(),
                    node -> typing.targetsOf(node).isEmpty() ? null : typing.typeOf(node));
        } catch (NotAHomomorphismException fault) {
            faults.add(name + ": " + fault.getMessage());
        }
    }

    /** By induction from the bottom, it is enough that paths which part at their first step agree. */
    private static void checkPaths(Slot start, List<String> faults) {
        if (start.typings.size() < 2) {
            return;
        }
        for (Link first : start.typings.values()) {
            for (Slot end : first.target.withDescendants()) {
                for (NodeId node : start.graph().nodes()) {
                    NodeId oneWay = start.typeIn(end, node);
                    NodeId otherWay = first.target.typeIn(end, first.typeOf(node));
                    if (!oneWay.equals(otherWay)) {
                        faults.add(disagreement(start, node, end, oneWay, otherWay));
                    }
                }
            }
        }
    }

    private static String disagreement(Slot start, NodeId node, Slot end, NodeId oneType, NodeId otherType) {
        return "%s of %s is typed by both %s and %s in %s".formatted(node, start.id, oneType, otherType, end.id);
    }
}
