package bio.lode.corpus.internal.ruling;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.ruling.Ruling.Decision;
import bio.lode.corpus.internal.ruling.Ruling.Place;
import bio.lode.corpus.internal.statement.Participant;
import bio.lode.corpus.internal.statement.Renumbering;
import bio.lode.corpus.internal.words.Accessions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How one statement is read under the curator's rulings and the reference facts. Rulings on the statement itself come
 * first, then the others, then the facts.
 */
public final class Reading {
    private final Function<String, Map<String, Ruling>> rulings;
    private final Function<String, @Nullable ProteinRecord> references;
    private final Supplier<String> statement;
    private Renumbering renumbering = Renumbering.NONE;
    private @Nullable String digest;

    /** The rulings are by accession and then by {@link #slot}; the statement is asked for only if there are any. */
    public Reading(
            Function<String, Map<String, Ruling>> rulings,
            Function<String, @Nullable ProteinRecord> references,
            Supplier<String> statement) {
        this.rulings = rulings;
        this.references = references;
        this.statement = statement;
    }

    /**
     * The same, with the positions on these molecules taken to the canonical sequences.
     *
     * @param accessions gives the base accession for a protoform's id
     */
    public Reading renumbering(List<Participant> participants, UnaryOperator<String> accessions) {
        UnaryOperator<String> read = id -> accession(accessions.apply(id));
        return with(Renumbering.of(
                participants,
                id -> references.apply(read.apply(id)),
                (id, residue) -> !residue(read.apply(id), residue).equals(residue)));
    }

    public Reading with(Renumbering newRenumbering) {
        Reading reading = new Reading(rulings, references, statement);
        reading.renumbering = newRenumbering;
        return reading;
    }

    public Renumbering renumbering() {
        return renumbering;
    }

    /** Where a ruling stands among those of its protein. */
    public static String slot(@Nullable String statement, String subject) {
        return statement + " " + subject;
    }

    public boolean concerns(String accession) {
        return !rulings.apply(accession).isEmpty();
    }

    private @Nullable Decision decision(String accession, String subject) {
        Map<String, Ruling> known = rulings.apply(accession);
        if (known.isEmpty()) {
            return null;
        }
        digest = digest == null ? Digests.of(statement.get()) : digest;
        Ruling ruling = known.getOrDefault(slot(digest, subject), known.get(slot(null, subject)));
        return ruling == null ? null : ruling.decision();
    }

    /** Merges can form a chain, and two branches can close it into a ring; a ring ends at its least member. */
    private static <T extends Comparable<T>> T followed(T start, Function<T, @Nullable T> step) {
        T next = step.apply(start);
        if (next == null) {
            return start;
        }
        List<T> chain = new ArrayList<>(List.of(start));
        while (next != null && !chain.contains(next)) {
            chain.add(next);
            next = step.apply(next);
        }
        return next == null
                ? chain.get(chain.size() - 1)
                : Collections.min(chain.subList(chain.indexOf(next), chain.size()));
    }

    public String accession(String stated) {
        return followed(stated, accession -> {
            if (decision(accession, Ruling.SameProtein.SUBJECT) instanceof Ruling.SameProtein same) {
                return same.into();
            }
            ProteinRecord record = references.apply(accession);
            return record == null || record.accession().equals(accession) ? null : record.accession();
        });
    }

    /** A protein that is read as another does not lend it its names. */
    public Protoform protein(Protoform stated) {
        String base = Accessions.base(stated.id());
        String accession = accession(base);
        return accession.equals(base) ? stated : Protoform.of(accession).withConditions(stated.conditions());
    }

    public Residue residue(String accession, Residue stated) {
        if (!concerns(accession)) {
            return stated;
        }
        String from = stated.position() == null
                ? stated.aminoAcids()
                : stated.position().toString();
        String into = followed(
                from,
                residue -> decision(accession, new Ruling.SameResidue(residue, 0).subject())
                                instanceof Ruling.SameResidue same
                        ? Integer.toString(same.into())
                        : null);
        return into.equals(from)
                ? stated
                : new Residue(
                        stated.aminoAcids(),
                        Integer.valueOf(into),
                        stated.present(),
                        stated.state(),
                        stated.wildType());
    }

    public Mention mention(String accession, Mention stated) {
        if (concerns(accession)
                && decision(accession, new Ruling.Pin(stated.gist(), "", false).subject()) instanceof Ruling.Pin pin) {
            return stated.pinned(pin(accession, pin.pin()), pin.blank());
        }
        return stated;
    }

    public String pin(String accession, String given) {
        return followed(
                given,
                pin -> decision(accession, new Ruling.SamePart(pin, pin).subject()) instanceof Ruling.SamePart same
                        ? same.into()
                        : null);
    }

    /** The last of the rulings that lead on from this state, if any does. */
    public Ruling.@Nullable SameState state(String accession, Place carrier, String name) {
        Set<Decision> seen = new HashSet<>();
        Ruling.SameState last = null;
        String subject = new Ruling.SameState(carrier, name, carrier, name).subject();
        while (decision(accession, subject) instanceof Ruling.SameState same && seen.add(same)) {
            last = same;
            subject = new Ruling.SameState(same.intoCarrier(), same.intoName(), carrier, name).subject();
        }
        return last;
    }

    /** The protein's rulings that are requirements, in an order that depends on their content alone. */
    public List<Ruling> requirements(String accession) {
        return !concerns(accession)
                ? List.of()
                : rulings.apply(accession).values().stream()
                        .filter(ruling -> ruling.decision() instanceof Ruling.Requirement)
                        .sorted(Comparator.comparingInt(
                                        (Ruling ruling) -> ((Ruling.Requirement) ruling.decision()).rank())
                                .thenComparing(ruling -> ruling.decision().subject()))
                        .toList();
    }

    public boolean waives(String accession, Ruling.Waiver waiver) {
        return decision(accession, waiver.subject()) != null;
    }

    /** The label of an action, if it has been given one. */
    public @Nullable String action(String accession, String action) {
        return decision(accession, new Ruling.SameAction(action, "").subject()) instanceof Ruling.SameAction same
                ? same.label()
                : null;
    }
}
