package bio.lode.engine.history;

import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The commits of a trail, and the way from the state of any one to that of any other. */
final class RevisionGraph {
    private final List<Commit> commits = new ArrayList<>();

    /** The edge along which a search upwards first reached a commit. */
    private record Step(int child, Delta toChild) {}

    Commit add(String branch, Instant time, String message, List<Commit.Parent> parents) {
        Commit commit = new Commit(commits.size(), branch, time, message, parents);
        commits.add(commit);
        return commit;
    }

    List<Commit> commits() {
        return Collections.unmodifiableList(commits);
    }

    /** Back to the latest common ancestor, and forward from there. */
    Delta between(Commit from, Commit to) {
        Map<Integer, Step> towardsFrom = new HashMap<>();
        Map<Integer, Step> towardsTo = new HashMap<>();
        int meeting = meet(from, towardsFrom, to, towardsTo);
        List<Change> changes =
                new ArrayList<>(descend(meeting, towardsFrom).inverse().changes());
        changes.addAll(descend(meeting, towardsTo).changes());
        return new Delta(changes);
    }

    /** A commit counts as its own ancestor. */
    boolean isAncestor(Commit commit, Commit of) {
        return commit.number() < commits.size()
                && commits.get(commit.number()).equals(commit)
                && meet(commit, new HashMap<>(), of, new HashMap<>()) == commit.number();
    }

    /** Parents are older than their children, so going back in time finds all paths to a commit before the commit. */
    private int meet(Commit one, Map<Integer, Step> towardsOne, Commit other, Map<Integer, Step> towardsOther) {
        for (int at = Math.max(one.number(), other.number()); ; at--) {
            boolean aboveOne = at == one.number() || towardsOne.containsKey(at);
            boolean aboveOther = at == other.number() || towardsOther.containsKey(at);
            if (aboveOne && aboveOther) {
                return at;
            }
            if (aboveOne || aboveOther) {
                for (Commit.Parent parent : commits.get(at).parents()) {
                    (aboveOne ? towardsOne : towardsOther).putIfAbsent(parent.number(), new Step(at, parent.delta()));
                }
            }
        }
    }

    private static Delta descend(int ancestor, Map<Integer, Step> steps) {
        List<Change> changes = new ArrayList<>();
        for (Step step = steps.get(ancestor); step != null; step = steps.get(step.child())) {
            changes.addAll(step.toChild().changes());
        }
        return new Delta(changes);
    }
}
