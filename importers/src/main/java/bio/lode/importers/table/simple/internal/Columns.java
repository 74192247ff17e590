package bio.lode.importers.table.simple.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.table.internal.Records;
import bio.lode.importers.table.internal.Row;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a table has each of Lode's columns. A column that may hold part of a mechanism is never passed over. */
final class Columns {
    private static final Pattern PART_OF_A_MECHANISM =
            Pattern.compile("condition|domain|region|site|residue|position|mutat|bound|require");

    private final Map<Column, List<Integer>> places = new EnumMap<>(Column.class);
    private final List<Integer> unnamed = new ArrayList<>();
    private final Header header;
    private final Records records;

    private Columns(Header header, Records records) {
        this.header = header;
        this.records = records;
    }

    /** Also one with a slip in it, so that the slip can be named. */
    static boolean isHeader(Header header) {
        Set<Column> found = EnumSet.noneOf(Column.class);
        header.row().cells().stream()
                .limit(100)
                .filter(heading -> heading.length() < 60)
                .forEach(heading -> Column.named(heading)
                        .or(() -> Column.resembling(heading))
                        .ifPresent(found::add));
        return Stream.of(Column.PROTEIN, Column.ACTION, Column.PARTNER)
                                .filter(found::contains)
                                .count()
                        >= 2
                && (found.contains(Column.ACTION) || header.hasAll("Protein", "Partner"));
    }

    static Columns of(Header header, Records records) {
        Columns columns = new Columns(header, records);
        List<String> unknown = new ArrayList<>();
        for (int place = 0; place < header.row().width(); place++) {
            String heading = header.row().cell(place);
            Optional<Column> column = Column.named(heading);
            if (column.isPresent()) {
                columns.put(column.get(), place);
            } else if (heading.isEmpty()) {
                columns.unnamed.add(place);
            } else {
                unknown.add(heading);
            }
        }
        unknown.forEach(columns::passOver);
        for (Column needed : List.of(Column.PROTEIN, Column.ACTION, Column.PARTNER)) {
            if (!columns.places.containsKey(needed)) {
                throw records.refusal(header, "there is no column '" + needed.title() + "'; add it");
            }
        }
        return columns;
    }

    /** "Protein, Action, Protein" reads as it should. Publications may stand in several columns, such as PMID and DOI. */
    private void put(Column column, int place) {
        List<Integer> taken = places.computeIfAbsent(column, any -> new ArrayList<>());
        if (taken.isEmpty() || column == Column.PUBLICATIONS || column == Column.NOTE) {
            taken.add(place);
        } else if (column == Column.PROTEIN
                && !places.containsKey(Column.PARTNER)
                && header.column(header.row().cell(place)) == taken.get(0)) {
            put(Column.PARTNER, place);
        } else {
            throw records.refusal(
                    header,
                    "the columns %d and %d both mean '%s'; remove or rename one"
                            .formatted(taken.get(0) + 1, place + 1, column.title()));
        }
    }

    private void passOver(String heading) {
        String unknown = "the column " + Quoting.quote(heading) + " is unknown";
        Optional<Column> meant = Column.resembling(heading).filter(column -> !places.containsKey(column));
        if (meant.isPresent()) {
            throw records.refusal(
                    header, unknown + "; did you mean '" + meant.get().title() + "'? Rename it");
        }
        if (PART_OF_A_MECHANISM.matcher(Header.fold(heading)).find()) {
            throw records.refusal(
                    header,
                    unknown + ", and the rows may be wrong without it; move what it says to Site, Domains or"
                            + " Conditions, as in 'GRB2 SH2' or 'EGFR active', or to Note");
        }
        records.warn(header, unknown + " and is left out; " + NearWords.advice(heading, Column.titles()));
    }

    /** A dash, as people write for "none", is empty. */
    String cell(Row row, Column column) {
        return places.getOrDefault(column, List.of()).stream()
                .map(row::cell)
                .filter(cell -> !cell.matches("(?i)\\p{Pd}?|n/a"))
                .collect(joining("; "));
    }

    /** Looks for what would be lost, or read under the wrong heading. */
    void check(Row row, char separator, RecordReading reading) {
        for (int rate : places.getOrDefault(Column.RATE, List.of())) {
            if (separator == ',' && row.cell(rate).matches("\\d+") && isDecimals(row, rate + 1)) {
                throw Skipped.malformed("a comma splits the rate %s,%s in two cells; quote it, or write a decimal point"
                        .formatted(row.cell(rate), row.cell(rate + 1)));
            }
        }
        unnamed.stream()
                .filter(place -> !row.cell(place).isEmpty())
                .forEach(place -> reading.warn("%s is left out: column %d has no heading"
                        .formatted(Quoting.quote(row.cell(place)), place + 1)));
    }

    /** Digits after a whole rate may be a PubMed id, unless the row has a cell too many or they cannot be one. */
    private boolean isDecimals(Row row, int place) {
        String cell = row.cell(place);
        boolean noPublication =
                places.getOrDefault(Column.PUBLICATIONS, List.of()).contains(place) && !cell.matches("[1-9]\\d{3,}");
        return cell.matches("\\d+([eE][-+]?\\d+)?")
                && (row.cells().size() > header.row().cells().size() || noPublication);
    }
}
