package bio.lode.importers.reference;

import static bio.lode.importers.reference.TableColumn.ACCESSION;
import static bio.lode.importers.reference.TableColumn.GENE_NAMES;
import static bio.lode.importers.reference.TableColumn.HGNC;
import static bio.lode.importers.reference.TableColumn.INTERPRO_DOMAINS;
import static bio.lode.importers.reference.TableColumn.SYMBOL;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Span;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.drafting.internal.Symbols;
import bio.lode.importers.input.Document;
import bio.lode.importers.reference.internal.BulkText;
import bio.lode.importers.reference.internal.DomainMatches;
import bio.lode.importers.reference.internal.DomainTerm;
import bio.lode.importers.reference.internal.EntryDraft;
import bio.lode.importers.reference.internal.FactSink;
import bio.lode.importers.reference.internal.GeneNames;
import bio.lode.importers.reference.internal.IsoformSequence;
import bio.lode.importers.reference.internal.Key;
import bio.lode.importers.reference.internal.MalformedException;
import bio.lode.importers.reference.internal.Origin;
import bio.lode.importers.reference.internal.ProteinEntry;
import bio.lode.importers.reference.internal.SequenceFeature;
import bio.lode.importers.reference.internal.Values;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.table.internal.Row;
import bio.lode.importers.table.internal.Table;
import bio.lode.importers.text.internal.Quoting;
import bio.lode.importers.uniprot.internal.FeatureText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each protein, or for each human gene. */
final class ProteinTable {
    private static final String[] FEATURE_COLUMNS = {
        "Domain [FT]",
        "Repeat",
        "Zinc finger",
        "DNA binding",
        "Modified residue",
        "Cross-link",
        "Lipidation",
        "Glycosylation",
        "Chain",
        "Peptide"
    };
    private static final Pattern LIST = Pattern.compile("[\\s,;|]+");
    private static final Pattern SEMICOLON = Pattern.compile(" *; *");
    private static final Pattern DOMAIN = Pattern.compile("\\G;? *([^:]+)(?::(IPR\\d{6}))?:(\\d+):(\\d+) *");
    private static final Pattern HUMAN = Pattern.compile("(?i)(?<![a-z0-9])(?:human|9606|sapiens)(?![a-z0-9])");
    private static final Pattern OTHER_NAMES = Pattern.compile(" [(\\[].*");

    private final Header header;
    private final Map<TableColumn, Integer> columns = new EnumMap<>(TableColumn.class);
    private final FactSink sink;
    private final boolean ofGenes;
    private final Origin origin;
    private @Nullable Integer usualTaxon;
    private boolean toldOfDates;

    private ProteinTable(Header header, FactSink sink) {
        this.header = header;
        this.sink = sink;
        for (TableColumn column : TableColumn.values()) {
            columns.put(column, column.in(header));
        }
        // UniProt's own tables can have a column of HGNC ids too.
        ofGenes = has(HGNC) && !header.hasAll("Entry");
        origin = Origin.file(ofGenes ? "HGNC" : "UniProt");
    }

    /** The taxon is that of rows that name none. */
    static Optional<Consumer<FactSink>> in(Document document, @Nullable Integer taxon) {
        return Table.withHeader(document, ProteinTable::isHeader).map(table -> sink -> {
            ProteinTable reader = new ProteinTable(table.header(), sink);
            reader.settleOrganism(document.baseName(), taxon);
            BulkText.forEachRow(document, table, 1, reader::read);
        });
    }

    private static boolean isHeader(Header header) {
        boolean named = SYMBOL.in(header) >= 0 || GENE_NAMES.in(header) >= 0;
        boolean described = named || TableColumn.SEQUENCE.in(header) >= 0 || TableColumn.ENTRY_NAME.in(header) >= 0;
        return ACCESSION.in(header) >= 0 ? described : named && HGNC.in(header) >= 0;
    }

    private void settleOrganism(String fileName, @Nullable Integer taxon) {
        usualTaxon = ofGenes ? Integer.valueOf(GeneNames.HUMAN) : taxon;
        if (usualTaxon == null
                && !has(TableColumn.TAXON)
                && !has(TableColumn.SPECIES)
                && HUMAN.matcher(fileName).find()) {
            usualTaxon = GeneNames.HUMAN;
            sink.note("it names no organism; its proteins are taken to be human, as the file's name says");
        }
    }

    private boolean has(TableColumn column) {
        return requireNonNull(columns.get(column)) >= 0;
    }

    private String cell(Row row, TableColumn column) {
        return NearWords.plainLetters(row.cell(requireNonNull(columns.get(column))));
    }

    private Stream<String> listed(Row row, TableColumn column) {
        return LIST.splitAsStream(cell(row, column).replace("\"", ""))
                .filter(item -> !item.isEmpty() && !item.equals("-"));
    }

