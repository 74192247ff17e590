package bio.lode.app.cli.parts;

import bio.lode.app.curation.Past;
import bio.lode.app.store.history.CommitInfo;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Prints commits for people. */
public final class Commits {
    private Commits() {}

    public static List<String> linesOf(Past.Entry entry) {
        CommitInfo commit = entry.commit();
        List<String> lines = new ArrayList<>(List.of("commit " + commit.id()));
        if (commit.parents().size() > 1) {
            lines.add("Merge:  " + String.join(" ", commit.parents()));
        }
        lines.add("Author: " + commit.author());
        lines.add("Date:   " + commit.time().truncatedTo(ChronoUnit.SECONDS));
        lines.add("");
        commit.message().lines().forEach(line -> lines.add("    " + line));
        if (!entry.differences().isEmpty()) {
            lines.add("");
            entry.differences().forEach(difference -> lines.add(difference.toString()));
        }
        return lines;
    }
}
