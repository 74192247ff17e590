package bio.lode.importers.interpro.internal;

import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.input.Document;
import bio.lode.importers.reference.internal.BulkText;
import bio.lode.importers.reference.internal.DomainMatches;
import bio.lode.importers.reference.internal.DomainTerm;
import bio.lode.importers.reference.internal.FactSink;
import bio.lode.importers.reference.internal.MalformedException;
import bio.lode.importers.reference.internal.Origin;
import bio.lode.importers.reference.internal.Values;
import bio.lode.importers.table.internal.Row;
import bio.lode.importers.table.internal.Table;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the files with one match on each line. The lines of one protein that follow each other make one fact. */
public final class MatchFiles {
    /** Pfam also lists matches that are this likely to be chance, if their family's own threshold admits them. */
    private static final double GREATEST_E_VALUE = 0.01;

    private static final int MOST_HITS = 20_000;
    private static final Pattern PFAM_VERSION = Pattern.compile("Pfam version ([\\d.]*\\d)");
    private static final Pattern TAXON = Pattern.compile("ncbi taxid (\\d{1,9})");
    private static final Pattern E_VALUE = Pattern.compile("\\d+(?:[.,]\\d*)?(?:[eE][-+]?\\d+)?");

    private final FactSink sink;
    private final Origin origin;
    private final @Nullable Integer taxon;
    private final List<DomainMatches.Hit> hits = new ArrayList<>();
    private String written = "";
    private String accession = "";
    private boolean wanted;

    private MatchFiles(FactSink sink, String source, @Nullable Integer taxon) {
        this.sink = sink;
        this.origin = Origin.file(source);
        this.taxon = taxon;
    }

    /** {@code protein2ipr.dat}, if the document is that: accession, entry, its name, signature, start and end. */
    public static Optional<Consumer<FactSink>> protein2ipr(Document document) {
        Function<Row, DomainMatches.Hit> hitOf = row -> new DomainMatches.Hit(
                DomainTerm.of(Values.interproId(row.cell(1)), null, NearWords.plainLetters(row.cell(2)), null),
                Values.span(row.cell(4), row.cell(5)),
                row.cell(3),
                null,
                false);
        return Table.withoutHeader(
                        document,
                        row -> row.width() == 6
                                && Accessions.isAccession(row.cell(0))
                                && Values.isInterproId(row.cell(1)))
                .map(table -> sink -> new MatchFiles(sink, "InterPro", null).read(document, table, 6, hitOf));
    }

    /** Pfam's regions of a proteome. Like InterPro, it takes the alignment and not the envelope. */
    public static Optional<Consumer<FactSink>> pfamRegions(Document document) {
        Matcher version = PFAM_VERSION.matcher(document.head());
        String source = version.find() ? "Pfam " + version.group(1) : "Pfam";
        Matcher organism = TAXON.matcher(document.head());
        Integer taxon = organism.find() ? Values.number(organism.group(1)) : null;
        Function<Row, DomainMatches.Hit> hitOf = row -> new DomainMatches.Hit(
                DomainTerm.of(Values.pfamId(row.cell(5)), row.cell(7), null, row.cell(6)),
                Values.span(row.cell(1), row.cell(2)),
                null,
                Values.span(row.cell(8), row.cell(9)),
                eValue(row.cell(12)) > GREATEST_E_VALUE);
        return Table.withoutHeader(
                        document,
                        row -> row.width() >= 13 && Accessions.isAccession(row.cell(0)) && Values.isPfamId(row.cell(5)))
                .map(table -> sink -> new MatchFiles(sink, source, taxon).read(document, table, 13, hitOf));
    }

    private static double eValue(String text) {
        if (!E_VALUE.matcher(text).matches()) {
            throw new MalformedException(Quoting.quote(text) + " is not an E-value");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    private void read(Document document, Table table, int fields, Function<Row, DomainMatches.Hit> hitOf) {
        Consumer<Row> reader = row -> {
            if (accession.isEmpty() || !row.cell(0).equals(written)) {
                begin(row.cell(0));
            }
            if (wanted) {
                hits.add(hitOf.apply(row));
            }
            if (hits.size() > MOST_HITS) {
                throw new MalformedException(accession + " has more than " + MOST_HITS + " matches");
            }
        };
        BulkText.forEachRow(document, table, fields, reader);
        end();
    }

    private void begin(String protein) {
        end();
        written = protein;
        accession = Values.accession(protein);
        wanted = !Values.isIsoform(accession) && sink.wantsDomainsOf(accession);
        if (Values.isIsoform(accession)) {
            sink.skip("positions on an isoform");
        }
    }

    private void end() {
        if (!hits.isEmpty()) {
            sink.add(new DomainMatches(accession, origin, null, taxon, true, List.copyOf(hits)));
            hits.clear();
        }
    }
}
