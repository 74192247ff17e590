package bio.lode.importers.drafting.internal;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.interaction.Unplaced.Blank;
import bio.lode.corpus.interaction.Unplaced.Cause;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.chemistry.internal.EnzymeDomains;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.ProteinDirectory.Namespace;
import bio.lode.importers.input.RecordSink;
import bio.lode.importers.internal.Finding;
import bio.lode.importers.text.internal.Quoting;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One record while it is read. Its reader asks here for each protein, and gets either a protoform or a blank that stands
 * in for one. If there is a blank, all that the record states goes to the review list.
 */
public final class RecordReading {
    public static final int HUMAN = 9606;
    private static final int LONGEST_CAUSE = 500;

    private final Finding finding;
    private final ImportSettings settings;
    private final Map<String, Blank> blanks = new LinkedHashMap<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private Cause cause = Cause.UNIDENTIFIED_PROTEIN;

    private RecordReading(Finding finding, ImportSettings settings) {
        this.finding = finding;
        this.settings = settings;
    }

    /** Accounts for one record, of which the reader returns at least one statement or throws {@link Skipped}. */
    public static void account(
            Place place, ImportSettings settings, RecordSink sink, Function<RecordReading, List<Statement>> reader) {
        Finding finding = new Finding(place);
        RecordReading reading = new RecordReading(finding, settings);
        try {
            reading.conclude(reader.apply(reading));
        } catch (Skipped | KnowledgeException e) {
            String reason = e instanceof Skipped skipped ? skipped.phrase() : Skipped.Reason.MALFORMED_RECORD.phrase();
            finding.skip(sink, reason, Quoting.shortened(String.valueOf(e.getMessage()), LONGEST_CAUSE));
            return;
        }
        finding.deliver(sink, settings);
    }

    private void conclude(List<Statement> statements) {
        if (blanks.isEmpty()) {
            statements.forEach(finding::add);
            return;
        }
        if (statements.stream()
                .flatMap(statement -> statement.evidence().stream())
                .allMatch(evidence -> evidence.status() == Evidence.Status.CONTRADICTED)) {
            throw new Skipped(
                    Skipped.Reason.NEGATIVE_RESULT, "it denies a mechanism, and " + String.join("; ", doubts));
        }
        finding.add(new Unplaced(cause, String.join("; ", doubts), statements, List.copyOf(blanks.values())));
    }

    /** Evidence that leads back to this record. */
    public Evidence evidence(String source, List<String> publications, @Nullable String text, Evidence.Status status) {
        Place place = finding.place();
        String record = place.id() == null ? Long.toString(place.record()) : place.id();
        return new Evidence(source, record, publications, text, status, null, null);
    }

    public ImportSettings settings() {
        return settings;
    }

    /** Says that a part of the record is left out. */
    public void warn(String message) {
        finding.warn(message);
    }

    /** Sources often give a ligand, a cyclin, a namesake or even a phosphatase as the kinase, and say nothing of it. */
    public void warnUnlessAble(Protoform enzyme, Change change) {
        settings.directory()
                .record(Accessions.base(enzyme.id()))
                .filter(known -> EnzymeDomains.lacks(known, change.state(), change.value(), settings.catalysis()))
                .ifPresent(known -> warn("%s has no known %s domain; check that it is the enzyme"
                        .formatted(
                                Objects.requireNonNullElse(known.symbol(), known.accession()),
                                change.value() ? "kinase" : "phosphatase")));
    }

    /** Takes a score as it is written, with a decimal point or comma; an empty one is none. */
    public void score(String written) {
        try {
            finding.score(written.isEmpty() ? null : Typed.decimal(written));
        } catch (NumberFormatException e) {
            warn("the score is left out: " + e.getMessage());
        }
    }

    /** The name is kept only if it has the form of a gene symbol. The reference data's taxon goes before the file's. */
    public Protoform protein(String accession, String name, @Nullable Integer taxon) {
        Protoform protein = Symbols.isSymbol(name) ? Protoform.of(accession, name) : Protoform.of(accession);
        if (!settings.organisms().isEmpty()) {
            finding.organism(settings.directory()
                    .record(Accessions.base(protein.id()))
                    .map(ProteinRecord::taxon)
                    .orElse(taxon));
        }
        return protein;
    }

    /** By its accession if the record has one, else by its gene symbol. */
    public Protoform byAccessionOrSymbol(String accession, String symbol, @Nullable Integer taxon) {
        if (Accessions.isAccession(accession)) {
            if (Symbols.isDate(symbol)) {
                warn(Quoting.quote(symbol) + " " + Symbols.TURNED_INTO_A_DATE + "; the accession is used alone");
            }
            // A mature chain goes by a name of its own, such as Angiotensin-2.
            return protein(accession, accession.contains("PRO_") ? "" : symbol, taxon);
        }
        if (symbol.isEmpty() && accession.isEmpty()) {
            throw Skipped.malformed("a protein has neither an accession nor a name");
        }
        String name = symbol.isEmpty() ? accession : symbol;
        return lookUp(Namespace.GENE_SYMBOL, name, name, taxon);
    }

    /** Only a single hit identifies a protein. */
    public Protoform lookUp(Namespace namespace, String id, String name, @Nullable Integer taxon) {
        List<String> hits = settings.directory().accessions(namespace, id, taxon);
        if (hits.size() == 1) {
            Optional<String> symbol = settings.directory().record(hits.get(0)).map(ProteinRecord::symbol);
            return protein(hits.get(0), symbol.orElse(""), taxon);
        }
        String doubt = hits.isEmpty()
                ? namespace == Namespace.GENE_SYMBOL && Symbols.isDate(id)
                        ? Symbols.TURNED_INTO_A_DATE
                        : "has no UniProt accession, and the reference data do not know it"
                : "may be any of " + Quoting.shortened(String.join(", ", hits), 100);
        return blank(
                name,
                Cause.UNIDENTIFIED_PROTEIN,
                doubt,
                hits.stream().map(Protoform::of).toList(),
                taxon);
    }

    /** Reads a protein that is only on offer for a blank. Empty if it is in doubt itself. */
    public Optional<Protoform> candidate(Function<RecordReading, Protoform> reader) {
        RecordReading aside = new RecordReading(finding, settings);
        return Optional.of(reader.apply(aside)).filter(protein -> aside.blanks.isEmpty());
    }

    /** The doubt completes a sentence that starts with the name. */
    public Protoform blank(String name, Cause why, String doubt, List<Protoform> candidates, @Nullable Integer taxon) {
        finding.organism(taxon);
        return blank(name, why, Quoting.quote(name) + " " + doubt, candidates);
    }

    /** A place that one of the record's own proteins fills. The first blank gives the record its cause. */
    public Protoform blank(String name, Cause why, String doubt, List<Protoform> candidates) {
        cause = blanks.isEmpty() ? why : cause;
        doubts.add(doubt);
        // Some gene symbols, such as P2RY12, have the form of an accession.
        Blank blank = new Blank(Accessions.isAccession(name) ? "gene " + name : name, candidates);
        blanks.putIfAbsent(blank.name(), blank);
        return Protoform.of(blank.name());
    }
}
