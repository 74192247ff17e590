package bio.lode.importers.psimi.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Evidence.Status;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.psimi.internal.MitabRow.Side;
import bio.lode.importers.table.internal.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One interaction in the cells of MITAB 2.7. */
public final class MitabLine {
    private final Map<Column, String> cells = new EnumMap<>(Column.class);
    private final Map<Side, String> accessions = new HashMap<>();
    private Term type = Meaning.DIRECT_INTERACTION.term();

    private MitabLine(Interaction interaction) throws UnsayableException {
        WrittenFeatures first = new WrittenFeatures();
        WrittenFeatures second = new WrittenFeatures();
        if (interaction instanceof Interaction.Binding binding) {
            first.addActor(binding.left());
            second.addActor(binding.right());
            Term unspecified = new Term("MI:0499", "unspecified role");
            put(Side.A, binding.left(), unspecified, first);
            put(Side.B, binding.right(), unspecified, second);
        } else if (interaction instanceof Interaction.Modification change) {
            type = reaction(change.target(), change.value());
            first.addActor(change.enzyme());
            second.addProtoform(change.substrate());
            second.addTarget(
                    change.target(),
                    change.substrate().region(),
                    change.substrate().site());
            put(Side.A, change.enzyme(), Meaning.ENZYME.term(), first);
            put(Side.B, change.substrate(), Meaning.ENZYME_TARGET.term(), second);
        } else if (interaction instanceof Interaction.SelfModification change) {
            type = reaction(change.target(), change.value());
            first.addActor(change.enzyme());
            first.addTarget(change.target(), change.substrateRegion(), change.substrateSite());
            put(Side.A, change.enzyme(), Meaning.SELF.term(), first);
        } else if (interaction instanceof Interaction.Unbinding) {
            throw new UnsayableException("an unbinding");
        } else {
            throw new UnsayableException(
                    interaction instanceof Interaction.LigandModification
                            ? "a modification within a complex"
                            : "a modification without an enzyme");
        }
        cells.put(Column.TYPES, Field.of(type).toString());
    }

    public static String header() {
        return Column.OF_VERSION_2_7.stream().map(column -> column.title).collect(joining("\t", "#", "\n"));
    }

    /** The line is read back, and refused unless that gives one interaction that is written in the same way. */
    public static MitabLine of(Interaction interaction) throws UnsayableException {
        MitabLine line = new MitabLine(interaction);
        List<String> row = inOrder(line.cells);
        Place place = Place.of("export");
        List<Interaction> read = Interpretation.interactionsOf(
                () -> new MitabRow(new Row(1, row), Layout.usual()).observation("export", place, false), place);
        if (read.size() != 1 || !new MitabLine(read.get(0)).cells.equals(line.cells)) {
            throw new UnsayableException("conditions that would be read otherwise");
        }
        return line;
    }

    private static Term reaction(Target target, boolean value) throws UnsayableException {
        State state = target instanceof Residue residue ? requireNonNull(residue.state()) : (State) target;
        return WrittenState.of(state).reaction(value);
    }

    private void put(Side side, Actor actor, Term role, WrittenFeatures features) throws UnsayableException {
        String id = actor.protoform().id();
        if (!Accessions.isAccession(id)) {
            throw new UnsayableException("a protein without a UniProt accession");
        }
        accessions.put(side, Accessions.base(id));
        cells.put(side.ids(), "uniprotkb:" + id);
        cells.put(side.role(), Field.of(role).toString());
        cells.put(side.type(), Field.of(Meaning.PROTEIN.term()).toString());
        cells.put(side.features(), features.cell());
    }

    /** The row for one piece of a nugget's evidence, with its line break. */
    public String text(Nugget nugget, Evidence evidence, ProteinDirectory directory) {
        Map<Column, String> row = new EnumMap<>(cells);
        accessions.forEach((side, accession) -> directory
                .record(accession)
                .map(ProteinRecord::taxon)
                .ifPresent(taxon -> row.put(side.taxon(), "taxid:" + taxon)));
        for (Molecule molecule : nugget.reaction().molecules()) {
            String symbol = molecule.protoform().symbol();
            accessions.forEach((side, accession) -> {
                if (symbol != null && accession.equals(molecule.protoform().accession())) {
                    row.put(side.aliases(), new Field("uniprotkb", symbol, "gene name").toString());
                }
            });
        }
        if (type.meaning() == Meaning.DIRECT_INTERACTION && evidence.status() == Status.INFERRED) {
            row.put(Column.TYPES, Field.of(Meaning.PHYSICAL_ASSOCIATION.term()).toString());
        }
        row.put(Column.PUBLICATIONS, cell(evidence.publications().stream().map(MitabLine::publication)));
        row.put(Column.INTERACTION_IDS, new Field("lode", nugget.id().name(), "").toString());
        row.put(Column.ANNOTATIONS, cell(annotations(nugget, evidence).stream()));
        row.put(Column.NEGATIVE, Boolean.toString(evidence.status() == Status.CONTRADICTED));
        return String.join("\t", inOrder(row)) + "\n";
    }

    private static Field publication(String cited) {
        String id = cited.replaceFirst("(?i)^(PMID|DOI):\\s*", "");
        return new Field(id.matches("\\d+") ? "pubmed" : id.startsWith("10.") ? "doi" : "unknown", id, "");
    }

    private static List<Field> annotations(Nugget nugget, Evidence evidence) {
        List<Field> annotations = new ArrayList<>(List.of(new Field("comment", nugget.sentence(), "")));
        if (evidence.source() != null) {
            String record = evidence.record() == null ? "" : ", record " + evidence.record();
            annotations.add(new Field("comment", "from " + evidence.source() + record, ""));
        }
        if (evidence.status() == Status.INFERRED || evidence.status() == Status.HYPOTHESIS) {
            annotations.add(new Field(
                    "comment", MitabRow.STATUS + evidence.status().name().toLowerCase(Locale.ROOT), ""));
        }
        if (evidence.text() != null) {
            annotations.add(new Field("source-text", evidence.text(), ""));
        }
        return annotations;
    }

    private static String cell(Stream<Field> fields) {
        return fields.map(Field::toString).collect(joining("|"));
    }

    private static List<String> inOrder(Map<Column, String> row) {
        return Column.OF_VERSION_2_7.stream()
                .map(column -> row.getOrDefault(column, ""))
                .map(cell -> cell.isEmpty() ? "-" : cell)
                .toList();
    }
}
