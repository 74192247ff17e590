package bio.lode.app.limits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rows of docs/limits.md. A comment in each names its constant. */
public final class LimitsPage {
    private static final Pattern ROW =
            Pattern.compile("\\|[^|]+\\| ([\\d,]+)( MiB)?[a-z ]* \\|[^|]+<!-- (\\S+) --> \\|");

    static final Map<String, Limit> LIMITS = read();

    record Limit(String constant, long figure) {}

    private LimitsPage() {}

    public static int figure(String constant) {
        return Math.toIntExact(
                Objects.requireNonNull(LIMITS.get(constant), constant).figure());
    }

    private static Map<String, Limit> read() {
        Map<String, Limit> limits = new LinkedHashMap<>();
        List<String> rows = Samples.text(Samples.ROOT.resolve("docs/limits.md"))
                .lines()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| What |"))
                .toList();
        for (String line : rows) {
            Matcher row = ROW.matcher(line);
            if (!row.matches()) {
                throw new AssertionError("this row lacks a figure or a constant: " + line);
            }
            long figure = Long.parseLong(row.group(1).replace(",", "")) << (row.group(2) == null ? 0 : 20);
            limits.put(row.group(3), new Limit(row.group(3), figure));
        }
        return limits;
    }
}
