package bio.lode.corpus.internal.statement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.tables.internal.Tables;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Takes the positions of one statement to the canonical sequences of its proteins. Those on a named isoform or chain are
 * mapped through its splices. A residue that does not fit the canonical sequence is mapped if the isoforms and chains
 * that it does fit agree on where it is.
 */
public final class Renumbering {
    public static final Renumbering NONE = new Renumbering();

    /** Stands for a residue that the canonical sequence lacks. */
    private static final int NOWHERE = 0;

    private record Stated(String id, int position) {}

    private record Form(Isoform isoform, String canonical) {}

    private final Map<Stated, Integer> positions = Tables.map();
    private final Map<String, Form> forms = new HashMap<>();
    private final Set<String> remarks = new TreeSet<>();
    private final Set<String> doubts = new TreeSet<>();

    private Renumbering() {}

    /**
     * Works it out for the molecules of one statement.
     *
     * @param references by a protoform's id, as it is stated
     * @param ruled whether a curator has said where a residue of that protoform is, which goes before any isoform
     */
    public static Renumbering of(
            List<Participant> participants,
            Function<String, @Nullable ProteinRecord> references,
            BiPredicate<String, Residue> ruled) {
        Renumbering renumbering = new Renumbering();
        for (Participant participant : participants) {
            String id = participant.protoform().id();
            boolean located =
                    !participant.residues().isEmpty() || !participant.parts().isEmpty();
            ProteinRecord record = located ? references.apply(id) : null;
            if (record == null || record.sequence() == null) {
                continue;
            }
            if (id.equals(participant.accession())) {
                renumbering.explain(participant, record, record.sequence(), ruled);
            } else {
                record.isoform(id)
                        .ifPresent(isoform -> renumbering.map(
                                participant, record, new Form(isoform, requireNonNull(record.sequence()))));
            }
        }
        return renumbering;
    }

    /** Leaves every position as it is stated, with a reason to flag. */
    public static Renumbering forgone(String reason) {
        Renumbering renumbering = new Renumbering();
        renumbering.doubts.add(reason);
        return renumbering;
    }

    private void map(Participant participant, ProteinRecord record, Form form) {
        String id = form.isoform.id();
        forms.put(id, form);
        String own = form.isoform.sequence(form.canonical);
        for (Residue residue : participant.residues()) {
            Integer position = residue.position();
            if (position == null) {
                continue;
            }
            Integer canonical = form.isoform.canonicalPosition(position, form.canonical);
            String stated = nameOf(residue, position) + " of " + id;
            if (!fits(residue, own, position)
                    && lettersOf(residue) != null
                    && fits(residue, form.canonical, position)) {
                remarks.add(stated + " fits only the canonical sequence, and is read there");
            } else if (canonical != null) {
                move(id, residue, canonical, stated + " is " + nameOf(residue, canonical) + " of " + labelOf(record));
            } else if (fits(residue, own, position)) {
                positions.put(new Stated(id, position), NOWHERE);
                doubts.add(stated + " has no place in the canonical sequence, and is kept without a position");
            } else {
                doubts.add(stated + " does not fit that sequence; check the numbering");
            }
        }
        participant.parts().forEach(part -> noteSpan(part, record, form));
    }

    private void noteSpan(Descriptor part, ProteinRecord record, Form form) {
        Span span = part.span();
        Span canonical = span == null ? null : form.isoform.canonicalSpan(span, form.canonical);
        String stated = span + " of " + form.isoform.id();
        if (span != null && canonical == null) {
            doubts.add(stated + " has no place in the canonical sequence, and is kept without a position");
        } else if (span != null && !span.equals(canonical)) {
            remarks.add(stated + " is " + canonical + " of " + labelOf(record));
        }
    }

    private void explain(
            Participant participant, ProteinRecord record, String sequence, BiPredicate<String, Residue> ruled) {
        String id = participant.protoform().id();
        Set<Isoform> used = new LinkedHashSet<>();
        for (Residue residue : participant.residues()) {
            Integer position = residue.position();
            if (position == null
                    || lettersOf(residue) == null
                    || fits(residue, sequence, position)
                    || ruled.test(id, residue)) {
                continue;
            }
            NavigableMap<Integer, Isoform> readings = readingsOf(residue, position, record.isoforms(), sequence);
            String stated = nameOf(residue, position) + " of " + labelOf(record);
            if (readings.size() == 1) {
                Isoform isoform = readings.firstEntry().getValue();
                used.add(isoform);
                move(
                        id,
                        residue,
                        readings.firstKey(),
                        "%s is read as %s: it is numbered as in %s"
                                .formatted(stated, nameOf(residue, readings.firstKey()), nameOf(isoform)));
            } else if (readings.size() > 1) {
                doubts.add(stated + " may be "
                        + readings.entrySet().stream()
                                .map(reading -> nameOf(residue, reading.getKey()) + " (numbered as in "
                                        + nameOf(reading.getValue()) + ")")
                                .collect(joining(" or ")));
            }
        }
        if (!used.isEmpty()) {
            participant.residues().forEach(residue -> doubtNeighbour(id, residue, List.copyOf(used), record));
        }
    }

