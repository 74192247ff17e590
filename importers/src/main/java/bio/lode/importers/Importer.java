package bio.lode.importers;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.biopax.internal.BiopaxFormat;
import bio.lode.importers.indra.internal.IndraFormat;
import bio.lode.importers.input.Document;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.RecordSink;
import bio.lode.importers.internal.Appearance;
import bio.lode.importers.internal.Format;
import bio.lode.importers.kami.corpus.internal.KamiCorpusFormat;
import bio.lode.importers.kami.internal.KamiFormat;
import bio.lode.importers.psimi.internal.MitabFormat;
import bio.lode.importers.psimi.internal.PsiMiFormat;
import bio.lode.importers.table.databases.internal.OmniPathFormat;
import bio.lode.importers.table.databases.internal.ProtmapperFormat;
import bio.lode.importers.table.databases.internal.SignorFormat;
import bio.lode.importers.table.internal.OtherSheets;
import bio.lode.importers.table.simple.internal.SimpleTableFormat;
import bio.lode.importers.text.internal.Quoting;
import java.util.List;

/** Finds the format of each document of an input, and reads its records. */
public final class Importer {
    private static final List<Format> FORMATS = List.of(
            new KamiFormat(),
            new KamiCorpusFormat(),
            new IndraFormat(),
            new BiopaxFormat(),
            new PsiMiFormat(),
            new MitabFormat(),
            new SignorFormat(),
            new OmniPathFormat(),
            new ProtmapperFormat(),
            new SimpleTableFormat());

    private Importer() {}

    /** The names by which a format can be forced. */
    public static List<String> formats() {
        return FORMATS.stream().map(Format::name).toList();
    }

    /**
     * Hands each record to the sink as soon as it is read. What the sink throws ends the reading and is passed on.
     *
     * @throws IllegalArgumentException if the settings name a format that there is not
     * @throws bio.lode.importers.input.UnreadableFileException perhaps after records were handed over; the caller must then discard them
     */
    public static void read(Input input, ImportSettings settings, RecordSink sink) {
        Format forced = settings.format() == null ? null : named(settings.format());
        OtherSheets otherSheets = new OtherSheets(forced == null ? FORMATS : List.of(forced));
        input.forEachDocument(document -> {
            if (otherSheets.passOver(document)) {
                return;
            }
            Format chosen = forced == null ? detect(document) : confirm(forced, document);
            sink.begin(document.name(), chosen.name());
            chosen.read(document, settings, sink);
        });
        otherSheets.tell(sink);
    }

    private static Format named(String name) {
        return FORMATS.stream()
                .filter(format -> format.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no format " + Quoting.quote(name) + "; " + NearWords.advice(name, formats())));
    }

    private static Format detect(Document document) {
        return FORMATS.stream()
                .filter(format -> format.recognises(document))
                .findFirst()
                .orElseThrow(() -> Appearance.refusal(document, "import reads " + describe(FORMATS)));
    }

    private static Format confirm(Format forced, Document document) {
        if (forced.rulesOut(document)) {
            throw Appearance.refusal(document, "expected " + describe(List.of(forced)));
        }
        return forced;
    }

    private static String describe(List<Format> formats) {
        return formats.stream()
                .map(format -> format.description() + " (format " + format.name() + ")")
                .collect(joining(", "));
    }
}
