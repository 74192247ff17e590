package bio.lode.importers.table.internal;

import bio.lode.importers.input.Document;
import bio.lode.importers.text.internal.TableText;
import java.io.StringReader;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The table in a document, separated by tabs, commas, semicolons or bars. The caller says what its first row looks like;
 * that tells the separator, and where a title or comments end. Finding a table looks only at the document's head, so it
 * also serves to recognise a format.
 */
public final class Table {
    private static final String SEPARATORS = "\t,;|";
    private static final int MOST_LINES_ABOVE = 200;
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[\\t,;]*+[\\r\\n]");

    /** Not {@code #1}, nor a spreadsheet's {@code #N/A}, {@code #NAME?} or {@code #REF!}. */
    private static final Pattern COMMENT = Pattern.compile("#(?![0-9]|N/A$|[A-Z/0]+[!?]$)");

    private final Document document;
    private final char separator;
    private final Header first;
    private final boolean headed;

    private Table(Document document, char separator, Row first, boolean headed) {
        this.document = document;
        this.separator = separator;
        this.first = new Header(first);
        this.headed = headed;
    }

    /** The table under the first row that passes for its header. */
    public static Optional<Table> withHeader(Document document, Predicate<Header> isHeader) {
        return find(document, row -> isHeader.test(new Header(row)), true);
    }

    /** The table of which one of the first rows passes for a record. */
    public static Optional<Table> withoutHeader(Document document, Predicate<Row> isRecord) {
        return find(document, isRecord, false);
    }

    /** Where several separators fit, the earliest row decides, and then the most cells. */
    private static Optional<Table> find(Document document, Predicate<Row> isFirst, boolean headed) {
        Matcher hint = EXCEL_HINT.matcher(document.head());
        String separators = hint.lookingAt() ? hint.group(1) + SEPARATORS : SEPARATORS;
        return separators
                .chars()
                .mapToObj(separator -> firstRow(document, (char) separator, isFirst)
                        .map(row -> new Table(document, (char) separator, row, headed)))
                .flatMap(Optional::stream)
                .min(Comparator.<Table>comparingLong(table -> table.first.row().line())
                        .thenComparingInt(table -> -table.first.row().width()));
    }

    private static Optional<Row> firstRow(Document document, char separator, Predicate<Row> isFirst) {
        RowSplitter rows = new RowSplitter(new Lines(document.name(), new StringReader(document.head())), separator, 0);
        int seen = 0;
        for (Row row = rows.next(); row != null && seen <= MOST_LINES_ABOVE; row = rows.next()) {
            if (row.width() > 0 && isFirst.test(row)) {
                return Optional.of(row);
            }
            seen += row.width() > 0 ? 1 : 0;
        }
        return Optional.empty();
    }

    public char separator() {
        return separator;
    }

    /** In a table without a header, this holds the row by which the table was found. */
    public Header header() {
        return first;
    }

    /**
     * Streams the records; a document can be read once. Empty rows, comments that start with {@code #} and repeats of the
     * header, as in files that were joined, are no records. A row may have fewer or more cells than the header.
     */
    public void forEachRow(Consumer<Row> reader) {
        Lines lines = new Lines(document.name(), document.text());
        RowSplitter above = new RowSplitter(lines, separator, 0);
        RowSplitter within =
                new RowSplitter(lines, separator, first.row().cells().size());
        while (true) {
            Row row = lines.number() <= first.row().line() ? above.next() : within.next();
            if (row == null) {
                return;
            }
            if (isRecord(row)) {
                reader.accept(row);
            }
        }
    }

    private boolean isRecord(Row row) {
        if (row.width() == 0
                || (TableText.isFence(row.cell(0)) && row.width() == 1)
                || (row.cell(0).startsWith("#") && COMMENT.matcher(row.cell(0)).lookingAt())) {
            return false;
        }
        Row start = first.row();
        if (!headed) {
            // A faulty record above the first sound one is no title, and must be accounted for.
            return row.line() >= start.line() || 2 * row.width() > start.width();
        }
        return row.line() > start.line() && !repeatsHeader(row);
    }

    private boolean repeatsHeader(Row row) {
        Row header = first.row();
        return row.width() == header.width()
                && IntStream.range(0, row.width()).allMatch(i -> row.cell(i).equals(header.cell(i)));
    }
}
