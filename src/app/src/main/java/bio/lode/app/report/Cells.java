package bio.lode.app.report;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.text.internal.Spreadsheets;
import java.util.List;
import java.util.regex.Pattern;

/** Makes users' text safe for a terminal and for a spreadsheet. */
public final class Cells {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    private Cells() {}

    /** On one line, without control characters. */
    public static String line(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** A row of a tab-separated table, without quoting and with its line end. A dash stands for an empty cell. */
    public static String row(List<String> cells) {
        return cells.stream().map(Cells::cell).collect(joining("\t", "", "\n"));
    }

    /** A text as a field of a CSV file. */
    public static String csv(String text) {
        String inert = Spreadsheets.inert(line(text));
        return inert.matches("[\\w.:/-]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }

    private static String cell(String text) {
        String line = line(text).strip();
        if (line.isEmpty()) {
            return "-";
        }
        String inert = Spreadsheets.inert(line);
        return inert.startsWith("\"") ? "'" + inert : inert;
    }
}
