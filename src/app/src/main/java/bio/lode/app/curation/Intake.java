package bio.lode.app.curation;

import static java.util.Comparator.comparing;

import bio.lode.app.curation.ImportAccount.Fate;
import bio.lode.app.curation.ImportAccount.Remark;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.nugget.Addition;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.RecordSink;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Feeds a corpus with the records that importers read, and keeps the account of them. */
final class Intake implements RecordSink {
    private static final int SMALLEST_BATCH = 50_000;

    private final Corpus corpus;
    private final String author;
    private final Instant time;
    private final boolean listsImported;
    private final List<FileAccount> files = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final Set<String> proteinFlags = new LinkedHashSet<>();
    private final List<Statement> batch = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private int firstRemarkOfFile;

    Intake(Corpus corpus, String author, Instant time, boolean listsImported) {
        this.corpus = corpus;
        this.author = author;
        this.time = time;
        this.listsImported = listsImported;
    }

    @Override
    public void begin(String documentName, String format) {
        endFile();
        files.add(new FileAccount(documentName, format));
    }

    /** A batch looks at each protein that it touches, so batches grow with the corpus to keep that cost in proportion. */
    @Override
    public void accept(Statement statement, Place place) {
        batch.add(statement);
        places.add(place);
        if (batch.size() >= SMALLEST_BATCH && batch.size() >= corpus.nuggetCount() / 2) {
            flush();
        }
    }

    @Override
    public void skip(Place place, String reason, String detail) {
        file().countSkipped(reason);
        remarks.add(new Remark(place, Fate.SKIPPED, reason, place.file() + ", " + detail));
    }

    @Override
    public void warn(Place place, String message) {
        file().countWarning();
        remarks.add(new Remark(place, Fate.WARNING, "", place + ": " + message));
    }

    private void flush() {
        Addition addition = corpus.add(batch, ProteinFacts.NONE, author, time);
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            if (addition.outcomes().get(i) instanceof Outcome.Accepted accepted) {
                file().countImported(accepted.novelty());
                if (listsImported) {
                    String novelty =
                            accepted.novelty().name().toLowerCase(Locale.ROOT).replace('_', ' ');
                    remarks.add(new Remark(
                            place, Fate.IMPORTED, novelty, accepted.nugget().name()));
                }
                accepted.flags().forEach(flag -> warn(place, flag));
            } else {
                Outcome.Refused refused = (Outcome.Refused) addition.outcomes().get(i);
                String reason = refused.contradictory() ? "contradictory" : "beyond a nugget";
                file().countSkipped(reason);
                remarks.add(new Remark(place, Fate.SKIPPED, reason, place + ": " + refused.cause()));
            }
        }
        proteinFlags.addAll(addition.proteinFlags());
        batch.clear();
        places.clear();
    }

    private void endFile() {
        if (!batch.isEmpty()) {
            flush();
        }
        remarks.subList(firstRemarkOfFile, remarks.size())
                .sort(comparing(remark -> remark.place().record()));
        firstRemarkOfFile = remarks.size();
    }

    private FileAccount file() {
        return files.get(files.size() - 1);
    }

    ImportAccount finish() {
        endFile();
        return new ImportAccount(List.copyOf(files), List.copyOf(remarks), List.copyOf(proteinFlags));
    }
}
