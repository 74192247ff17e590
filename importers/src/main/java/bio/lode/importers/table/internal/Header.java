package bio.lode.importers.table.internal;

import bio.lode.engine.text.internal.NearWords;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds columns by name, whatever their order, letter case, spaces and punctuation. */
public final class Header {
    private final Row row;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, Integer> lookedUp = new HashMap<>();

    public Header(Row row) {
        this.row = row;
        for (int column = 0; column < row.width(); column++) {
            columns.putIfAbsent(fold(row.cell(column)), column);
        }
    }

    /** Only the letters and digits, in lower case: {@code #ID(s) interactor A} gives {@code idsinteractora}. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        NearWords.fold(name).codePoints().filter(Character::isLetterOrDigit).forEach(folded::appendCodePoint);
        return folded.toString();
    }

    public Row row() {
        return row;
    }

    /** The column, counted from 0, of the first of these names that the header has; -1 if it has none. */
    public int column(String... names) {
        for (String name : names) {
            int column = lookedUp.computeIfAbsent(name, asked -> columns.getOrDefault(fold(asked), -1));
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    public boolean hasAll(String... names) {
        return Arrays.stream(names).allMatch(name -> column(name) >= 0);
    }

    /** The row's cell under the first of these names that the header has; empty if it has none. */
    public String cell(Row below, String... names) {
        return below.cell(column(names));
    }

    /** The first name that stands over a second column, of which {@link #column} knows nothing. */
    Optional<String> repeatedName() {
        return IntStream.range(0, row.width())
                .filter(column -> !fold(row.cell(column)).isEmpty() && column(row.cell(column)) != column)
                .mapToObj(row::cell)
                .findFirst();
    }
}
