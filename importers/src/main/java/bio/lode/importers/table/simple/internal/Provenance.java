package bio.lode.importers.table.simple.internal;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Evidence.Status;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Statement;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.drafting.internal.Publications;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.drafting.internal.Symbols;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a row says beside its mechanism: the rate, the evidence and the note. */
final class Provenance {
    private static final List<String> STATUSES = Arrays.stream(Status.values())
            .map(status -> status.name().toLowerCase(Locale.ROOT))
            .toList();

    private final @Nullable Rate rate;
    private final String note;
    private final Evidence evidence;

    Provenance(Function<Column, String> cells, RecordReading reading, String source) {
        this.rate = rate(cells.apply(Column.RATE));
        this.note = cells.apply(Column.NOTE);
        this.evidence = reading.evidence(
                source,
                publications(cells.apply(Column.PUBLICATIONS), reading),
                cells.apply(Column.QUOTE),
                status(cells.apply(Column.STATUS)));
    }

    Statement statement(Interaction interaction) {
        return new Statement(interaction, rate, null, note, List.of(evidence));
    }

    private static @Nullable Rate rate(String cell) {
        if (!cell.matches("\\d+") && Symbols.isDate(cell)) {
            throw Skipped.malformed("the rate " + Quoting.quote(cell)
                    + " is a date; a spreadsheet may have made it of a number such as 1.5, so type that again");
        }
        return cell.isEmpty() ? null : Rate.parse(NearWords.plainLetters(cell).replace('\u2212', '-'));
    }

    private static Status status(String cell) {
        String word = Header.fold(cell);
        if (!cell.isEmpty() && !STATUSES.contains(word)) {
            throw Skipped.malformed(
                    "the status " + Quoting.quote(cell) + " is unknown; " + NearWords.advice(cell, STATUSES));
        }
        return cell.isEmpty() ? Status.OBSERVED : Status.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private static List<String> publications(String cell, RecordReading reading) {
        List<String> citations = new ArrayList<>();
        List<String> ids = Publications.listedIn(cell, citation -> {
            citations.add(citation);
            reading.warn(Quoting.quote(citation) + " is no PubMed id or DOI; it is kept as it is written");
        });
        return Stream.concat(ids.stream(), citations.stream()).toList();
    }
}
