package bio.lode.importers.table.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.text.internal.TableText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines into rows of cells. A cell is quoted as in RFC 4180 if its quotes pair up; any other quote is text. CSV
 * libraries cannot take an opening quote back, so that one stray quote would cost all the rows up to the next.
 */
final class RowSplitter {
    private static final int MOST_LINES_IN_A_CELL = 1000;

    private final Lines lines;
    private final char separator;
    private final int usualCells;

    /** How far the current row has been read: its line, that line's distance from the row's first, and the index. */
    private String line = "";

    private int distance;
    private int index;

    /** The characters of the current row so far. */
    private long extent;

    /** The usual number of cells in a row settles doubtful quotes; it is 0 while it is unknown. */
    RowSplitter(Lines lines, char separator, int usualCells) {
        this.lines = lines;
        this.separator = separator;
        this.usualCells = usualCells;
    }

    /** Null at the end. */
    @Nullable
    Row next() {
        String first = lines.peek(0);
        if (first == null) {
            return null;
        }
        extent = first.length();
        line = first;
        distance = 0;
        List<String> cells = new ArrayList<>();
        for (index = 0; index <= line.length(); index++) {
            String quoted = quotedCell();
            cells.add(trimmed(quoted == null ? plainCell() : quoted));
        }
        Row row = new Row(lines.number(), cells);
        lines.take(distance + 1);
        return row;
    }

    private String plainCell() {
        int start = index;
        int end = line.indexOf(separator, start);
        index = end < 0 ? line.length() : end;
        return line.substring(start, index);
    }

    /** Null, with nothing read, if no quoted cell starts here. */
    private @Nullable String quotedCell() {
        int opening = afterSpaces(line, index);
        if (opening == line.length() || line.charAt(opening) != '"') {
            return null;
        }
        StringBuilder cell = new StringBuilder();
        String current = line;
        int further = 0;
        int closing = copyToClosingQuote(current, opening + 1, cell);
        while (closing < 0) {
            current = lines.peek(distance + ++further);
            if (current == null || further > MOST_LINES_IN_A_CELL) {
                return null;
            }
            closing = copyToClosingQuote(current, 0, cell.append('\n'));
            if (extent + cell.length() > TableText.LONGEST_ROW) {
                return null;
            }
        }
        int end = afterSpaces(current, closing + 1);
        if ((end < current.length() && current.charAt(end) != separator) || swallows(cell, further, current)) {
            return null;
        }
        extent += further == 0 ? 0 : cell.length() + current.length() - end;
        line = current;
        distance += further;
        index = end;
        return cell.toString();
    }

    /** Whether two stray quotes in different cells explain the text better than one quoted cell does. */
    private boolean swallows(StringBuilder cell, int furtherLines, String lastLine) {
        if (separator == '\t') {
            return cell.indexOf("\t") >= 0 && (furtherLines > 0 || isWholeRow(line));
        }
        return furtherLines > 0 && isWholeRow(line) && isWholeRow(lastLine) && cell.indexOf("" + separator) >= 0;
    }

    private boolean isWholeRow(String text) {
        int cells = 1;
        for (int at = text.indexOf(separator); at >= 0 && cells <= usualCells; at = text.indexOf(separator, at + 1)) {
            cells++;
        }
        return cells == usualCells;
    }

    /** Gives the index of the first quote that is not doubled, or -1. */
    private static int copyToClosingQuote(String text, int start, StringBuilder cell) {
        int from = start;
        int quote = text.indexOf('"', from);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            cell.append(text, from, quote + 1);
            from = quote + 2;
            quote = text.indexOf('"', from);
        }
        cell.append(text, from, quote < 0 ? text.length() : quote);
        return quote;
    }

    private static int afterSpaces(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == ' ') {
            end++;
        }
        return end;
    }

    private static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && NearWords.isInvisible(cell.charAt(start))) {
            start++;
        }
        while (end > start && NearWords.isInvisible(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end).replace(TableText.BREAK_IN_A_CELL, '\n');
    }
}
