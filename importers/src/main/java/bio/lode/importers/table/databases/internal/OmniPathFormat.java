package bio.lode.importers.table.databases.internal;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Locus;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.input.Document;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.table.internal.Records;
import bio.lode.importers.table.internal.Table;
import bio.lode.importers.table.internal.TableFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** OmniPath's enzyme-substrate relations, as its web service gives them and in the older layout of its PTM table. */
public final class OmniPathFormat extends TableFormat {
    private static final String COMPLEX = "COMPLEX:";

    public OmniPathFormat() {
        super(
                "omnipath",
                "OmniPath enzyme-substrate tables",
                "enzyme, substrate, residue_type, residue_offset and modification");
    }

    @Override
    protected Optional<Table> find(Document document) {
        return Table.withHeader(
                document,
                header -> header.hasAll("enzyme", "substrate", "residue_type", "residue_offset", "modification")
                        || header.hasAll("UniProt_A", "UniProt_B", "Residue_letter", "Residue_number", "PTM_type"));
    }

    @Override
    protected void read(Table table, Records records) {
        Header header = table.header();
        records.requireDistinct(header);
        table.forEachRow(row -> records.read(header, row, "", reading -> {
            Records.requireUpTo("residue_offset", header, row);
            Records.requireUpTo("Residue_letter", header, row);
            return List.of(statement(new Cells(header, row), reading, records.source()));
        }));
    }

    private static Statement statement(Cells cells, RecordReading reading, String source) {
        String word = cells.get("modification", "PTM_type");
        Change change = Cells.modification(word).orElseThrow(() -> Cells.unknownModification(word));
        String taxonText = cells.get("ncbi_tax_id");
        Integer taxon = taxonText.matches("\\d{1,9}") ? Integer.valueOf(taxonText) : null;
        Protoform enzyme = protein(cells.get("enzyme", "UniProt_A"), symbol(cells, 0), taxon, reading);
        reading.warnUnlessAble(enzyme, change);
        Protoform substrate = protein(substrate(cells), symbol(cells, 1), taxon, reading);
        Locus locus =
                Locus.of(cells.get("residue_type", "Residue_letter"), cells.get("residue_offset", "Residue_number"));
        List<String> publications = cells.publications("references", reading);
        List<String> databases = cells.list("sources", "Databases");
        return new Statement(
                new Interaction.Modification(
                        enzyme.asActor(), substrate.asActor(), locus.target(change, reading), change.value()),
                null,
                null,
                databases.isEmpty() ? null : "sources: " + String.join(", ", databases),
                List.of(reading.evidence(source, publications, null, Evidence.Status.OBSERVED)));
    }

    /**
     * The old layout has the headers of its two symbols swapped, so they are taken by their places after the accessions.
     * If the columns were moved, it cannot be told which is which, and neither is taken.
     */
    private static String symbol(Cells cells, int side) {
        Header header = cells.header();
        int first = header.column("UniProt_A");
        if (first < 0) {
            return cells.get(side == 0 ? "enzyme_genesymbol" : "substrate_genesymbol");
        }
        int a = header.column("GeneSymbol_A");
        int b = header.column("GeneSymbol_B");
        boolean unmoved =
                header.column("UniProt_B") == first + 1 && Math.min(a, b) == first + 2 && Math.max(a, b) == first + 3;
        return unmoved ? cells.row().cell(first + 2 + side) : "";
    }

    /** With the isoform in whose numbering the position is. OmniPath calls the canonical sequence isoform 1. */
    private static String substrate(Cells cells) {
        String accession = cells.get("substrate", "UniProt_B");
        List<String> isoforms = cells.list("isoforms", "Substrate-isoform").stream()
                .map(isoform -> isoform.substring(isoform.indexOf('-') + 1))
                .filter(number -> number.matches("\\d{1,3}"))
                .toList();
        return isoforms.isEmpty() || isoforms.contains("1") || !Accessions.isAccession(accession)
                ? accession
                : Accessions.base(accession) + "-" + isoforms.get(0);
    }

    private static Protoform protein(String id, String symbol, @Nullable Integer taxon, RecordReading reading) {
        if (!id.startsWith(COMPLEX)) {
            return reading.byAccessionOrSymbol(id, symbol, taxon);
        }
        List<Protoform> members = Arrays.stream(id.substring(COMPLEX.length()).split("[_-]", -1))
                .filter(Accessions::isAccession)
                .map(Protoform::of)
                .toList();
        return reading.blank(
                symbol.isEmpty() ? id : symbol, Unplaced.Cause.UNKNOWN_ENZYME, "is a complex", members, taxon);
    }
}
