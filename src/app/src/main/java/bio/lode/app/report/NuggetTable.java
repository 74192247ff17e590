package bio.lode.app.report;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** A corpus as a tab-separated table with a row for each nugget. */
public final class NuggetTable {
    private static final List<String> HEADER = List.of(
            "nugget",
            "kind",
            "a",
            "b",
            "state",
            "aa",
            "loc",
            "value",
            "a_symbol",
            "b_symbol",
            "sentence",
            "rate",
            "inferred",
            "status",
            "publications",
            "sources",
            "flags",
            "as_stated");

    private NuggetTable() {}

    public static void write(Corpus corpus, Writer out) throws IOException {
        out.write(Cells.row(HEADER));
        for (Nugget nugget : corpus.nuggets()) {
            List<String> row = rowOf(nugget);
            row.add(corpus.originalsOf(nugget).stream()
                    .flatMap(List::stream)
                    .distinct()
                    .collect(joining("; ")));
            out.write(Cells.row(row));
        }
    }

    private static List<String> rowOf(Nugget nugget) {
        List<String> row = new ArrayList<>(List.of(nugget.id().name()));
        row.addAll(
                nugget.reaction() instanceof Reaction.OfBond bond
                        ? cellsOf(bond)
                        : cellsOf((Reaction.OfState) nugget.reaction()));
        row.add(nugget.sentence());
        row.add(Objects.toString(nugget.rate(), ""));
        row.add(String.join("; ", nugget.inferred()));
        row.add(each(nugget, evidence -> evidence.status().name().toLowerCase(Locale.ROOT)));
        row.add(String.join("; ", nugget.publications()));
        row.add(each(nugget, Descriptions::sourceOf));
        row.add(String.join("; ", nugget.flagTexts()));
        return row;
    }

    private static List<String> cellsOf(Reaction.OfBond bond) {
        Entity.ProtoformNode a = bond.left().molecule().protoform();
        Entity.ProtoformNode b = bond.right().molecule().protoform();
        return List.of(
                bond.forms() ? "bind" : "unbind", a.accession(), b.accession(), "", "", "", "", symbol(a), symbol(b));
    }

    private static List<String> cellsOf(Reaction.OfState change) {
        Entity.ProtoformNode enzyme =
                change.enzyme() == null ? null : change.enzyme().molecule().protoform();
        Entity.ProtoformNode substrate = change.substrate().protoform();
        Optional<Molecule.ResidueTest> residue = change.substrate().residues().stream()
                .filter(test ->
                        test.present() && test.residue().equals(change.target().carrier()))
                .findFirst();
        return List.of(
                "mod",
                enzyme == null ? "" : enzyme.accession(),
                substrate.accession(),
                change.target().name(),
                residue.map(Molecule.ResidueTest::aminoAcids).orElse(""),
                residue.map(test -> Objects.toString(test.residue().position(), ""))
                        .orElse(""),
                String.valueOf(change.value()),
                enzyme == null ? "" : symbol(enzyme),
                symbol(substrate));
    }

    private static String symbol(Entity.ProtoformNode protoform) {
        return Objects.toString(protoform.symbol(), "");
    }

    private static String each(Nugget nugget, Function<Evidence, String> text) {
        return nugget.evidence().stream()
                .map(text)
                .filter(one -> !one.isEmpty())
                .distinct()
                .collect(joining("; "));
    }
}
