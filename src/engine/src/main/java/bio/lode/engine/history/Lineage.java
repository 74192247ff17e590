package bio.lode.engine.history;

import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which nodes before a delta each node after it comes from, through any number of clones and merges. */
final class Lineage {
    private final Map<GraphId, Map<NodeId, Set<NodeId>>> origins = new HashMap<>();

    Lineage(Delta delta) {
        withoutUndone(delta)
                .forEach((graph, steps) -> steps.forEach(step -> {
                    NodeId heir = step.cloned() ? step.other() : step.node();
                    Set<NodeId> inherited = originsOf(graph, step.cloned() ? step.node() : step.other());
                    origins.computeIfAbsent(graph, any -> new HashMap<>())
                            .computeIfAbsent(heir, any -> new LinkedHashSet<>(List.of(heir)))
                            .addAll(inherited);
                }));
    }

    /** A merge that was rolled back must leave no trace, or its nodes would count as the same for ever. */
    private static Map<GraphId, Deque<Change.OfIdentity>> withoutUndone(Delta delta) {
        Map<GraphId, Deque<Change.OfIdentity>> steps = new HashMap<>();
        for (Change change : delta.changes()) {
            if (change instanceof Change.OfIdentity step) {
                Deque<Change.OfIdentity> earlier = steps.computeIfAbsent(step.graph(), any -> new ArrayDeque<>());
                if (step.inverse().equals(earlier.peekLast())) {
                    earlier.removeLast();
                } else {
                    earlier.addLast(step);
                }
            }
        }
        return steps;
    }

    /** Starts with the node's own id. Not all of them need have existed before the delta. */
    Set<NodeId> originsOf(GraphId graph, NodeId node) {
        return origins.getOrDefault(graph, Map.of()).getOrDefault(node, Set.of(node));
    }
}