    /** A residue that fits the canonical sequence may do so by chance, if one beside it is numbered otherwise. */
    private void doubtNeighbour(String id, Residue residue, List<Isoform> used, ProteinRecord record) {
        Integer position = residue.position();
        if (position != null && !positions.containsKey(new Stated(id, position))) {
            readingsOf(residue, position, used, requireNonNull(record.sequence()))
                    .forEach((canonical, isoform) -> {
                        if (!canonical.equals(position)) {
                            doubts.add("%s of %s is kept, but may be %s if it too is numbered as in %s"
                                    .formatted(
                                            nameOf(residue, position),
                                            labelOf(record),
                                            nameOf(residue, canonical),
                                            nameOf(isoform)));
                        }
                    });
        }
    }

    private static NavigableMap<Integer, Isoform> readingsOf(
            Residue residue, int position, List<Isoform> isoforms, String sequence) {
        NavigableMap<Integer, Isoform> readings = new TreeMap<>();
        for (Isoform isoform : isoforms) {
            Integer canonical = isoform.canonicalPosition(position, sequence);
            if (canonical != null && fits(residue, sequence, canonical)) {
                readings.putIfAbsent(canonical, isoform);
            }
        }
        return readings;
    }

    private void move(String id, Residue residue, int canonical, String remark) {
        int position = requireNonNull(residue.position());
        if (position != canonical) {
            positions.put(new Stated(id, position), canonical);
            remarks.add(remark);
        }
    }

    /** What the wild type must have there; null for a test that may be about a mutant. */
    private static @Nullable String lettersOf(Residue residue) {
        if (residue.wildType() != null) {
            return residue.wildType();
        }
        return residue.present() && residue.state() != null ? residue.aminoAcids() : null;
    }

    private static boolean fits(Residue residue, String sequence, int position) {
        String letters = lettersOf(residue);
        return position <= sequence.length()
                && (letters == null || letters.indexOf(sequence.charAt(position - 1)) >= 0);
    }

    private static String nameOf(Residue residue, int position) {
        return Residue.name(residue.wildType() == null ? residue.aminoAcids() : residue.wildType(), position);
    }

    private static String nameOf(Isoform isoform) {
        return (isoform.isChain() ? "the mature chain " : "the isoform ") + isoform.id();
    }

    private static String labelOf(ProteinRecord record) {
        return record.symbol() == null ? record.accession() : record.symbol();
    }

    public Residue residue(String id, Residue stated) {
        Integer position = stated.position() == null || positions.isEmpty()
                ? null
                : positions.get(new Stated(id, stated.position()));
        if (position == null) {
            return stated;
        }
        return position == NOWHERE
                ? new Residue(stated.aminoAcids(), null, stated.present(), stated.state(), null)
                : new Residue(stated.aminoAcids(), position, stated.present(), stated.state(), stated.wildType());
    }

    /** A part that only an isoform has is named after its place there, so that it is taken for no other. */
    public Descriptor part(String id, Descriptor stated) {
        Form form = forms.get(id);
        Span span = stated.span();
        if (form == null || span == null) {
            return stated;
        }
        Span canonical = form.isoform.canonicalSpan(span, form.canonical);
        return canonical == null
                ? Descriptor.named(span + " of " + id)
                : new Descriptor(stated.names(), stated.interproIds(), stated.labels(), canonical, stated.order());
    }

    /** Whether positions on a protoform with this id end up on the canonical sequence for certain. */
    public boolean knows(String id) {
        return forms.containsKey(id) || id.equals(Accessions.base(id));
    }

    public boolean movesAny() {
        return !positions.isEmpty();
    }

    /** How the stated positions are read, where they differ from the canonical ones. */
    public Set<String> remarks() {
        return Collections.unmodifiableSet(remarks);
    }

    /** What a curator should look at. */
    public Set<String> doubts() {
        return Collections.unmodifiableSet(doubts);
    }
}
