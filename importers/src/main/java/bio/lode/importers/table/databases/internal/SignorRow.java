package bio.lode.importers.table.databases.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Evidence.Status;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Interaction.Binding;
import bio.lode.corpus.interaction.Interaction.Modification;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced.Cause;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.importers.chemistry.internal.Modifications.Change;
import bio.lode.importers.drafting.internal.Locus;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.drafting.internal.Skipped;
import bio.lode.importers.drafting.internal.Skipped.Reason;
import bio.lode.importers.table.internal.Header;
import bio.lode.importers.text.internal.Quoting;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One of SIGNOR's relations: A has an effect on B by a mechanism. */
final class SignorRow {
    private static final Set<String> PROTEIN_TYPES = Set.of("protein", "proteinfamily", "complex", "fusionprotein");
    private static final Pattern CHEMISTRY = Pattern.compile("cleavage|.*(?:ylation|idation)|post ?-?translational.*");
    private static final Pattern RAISES = Pattern.compile("upregulates.*|activates?");
    private static final Pattern LOWERS = Pattern.compile("downregulates.*|inactivates?");

    private final Cells cells;
    private final RecordReading reading;
    private final String source;
    private final String mechanism;
    private final String effect;

    SignorRow(Cells cells, RecordReading reading, String source) {
        this.cells = cells;
        this.reading = reading;
        this.source = source;
        this.mechanism = cells.get("MECHANISM").toLowerCase(Locale.ROOT);
        this.effect = Header.fold(cells.get("EFFECT"));
    }

    List<Statement> statements() {
        requireProteins();
        reading.score(cells.get("SCORE"));
        List<Statement> statements = switch (Header.fold(mechanism)) {
            case "binding" -> binding();
            case "guaninenucleotideexchangefactor" -> nucleotideSwitch(true);
            case "gtpaseactivatingprotein" -> nucleotideSwitch(false);
            default -> modification(Cells.modification(mechanism).orElseThrow(this::noMechanism));
        };
        if (!cells.truth("DIRECT").orElse(true)) {
            throw new Skipped(Reason.INDIRECT, "SIGNOR says that the " + mechanism + " is not direct");
        }
        return statements;
    }

    private void requireProteins() {
        for (String side : List.of("A", "B")) {
            String type = cells.get("TYPE" + side);
            if (type.isEmpty()) {
                throw Skipped.malformed("TYPE" + side + " is empty");
            }
            if (!PROTEIN_TYPES.contains(Header.fold(type))) {
                throw new Skipped(
                        Reason.NOT_A_PROTEIN_INTERACTION,
                        Quoting.quote(cells.get("ENTITY" + side)) + " is of the type " + Quoting.quote(type));
            }
        }
    }

    private Skipped noMechanism() {
        if (mechanism.equals("relocalization")) {
            return new Skipped(Reason.TRANSPORT, "the mechanism is a relocalization");
        }
        if (CHEMISTRY.matcher(mechanism).matches()) {
            return Cells.unknownModification(mechanism);
        }
        return new Skipped(
                Reason.NO_MECHANISM_STATED,
                mechanism.isEmpty()
                        ? "it gives an effect without a mechanism"
                        : Quoting.quote(mechanism) + " is neither a binding nor a modification");
    }

    private List<Statement> binding() {
        if (effect.equals("formcomplex")) {
            throw new Skipped(Reason.NO_MECHANISM_STATED, "it names a member of a complex, but not whom that touches");
        }
        Protoform a = entity("A", Cause.UNKNOWN_CONTACT);
        Protoform b = entity("B", Cause.UNKNOWN_CONTACT);
        warnOfResidue();
        List<Statement> statements = new ArrayList<>();
        statements.add(stated(new Binding(a.asActor(), b.asActor())));
        activityOf(b.boundTo(a.asActor())).ifPresent(statements::add);
        return statements;
    }

    /** A GTPase is active while it holds GTP, so an exchange factor switches it on and a GAP switches it off. */
    private List<Statement> nucleotideSwitch(boolean on) {
        if ((on ? LOWERS : RAISES).matcher(effect).matches()) {
            throw new Skipped(
                    Reason.NO_MECHANISM_STATED,
                    "the effect " + Quoting.quote(cells.get("EFFECT")) + " goes against the mechanism " + mechanism);
        }
        warnOfResidue();
        return List.of(stated(new Modification(
                entity("A", Cause.UNKNOWN_ENZYME).asActor(),
                entity("B", Cause.UNIDENTIFIED_PROTEIN).asActor(),
                new State(StateWords.ACTIVITY, !on),
                on)));
    }

    private List<Statement> modification(Change change) {
        Protoform enzyme = entity("A", Cause.UNKNOWN_ENZYME);
        reading.warnUnlessAble(enzyme, change);
        Protoform substrate = entity("B", Cause.UNIDENTIFIED_PROTEIN);
        List<Locus> loci = cells.list("RESIDUE").stream()
                .map(written -> Locus.parse(written)
                        .orElseThrow(() -> Skipped.malformed(
                                "RESIDUE is " + Quoting.quote(written) + ", not a residue such as Ser473")))
                .toList();
        List<Statement> statements = new ArrayList<>();
        Protoform modified = substrate;
        for (Locus locus : loci.isEmpty() ? List.of(Locus.ANYWHERE) : loci) {
            statements.add(stated(new Modification(
                    enzyme.asActor(), substrate.asActor(), locus.target(change, reading), change.value())));
            modified = locus.require(modified, new State(change.state(), change.value()), reading);
        }
        // Without a position, all enzymes of a substrate would share one state, and so each other's effects.
        if (!loci.isEmpty() && loci.stream().allMatch(locus -> locus.position() != null)) {
            activityOf(modified).ifPresent(statements::add);
        }
        return statements;
    }

