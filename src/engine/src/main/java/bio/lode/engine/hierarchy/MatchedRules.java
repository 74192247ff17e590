package bio.lode.engine.hierarchy;

import bio.lode.engine.graph.NodeId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A rule hierarchy with an instance (thesis 2.2.31). It names nodes and holds no live graph, so it stays meaningful
 * while the hierarchy changes, and is checked each time it is used.
 *
 * @param matches for each rule, where its left-hand side lies
 * @param ids for any nodes of the right-hand sides, the ids that they are to get where those are free
 */
public record MatchedRules(
        RuleHierarchy hierarchy, Map<GraphId, Map<NodeId, NodeId>> matches, Map<GraphId, Map<NodeId, NodeId>> ids) {
    public MatchedRules {
        if (!matches.keySet().equals(hierarchy.rules().keySet())) {
            throw new IllegalArgumentException("there must be one match for each rule, and no other");
        }
        matches = frozen(matches);
        ids = frozen(ids);
    }

    /** Added nodes and further clones get fresh ids. */
    public MatchedRules(RuleHierarchy hierarchy, Map<GraphId, Map<NodeId, NodeId>> matches) {
        this(hierarchy, matches, Map.of());
    }

    private static Map<GraphId, Map<NodeId, NodeId>> frozen(Map<GraphId, Map<NodeId, NodeId>> maps) {
        Map<GraphId, Map<NodeId, NodeId>> copy = new LinkedHashMap<>();
        maps.forEach((id, map) -> copy.put(id, Collections.unmodifiableMap(new LinkedHashMap<>(map))));
        return Collections.unmodifiableMap(copy);
    }
}
