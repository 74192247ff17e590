package bio.lode.app.cli.parts;

import bio.lode.app.report.Cells;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.stream.Stream;

/** Prints users' text so that it stays text, and long lists of warnings so that they do not bury the result. */
public final class Console {
    private static final int MOST_LINES = 20;

    private Console() {}

    public static void print(Invocation invocation, String line) {
        invocation.out().println(Cells.line(line));
    }

    public static void print(Invocation invocation, List<String> lines) {
        lines.forEach(line -> print(invocation, line));
    }

    public static void warn(Invocation invocation, List<String> warnings) {
        warnings.forEach(warning -> invocation.err().println("warning: " + Cells.line(warning)));
    }

    /** To standard error. */
    public static void abridge(Invocation invocation, List<String> lines, String whereTheRestIs) {
        abridged(lines, whereTheRestIs).forEach(line -> invocation.err().println(Cells.line(line)));
    }

    /** The first few lines, and then where to find the rest. */
    public static List<String> abridged(List<String> lines, String whereTheRestIs) {
        if (lines.size() <= MOST_LINES) {
            return lines;
        }
        String rest = "... and " + (lines.size() - MOST_LINES) + " more"
                + (whereTheRestIs.isEmpty() ? "" : "; " + whereTheRestIs);
        return Stream.concat(lines.stream().limit(MOST_LINES), Stream.of(rest)).toList();
    }

    /** The result is a record, or a list of records. Their components are the fields that scripts rely on. */
    public static void printJson(Invocation invocation, Object result) {
        invocation.out().println(json(result));
    }

    public static String json(Object result) {
        return new ObjectMapper().valueToTree(result).toPrettyString();
    }
}
