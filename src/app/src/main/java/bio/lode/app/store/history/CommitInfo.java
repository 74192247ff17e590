package bio.lode.app.store.history;

import java.time.Instant;
import java.util.List;

/**
 * A commit without its delta.
 *
 * @param id forty hexadecimal digits of a checksum over the other fields and the delta
 * @param parents none for the first commit, two for a merge; the delta leads from the first
 * @param time to the millisecond
 */
public record CommitInfo(String id, List<String> parents, String author, Instant time, String message) {
    public CommitInfo {
        parents = List.copyOf(parents);
    }

    /** Enough of the id to name it. */
    public String shortId() {
        return id.substring(0, 10);
    }

    /** The first line of the message. */
    public String headline() {
        return message.lines().findFirst().orElse("");
    }
}
