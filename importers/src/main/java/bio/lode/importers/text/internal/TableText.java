package bio.lode.importers.text.internal;

/** What the text that is made of a workbook has in common with the readers of tables. */
public final class TableText {
    /** The most characters in one row of a table. */
    public static final int LONGEST_ROW = 4 << 20;

    /** Stands for a line break within a workbook's cell, since each of its rows is one line of text. */
    public static final char BREAK_IN_A_CELL = '\u2028';

    private TableText() {}

    /** Whether a line only opens or closes a block of Markdown, as it does around a table that was copied from one. */
    public static boolean isFence(String line) {
        return line.startsWith("```") && line.matches("`{3,}+\\w*+\\s*+");
    }
}
