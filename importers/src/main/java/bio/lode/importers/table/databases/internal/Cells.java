package bio.lode.importers.table.databases.internal;

import bio.lode.corpus.internal.words.StateWords;
import bio.lode.importers.chemistry.internal.Modifications;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Publications;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.table.internal.Row;
import bio.lode.importers.text.internal.Quoting;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One row of a database's table, by the names of its columns. */
record Cells(Header header, Row row) {
    private static final int MOST_VALUES = 500;

    /** Under the first of the names that the table has; empty if there is no value. */
    String get(String... names) {
        String cell = header.cell(row, names);
        return Row.saysNothing(cell) ? "" : cell;
    }

    /** The values of a cell that lists several. */
    List<String> list(String... names) {
        String[] values = get(names).split("[;,|]", -1);
        if (values.length > MOST_VALUES) {
            throw Skipped.malformed(names[0] + " lists more than " + MOST_VALUES + " values");
        }
        return Arrays.stream(values)
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Empty if the cell says that it is not known. Spreadsheets translate TRUE and FALSE. */
    Optional<Boolean> truth(String name) {
        return switch (get(name).toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "t", "1", "1.0", "wahr", "vrai" -> Optional.of(true);
            case "no", "n", "false", "f", "0", "0.0", "falsch", "faux" -> Optional.of(false);
            case "", "unk", "unknown" -> Optional.empty();
            default -> throw Skipped.malformed(name + " is " + Quoting.quote(get(name)) + ", not yes or no");
        };
    }

    /** OmniPath writes the database that cites a paper before its id. SIGNOR writes "Other" where there is none. */
    List<String> publications(String name, RecordReading reading) {
        return Publications.listedIn(get(name).replaceAll("(?<![^;,])[\\w.-]++:(?=\\d)", ""), other -> {
            if (!other.equalsIgnoreCase("other")) {
                reading.warn("the reference " + Quoting.quote(other) + " is left out: it is no PubMed id or DOI");
            }
        });
    }

    /** The modification that a word names. "Activation" names an outcome, not a mechanism. */
    static Optional<Change> modification(String word) {
        return Modifications.byName(word).filter(change -> !change.state().equals(StateWords.ACTIVITY));
    }

    static Skipped unknownModification(String word) {
        return new Skipped(
                Skipped.Reason.UNKNOWN_MODIFICATION,
                word.isEmpty()
                        ? "it names no modification"
                        : Quoting.quote(word) + " is no modification that an interaction can set or clear");
    }
}
