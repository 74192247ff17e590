package bio.lode.app.rest.history;

import bio.lode.app.store.history.CommitInfo;
import java.time.Instant;
import java.util.List;

/** A commit. It has no parent if it is the first, and two if it is a merge. */
public record CommitEntry(String id, List<String> parents, String author, Instant time, String message) {
    static CommitEntry of(CommitInfo commit) {
        return new CommitEntry(commit.id(), commit.parents(), commit.author(), commit.time(), commit.message());
    }
}
