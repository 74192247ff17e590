package bio.lode.importers.table.databases.internal;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Locus;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.input.Document;
import bio.lode.importers.input.ProteinDirectory.Namespace;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.table.internal.Records;
import bio.lode.importers.table.internal.Table;
import bio.lode.importers.table.internal.TableFormat;
import bio.lode.importers.text.internal.Quoting;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Protmapper's export of phosphorylation sites with their controllers. */
public final class ProtmapperFormat extends TableFormat {
    private static final Change PHOSPHORYLATION = new Change(Locus.PHOSPHORYLATION, true, "");

    public ProtmapperFormat() {
        super(
                "protmapper",
                "protmapper exports",
                "CTRL_NS, CTRL_ID, CTRL_IS_KINASE, TARGET_UP_ID, TARGET_RES and TARGET_POS");
    }

    @Override
    protected Optional<Table> find(Document document) {
        return Table.withHeader(
                document,
                header -> header.hasAll(
                        "CTRL_NS", "CTRL_ID", "CTRL_IS_KINASE", "TARGET_UP_ID", "TARGET_RES", "TARGET_POS"));
    }

    @Override
    protected void read(Table table, Records records) {
        Header header = table.header();
        records.requireDistinct(header);
        table.forEachRow(row -> records.read(header, row, header.cell(row, "ID"), reading -> {
            Records.requireUpTo("TARGET_POS", header, row);
            Records.requireUpTo("SOURCES", header, row);
            return List.of(statement(new Cells(header, row), reading, records.source()));
        }));
    }

    private static Statement statement(Cells cells, RecordReading reading, String source) {
        // The other controllers are ligands, cyclins and even phosphatases: they act on the site, but add no phosphate.
        if (!cells.truth("CTRL_IS_KINASE").orElse(false)) {
            String name = cells.get("CTRL_GENE_NAME").isEmpty() ? cells.get("CTRL_ID") : cells.get("CTRL_GENE_NAME");
            throw new Skipped(
                    Skipped.Reason.INDIRECT,
                    name.isEmpty()
                            ? "it names no controller"
                            : "the controller " + Quoting.quote(name) + " is not marked as a kinase");
        }
        reading.score(cells.get("BELIEF"));
        Protoform kinase = controller(cells, reading);
        Protoform substrate =
                reading.byAccessionOrSymbol(cells.get("TARGET_UP_ID"), cells.get("TARGET_GENE_NAME"), null);
        Target target =
                Locus.of(cells.get("TARGET_RES"), cells.get("TARGET_POS")).target(PHOSPHORYLATION, reading);
        List<String> sources = cells.list("SOURCES");
        return new Statement(
                new Interaction.Modification(kinase.asActor(), substrate.asActor(), target, true),
                null,
                null,
                sources.isEmpty() ? null : "sources: " + String.join(", ", sources),
                List.of(reading.evidence(source, List.of(), null, Evidence.Status.OBSERVED)));
    }

    private static Protoform controller(Cells cells, RecordReading reading) {
        String id = cells.get("CTRL_ID");
        String name = cells.get("CTRL_GENE_NAME");
        return switch (cells.get("CTRL_NS").toUpperCase(Locale.ROOT)) {
            case "FPLX" ->
                reading.blank(
                        id,
                        Unplaced.Cause.UNIDENTIFIED_PROTEIN,
                        "is a family or complex",
                        List.of(),
                        RecordReading.HUMAN);
            case "HGNC" ->
                reading.lookUp(Namespace.HGNC, id, name.isEmpty() ? "HGNC:" + id : name, RecordReading.HUMAN);
            default -> reading.byAccessionOrSymbol(id, name, null);
        };
    }
}
