package bio.lode.app.cli;

import bio.lode.app.report.Cells;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Prints users' text so that it stays text, and long lists of warnings so that they do not bury the result. */
final class Console {
    private static final int MOST_WARNINGS = 20;

    private Console() {}

    static void print(Invocation invocation, String line) {
        invocation.out().println(Cells.line(line));
    }

    static void print(Invocation invocation, List<String> lines) {
        lines.forEach(line -> print(invocation, line));
    }

    static void warn(Invocation invocation, List<String> warnings) {
        warnings.forEach(warning -> invocation.err().println("warning: " + Cells.line(warning)));
    }

    /** The first few lines, and then where to find the rest. */
    static void abridge(Invocation invocation, List<String> lines, String whereTheRestIs) {
        lines.stream().limit(MOST_WARNINGS).forEach(line -> invocation.err().println(Cells.line(line)));
        if (lines.size() > MOST_WARNINGS) {
            invocation.err().println("... and " + (lines.size() - MOST_WARNINGS) + " more; " + whereTheRestIs);
        }
    }

    static void printJson(Invocation invocation, JsonNode json) {
        invocation.out().println(json.toPrettyString());
    }
}
