package bio.lode.engine.text.internal;

import java.util.regex.Pattern;

/** Keeps users' text from running as a formula, in every table that is written. */
public final class Spreadsheets {
    /** A spreadsheet that expects another separator than the file's also starts a cell at these, even within quotes. */
    private static final String CELL_START = "(^|[;\\r\\n]|,(?='*+=))";

    /** Spaces without the line breaks, which start cells themselves; and the signs also in their full width. */
    private static final String FORMULA = "(?='*+[ \\t\\p{Z}\\p{Cf}\"]*+[-=+@－＝＋＠])";

    private static final Pattern ARMED = Pattern.compile(CELL_START + FORMULA);
    private static final Pattern DISARMED = Pattern.compile(CELL_START + "'" + FORMULA);

    private Spreadsheets() {}

    /** With an apostrophe before each would-be formula, also before one that has some already. */
    public static String inert(String text) {
        return ARMED.matcher(text).replaceAll("$1'");
    }

    /** The inverse of {@link #inert}. */
    public static String restored(String cell) {
        return cell.indexOf('\'') < 0 ? cell : DISARMED.matcher(cell).replaceAll("$1");
    }
}
