package bio.lode.app.store;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** Reads the commits of one corpus, checking each. Lives within one transaction. */
final class History {
    private final CorpusRow corpus;

    History(CorpusRow corpus) {
        this.corpus = corpus;
    }

    /** Follows first parents back to a good snapshot or to the start, and replays the deltas from there. */
    Checkout checkOut(String branch) {
        String head = head(branch);
        Hierarchy hierarchy = new Hierarchy();
        ReplayCost cost = ReplayCost.NONE;
        Deque<CommitRow> toReplay = new ArrayDeque<>();
        String id = head;
        while (id != null) {
            CommitRow commit = commit(id);
            Optional<ReplayCost> restored = restoreSnapshot(commit.key, hierarchy);
            if (restored.isPresent()) {
                cost = restored.get();
                break;
            }
            toReplay.push(commit);
            id = commit.firstParent;
        }
        for (CommitRow commit : toReplay) {
            cost = cost.after(replay(commit, hierarchy));
        }
        return new Checkout(corpus.id, corpus.name, branch, hierarchy, head, cost);
    }

    /** Newest first, but never a commit before one of its children, whatever their clocks said. */
    List<CommitInfo> log(String branch) {
        String head = head(branch);
        Map<String, Integer> unlistedChildren = childCounts(head);
        Queue<CommitInfo> ready =
                new PriorityQueue<>(comparing(CommitInfo::time).reversed().thenComparing(CommitInfo::id));
        ready.add(commit(head).info());
        List<CommitInfo> log = new ArrayList<>();
        while (!ready.isEmpty()) {
            CommitInfo next = ready.remove();
            log.add(next);
            for (String parent : next.parents()) {
                if (unlistedChildren.merge(parent, -1, Integer::sum) == 0) {
                    ready.add(commit(parent).info());
                }
            }
        }
        return log;
    }

    private Map<String, Integer> childCounts(String head) {
        Map<String, Integer> counts = new HashMap<>();
        Deque<String> unvisited = new ArrayDeque<>(List.of(head));
        while (!unvisited.isEmpty()) {
            for (String parent : commit(unvisited.pop()).info().parents()) {
                if (counts.merge(parent, 1, Integer::sum) == 1) {
                    unvisited.push(parent);
                }
            }
        }
        return counts;
    }

    private String head(String branch) {
        BranchRow row = BranchRow.findById(new BranchRow.Key(corpus.id, branch));
        if (row == null) {
            String existing = BranchRow.ofCorpus(corpus.id).stream()
                    .map(other -> other.key.name())
                    .collect(joining(", "));
            throw new Refusal(
                    "corpus '%s' has no branch '%s'. Its branches: %s".formatted(corpus.name, branch, existing));
        }
        return row.head;
    }

    private CommitRow commit(String id) {
        try {
            return CommitRow.verified(new CommitKey(corpus.id, id));
        } catch (Damage damage) {
            throw damage.refusal(corpus.name, id);
        }
    }

    private static Optional<ReplayCost> restoreSnapshot(CommitKey key, Hierarchy hierarchy) {
        SnapshotRow snapshot = SnapshotRow.findById(key);
        try {
            return snapshot == null ? Optional.empty() : Optional.of(snapshot.restore(hierarchy));
        } catch (Damage passedOver) {
            return Optional.empty(); // The commits hold the same knowledge.
        }
    }

    private Delta replay(CommitRow commit, Hierarchy hierarchy) {
        try {
            Delta delta = commit.delta();
            hierarchy.apply(delta);
            return delta;
        } catch (Damage damage) {
            throw damage.refusal(corpus.name, commit.key.commitId());
        } catch (HierarchyException e) {
            throw new Damage("does not fit its parent: " + e.getMessage(), e)
                    .refusal(corpus.name, commit.key.commitId());
        }
    }
}