    /**
     * A bare "up-regulates" may be about the quantity, so only the word activity counts. That the mechanism alone
     * suffices for the effect is more than the row says, so this is marked as inferred.
     */
    private Optional<Statement> activityOf(Protoform changed) {
        if (!effect.equals("upregulatesactivity") && !effect.equals("downregulatesactivity")) {
            return Optional.empty();
        }
        boolean on = RAISES.matcher(effect).matches();
        Interaction switching = new AnonymousModification(changed.asActor(), new State(StateWords.ACTIVITY, !on), on);
        return Optional.of(statement(switching, Status.INFERRED));
    }

    private Statement stated(Interaction interaction) {
        return statement(interaction, Status.OBSERVED);
    }

    private Statement statement(Interaction interaction, Status ifDirect) {
        boolean doubtful =
                cells.header().hasAll("DIRECT") && cells.truth("DIRECT").isEmpty();
        List<String> publications = cells.publications("PMID", reading);
        Evidence evidence = reading.evidence(
                source, publications, mended(cells.get("SENTENCE")), doubtful ? Status.HYPOTHESIS : ifDirect);
        String note = Stream.of(
                        effect.isEmpty() ? "" : "effect: " + cells.get("EFFECT").toLowerCase(Locale.ROOT),
                        cells.get("NOTEA"),
                        cells.get("NOTEB"),
                        cells.get("NOTES"))
                .filter(part -> !part.isEmpty())
                .map(SignorRow::mended)
                .collect(joining("; "));
        return new Statement(interaction, null, null, note, List.of(evidence));
    }

    private Protoform entity(String side, Cause ifComplex) {
        String name = cells.get("ENTITY" + side);
        String id = cells.get("ID" + side);
        // TAX_ID is the organism of the experiment; SIGNOR records a finding in mice under the human orthologues.
        boolean human = cells.list("TAX_ID").stream().distinct().toList().equals(List.of("" + RecordReading.HUMAN));
        Integer taxon = human ? RecordReading.HUMAN : null;
        String type = Header.fold(cells.get("TYPE" + side));
        String label = name.isEmpty() ? id : name;
        Protoform protein = switch (type) {
            case "protein" -> reading.byAccessionOrSymbol(id, name, taxon);
            case "complex" -> reading.blank(label, ifComplex, "is a complex", List.of(), taxon);
            default ->
                reading.blank(
                        label,
                        Cause.UNIDENTIFIED_PROTEIN,
                        type.equals("proteinfamily") ? "is a family" : "is a fusion protein",
                        List.of(),
                        taxon);
        };
        String complex = cells.get(side.equals("A") ? "MODULATOR_COMPLEX" : "TARGET_COMPLEX");
        if (!complex.isEmpty()) {
            reading.warn("the condition that %s is in the complex %s is left out: the row does not say whom it touches"
                    .formatted(Quoting.quote(label), Quoting.quote(complex)));
        }
        return withModifications(protein, "MODIFICATION" + side);
    }

    /** Such as {@code Phosphorylation:Thr202;Tyr204}, where a residue without a kind is of the kind before it. */
    private Protoform withModifications(Protoform bare, String column) {
        Protoform protein = bare;
        Optional<Change> kind = Optional.empty();
        for (String written : cells.list(column)) {
            String[] parts = written.split("\\s*:\\s*", 2);
            boolean bareResidue = parts.length == 1 && Locus.parse(written).isPresent();
            kind = bareResidue ? kind : Cells.modification(parts[0]);
            String where = bareResidue ? written : (parts.length == 1 ? "" : parts[1]);
            Optional<Locus> locus =
                    where.isEmpty() || where.equals("0") ? Optional.of(Locus.ANYWHERE) : Locus.parse(where);
            if (kind.isPresent() && locus.isPresent()) {
                State state = new State(kind.get().state(), kind.get().value());
                protein = locus.get().require(protein, state, reading);
            } else {
                reading.warn("the condition %s in %s is left out: an interaction cannot say it"
                        .formatted(Quoting.quote(written), column));
            }
        }
        return protein;
    }

    private void warnOfResidue() {
        if (!cells.get("RESIDUE").isEmpty()) {
            reading.warn("the residue %s is left out: the row does not say what part it plays"
                    .formatted(Quoting.quote(cells.get("RESIDUE"))));
        }
    }

    /** Old files hold UTF-8 that was read as Latin-1 and encoded again. Other text hardly ever decodes a second time. */
    private static String mended(String text) {
        try {
            ByteBuffer bytes = StandardCharsets.ISO_8859_1.newEncoder().encode(CharBuffer.wrap(text));
            return UTF_8.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException encodedOnce) {
            return text;
        }
    }
}