    private void read(Row row) {
        String status = cell(row, TableColumn.STATUS).toLowerCase(Locale.ROOT);
        if (status.contains("withdrawn") || cell(row, SYMBOL).endsWith("~withdrawn")) {
            sink.skip("withdrawn");
            return;
        }
        EntryDraft draft = new EntryDraft();
        readNames(row, draft);
        List<String> accessions = listed(row, ACCESSION).map(Values::accession).toList();
        if (accessions.isEmpty() && ofGenes) {
            draft.gene().ifPresentOrElse(sink::add, () -> sink.skip("no symbol"));
            return;
        }
        if (accessions.isEmpty()) {
            sink.skip("no accession");
            return;
        }
        draft.reviewed = status.endsWith("reviewed") ? Boolean.valueOf(status.equals("reviewed")) : null;
        draft.taxon = taxonOf(row);
        draft.sequence = cell(row, TableColumn.SEQUENCE);
        String length = cell(row, TableColumn.LENGTH);
        draft.length = Row.saysNothing(length) ? null : Values.number(length);
        for (String column : FEATURE_COLUMNS) {
            FeatureText.readCell(header.cell(row, column), draft);
        }
        domains(cell(row, TableColumn.UNIPROT_DOMAINS))
                .forEach(domain -> draft.features.add(
                        SequenceFeature.of(SequenceFeature.Type.DOMAIN, domain.span(), domain.name(), null)));
        accessions.forEach(accession -> add(accession, draft, row));
    }

    private void add(String accession, EntryDraft draft, Row row) {
        ProteinEntry entry = draft.build(
                accession, ofGenes ? ProteinEntry.Kind.GENE_TABLE : ProteinEntry.Kind.PROTEIN_TABLE, origin);
        if (Values.isIsoform(accession)) {
            if (entry.sequence() == null) {
                sink.skip("an isoform without its sequence");
            } else {
                sink.add(new IsoformSequence(accession, List.of(), entry.sequence(), origin));
            }
            return;
        }
        sink.add(entry);
        if (has(INTERPRO_DOMAINS)) {
            List<DomainMatches.Hit> hits = domains(cell(row, INTERPRO_DOMAINS)).stream()
                    .map(domain -> DomainMatches.Hit.of(
                            DomainTerm.of(Values.interproId(domain.id()), "domain", null, domain.name()),
                            domain.span()))
                    .toList();
            sink.addToRecord(new DomainMatches(accession, Origin.file("InterPro"), entry.length(), null, true, hits));
        }
    }

    private void readNames(Row row, EntryDraft draft) {
        // The genes of one protein are separated by semicolons.
        SEMICOLON.splitAsStream(cell(row, SYMBOL)).filter(this::isSymbol).forEach(draft::symbol);
        for (String gene : SEMICOLON.split(cell(row, GENE_NAMES), -1)) {
            List<String> names = LIST.splitAsStream(gene).filter(this::isSymbol).toList();
            names.stream().limit(has(SYMBOL) ? 0 : 1).forEach(draft::symbol);
            names.forEach(draft::synonym);
        }
        Stream.concat(listed(row, TableColumn.SYNONYMS), listed(row, TableColumn.PREVIOUS_SYMBOLS))
                .filter(this::isSymbol)
                .forEach(draft::synonym);
        String name = cell(row, TableColumn.NAME);
        draft.name = ofGenes ? name : OTHER_NAMES.matcher(name).replaceFirst("");
        draft.id(Key.Space.ENTRY_NAME, cell(row, TableColumn.ENTRY_NAME));
        listed(row, HGNC).forEach(id -> draft.id(Key.Space.HGNC, id));
        listed(row, TableColumn.ENTREZ).forEach(id -> draft.id(Key.Space.ENTREZ_GENE, id));
        listed(row, TableColumn.ENSEMBL).forEach(id -> draft.id(Key.Space.ENSEMBL_GENE, id));
    }

    private boolean isSymbol(String text) {
        boolean date = Symbols.isDate(text);
        if (date && !toldOfDates) {
            toldOfDates = true;
            sink.note(Quoting.quote(text) + " " + Symbols.TURNED_INTO_A_DATE + "; all such are left out");
        }
        return !date;
    }

    private @Nullable Integer taxonOf(Row row) {
        if (!Row.saysNothing(cell(row, TableColumn.TAXON))) {
            return Values.number(cell(row, TableColumn.TAXON));
        }
        String species = cell(row, TableColumn.SPECIES).toLowerCase(Locale.ROOT);
        if (species.equals("human") || species.equals("homo sapiens") || species.equals("homo sapiens (human)")) {
            return GeneNames.HUMAN;
        }
        if (usualTaxon == null) {
            sink.note("it gives no taxon number, so its symbols are not found where an organism is asked for;"
                    + " name its organism (--organism)");
        }
        return usualTaxon;
    }

    private record Listed(String name, String id, Span span) {}

    private static List<Listed> domains(String cell) {
        List<Listed> domains = new ArrayList<>();
        int end = 0;
        for (Matcher domain = DOMAIN.matcher(cell); domain.find(); end = domain.end()) {
            domains.add(new Listed(
                    domain.group(1),
                    Objects.toString(domain.group(2), ""),
                    Values.span(domain.group(3), domain.group(4))));
        }
        if (!cell.substring(end).replace(";", "").isBlank()) {
            throw new MalformedException(
                    Quoting.quote(cell.substring(end)) + " is not a domain with its start and end");
        }
        return domains;
    }
}
