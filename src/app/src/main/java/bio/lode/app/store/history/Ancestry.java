package bio.lode.app.store.history;

import static java.util.Comparator.comparing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;

/** Questions about the graph of commits. */
public final class Ancestry {
    private static final Comparator<CommitInfo> NEWEST_FIRST =
            comparing(CommitInfo::time).reversed().thenComparing(CommitInfo::id);

    private final Function<String, CommitInfo> commits;

    public Ancestry(Function<String, CommitInfo> commits) {
        this.commits = commits;
    }

    /** The tips and all their ancestors: newest first, but never before a child, whatever their clocks said. */
    public List<CommitInfo> of(Collection<String> tips) {
        Map<String, Integer> unlistedChildren = childCounts(tips);
        Queue<CommitInfo> ready = new PriorityQueue<>(NEWEST_FIRST);
        unlistedChildren.forEach((id, children) -> {
            if (children == 0) {
                ready.add(commits.apply(id));
            }
        });
        List<CommitInfo> listed = new ArrayList<>();
        while (!ready.isEmpty()) {
            CommitInfo next = ready.remove();
            listed.add(next);
            for (String parent : next.parents()) {
                if (unlistedChildren.merge(parent, -1, Integer::sum) == 0) {
                    ready.add(commits.apply(parent));
                }
            }
        }
        return listed;
    }

    /** The common ancestors of which no child is one too, newest first. */
    public List<CommitInfo> mergeBases(String one, String other) {
        Set<String> common = new HashSet<>(childCounts(List.of(one)).keySet());
        common.retainAll(childCounts(List.of(other)).keySet());
        Set<String> best = new HashSet<>(common);
        common.forEach(id -> commits.apply(id).parents().forEach(best::remove));
        return best.stream().map(commits).sorted(NEWEST_FIRST).toList();
    }

    /** Looks at the nearest ancestors first. */
    public boolean reaches(String tip, String ancestor) {
        Set<String> seen = new HashSet<>(List.of(tip));
        Queue<String> unvisited = new ArrayDeque<>(seen);
        while (!seen.contains(ancestor) && !unvisited.isEmpty()) {
            commits.apply(unvisited.remove()).parents().stream()
                    .filter(seen::add)
                    .forEach(unvisited::add);
        }
        return seen.contains(ancestor);
    }

    /** For the tips and each of their ancestors, its number of children among them. */
    private Map<String, Integer> childCounts(Collection<String> tips) {
        Map<String, Integer> counts = new HashMap<>();
        tips.forEach(tip -> counts.put(tip, 0));
        Deque<String> unvisited = new ArrayDeque<>(counts.keySet());
        while (!unvisited.isEmpty()) {
            for (String parent : commits.apply(unvisited.pop()).parents()) {
                if (!counts.containsKey(parent)) {
                    unvisited.push(parent);
                }
                counts.merge(parent, 1, Integer::sum);
            }
        }
        return counts;
    }
}
