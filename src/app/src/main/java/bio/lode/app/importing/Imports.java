package bio.lode.app.importing;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.files.Source;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.grounding.Inquiry;
import bio.lode.app.store.Store;
import bio.lode.corpus.Mechanisms;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.importers.Importer;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.RecordSink;
import bio.lode.importers.input.UnreadableFileException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Brings files of interactions into a corpus. Each call is one commit, or changes nothing. */
@Singleton
public final class Imports {
    private final Corpora corpora;
    private final Grounding grounding;

    /**
     * How to import.
     *
     * @param settings the reference data are added to them
     * @param strict whether one skipped record refuses the whole import
     */
    public record Options(ImportSettings settings, boolean dryRun, boolean strict) {
        public static final Options USUAL = new Options(ImportSettings.USUAL, false, false);

        public boolean accepts(ImportAccount account) {
            return account.imported() > 0 && !(strict && account.skipped() > 0);
        }
    }

    Imports(Corpora corpora, Grounding grounding) {
        this.grounding = grounding;
        this.corpora = corpora;
    }

    /** Makes the corpus if need be. */
    public Changed<ImportAccount> interactions(
            CommitRequest request, List<Source> sources, Options options, ImportObserver observer) {
        ImportSettings settings = options.settings().withDirectory(grounding.directory(), Mechanisms::canSet);
        Inquiry inquiry = grounding.inquiry();
        return corpora.changeOrCreate(request.atLength(), corpus -> {
            observer.start();
            Intake intake = new Intake(corpus, inquiry, request.author(), observer);
            sources.forEach(source -> intake.read(source, settings, !grounding.isOnline()));
            ImportAccount account = intake.finish().withServiceWarnings(inquiry.warnings());
            return options.dryRun() || !options.accepts(account)
                    ? Attempt.discarded(account)
                    : Attempt.kept(
                            account,
                            "Import " + sources.stream().map(Source::name).collect(joining(", ")));
        });
    }

    /** Packed or not. False also for what cannot be read; importing it then says why. */
    public static boolean isArchive(Source source) {
        AtomicBoolean archive = new AtomicBoolean();
        try {
            source.read(input -> input.readBytes(bytes -> archive.set(startsAsArchive(bytes))));
            return archive.get();
        } catch (UnreadableFileException | UncheckedIOException unreadable) {
            return false;
        }
    }

    private static boolean startsAsArchive(InputStream bytes) {
        try {
            return Store.isArchive(bytes.readNBytes(Store.ARCHIVE_MAGIC_LENGTH));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The one interaction that a file holds, without the evidence that an import would give it for its record. */
    public static Statement single(Source source, Consumer<String> warnings) {
        List<Statement> statements = new ArrayList<>();
        source.read(input -> Importer.read(input, ImportSettings.USUAL, new RecordSink() {
            @Override
            public void begin(String documentName, String format) {}

            @Override
            public void accept(Place place, List<Statement> found, List<Unplaced> unplaced) {
                Evidence ofRecord = Evidence.from(source.name(), Long.toString(place.record()));
                for (Statement statement : found) {
                    statements.add(
                            statement.evidence().equals(List.of(ofRecord)) ? statement.withEvidence() : statement);
                }
            }

            @Override
            public void skip(Place place, String reason, String detail) {
                throw new Refusal(place.file() + ", " + detail);
            }

            @Override
            public void warn(Place place, String message) {
                warnings.accept(place + ": " + message);
            }
        }));
        if (statements.size() != 1) {
            throw new Refusal(source.name() + ": it holds " + statements.size() + " interactions, and one is needed");
        }
        return statements.get(0);
    }
}
