package bio.lode.importers.uniprot.internal;

import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.input.Document;
import bio.lode.importers.reference.internal.BulkText;
import bio.lode.importers.reference.internal.FactSink;
import bio.lode.importers.reference.internal.MalformedException;
import bio.lode.importers.reference.internal.Origin;
import bio.lode.importers.reference.internal.Values;
import bio.lode.importers.reference.internal.Withdrawal;
import bio.lode.importers.text.internal.Quoting;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code sec_ac.txt} and {@code delac_sp.txt}: some prose, a rule of underscores, and then the accessions. */
public final class AccessionList {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern RELEASE = Pattern.compile("Release: +(\\d{4}_\\d\\d)");

    private final FactSink sink;
    private final Origin origin;
    private final int columns;
    private boolean begun;
    private boolean ended;

    private AccessionList(Document document, FactSink sink, int columns) {
        Matcher release = RELEASE.matcher(document.head());
        this.origin = Origin.file(release.find() ? "UniProt " + release.group(1) : "UniProt");
        this.sink = sink;
        this.columns = columns;
    }

    /** Each line has a secondary accession and a primary one. */
    public static void readSecondary(Document document, FactSink sink) {
        BulkText.forEachLine(document, new AccessionList(document, sink, 2)::line, () -> {});
    }

    public static void readDeleted(Document document, FactSink sink) {
        BulkText.forEachLine(document, new AccessionList(document, sink, 1)::line, () -> {});
    }

    private void line(String line) {
        List<String> words = List.of(SPACES.split(line.strip(), -1));
        if (words.size() == columns && words.stream().allMatch(Accessions::isAccession)) {
            begun = true;
            List<String> accessions = words.stream().map(Values::accession).toList();
            sink.add(new Withdrawal(accessions.get(0), accessions.subList(1, columns), origin));
        } else if (begun && line.startsWith("---")) {
            // The licence follows.
            ended = true;
        } else if (begun && !ended) {
            throw new MalformedException(
                    Quoting.quote(line) + " is not " + (columns == 1 ? "an accession" : "a pair of accessions"));
        }
    }
}
