package bio.lode.app.curation;

import bio.lode.app.store.history.CommitInfo;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.time.Instant;
import java.util.List;

/**
 * A commit as programs read it.
 *
 * @param parents none for the first commit, and two for a merge
 * @param differences only in the log of one nugget or protein: what the commit did to that
 */
public record CommitEntry(
        String id,
        List<String> parents,
        String author,
        @JsonSerialize(using = ToStringSerializer.class) Instant time,
        String message,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<DifferenceEntry> differences) {
    public static CommitEntry of(CommitInfo commit) {
        return of(new Past.Entry(commit, List.of()));
    }

    public static CommitEntry of(Past.Entry entry) {
        CommitInfo commit = entry.commit();
        return new CommitEntry(
                commit.id(),
                commit.parents(),
                commit.author(),
                commit.time(),
                commit.message(),
                entry.differences().stream().map(DifferenceEntry::of).toList());
    }
}
