package bio.lode.app.cli.parts;

import bio.lode.app.curation.Past;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.history.Difference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Prints commits, for people and for programs. */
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

    public static JsonNode jsonOf(Past.Entry entry) {
        CommitInfo commit = entry.commit();
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", commit.id());
        commit.parents().forEach(json.putArray("parents")::add);
        json.put("author", commit.author())
                .put("time", commit.time().toString())
                .put("message", commit.message());
        return entry.differences().isEmpty() ? json : json.set("differences", jsonOf(entry.differences()));
    }

    public static JsonNode jsonOf(List<Difference> differences) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Difference difference : differences) {
            ObjectNode json = list.addObject().put("subject", difference.subject());
            difference.changes().forEach(json.putArray("changes")::add);
        }
        return list;
    }
}
