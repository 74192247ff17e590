package bio.lode.engine.history;

import bio.lode.engine.hierarchy.Delta;
import java.time.Instant;
import java.util.List;

/**
 * A node of the revision graph.
 *
 * @param number its place among all commits of its trail, from 0
 * @param branch the one on which it was made
 * @param parents none for the first commit; for a merge, the current branch's head and then the other's
 */
public record Commit(int number, String branch, Instant time, String message, List<Parent> parents) {
    public Commit {
        parents = List.copyOf(parents);
    }

    /** An earlier commit, and the delta from its state to this one's. */
    public record Parent(int number, Delta delta) {}
}
