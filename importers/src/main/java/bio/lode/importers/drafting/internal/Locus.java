package bio.lode.importers.drafting.internal;

import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Target;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.chemistry.internal.AminoAcidNames;
import bio.lode.importers.chemistry.internal.Modifications;
import bio.lode.importers.text.internal.Quoting;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where on a protein a modification lies, as far as a source says.
 *
 * @param aminoAcids one-letter codes, of which any one is meant; empty if the source gives none
 * @param phosphorylated whether it is written with a p in front, as in pY1092
 */
public record Locus(String aminoAcids, @Nullable Integer position, boolean phosphorylated) {
    public static final String PHOSPHORYLATION = "phosphorylation";
    public static final Locus ANYWHERE = new Locus("", null, false);

    private static final Pattern WRITTEN =
            Pattern.compile("([a-z][a-z -]{0,24}?)[ -]?(?:(\\d{1,6})|\\((\\d{1,6})\\))?");
    private static final Pattern PHOSPHO = Pattern.compile("p(?:hospho)?[ -]?(.+)");

    /** The amino acids that usually carry a state, and so stand in for a source that gives only the position. */
    private static final Map<String, String> CARRIERS =
            Map.of(PHOSPHORYLATION, "STY", "ubiquitination", "K", "sumoylation", "K", "neddylation", "K");

    /** Reads {@code Y1092}, {@code Tyr-1092}, {@code pY1092}, {@code phospho-tyrosine 1092} or a bare {@code Tyr}. */
    public static Optional<Locus> parse(String written) {
        Matcher parts = WRITTEN.matcher(NearWords.plainLetters(Typed.trim(written))
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{Pd}", "-"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group(2) == null ? parts.group(3) : parts.group(2);
        Integer position = digits == null ? null : Integer.valueOf(digits);
        Matcher phospho = PHOSPHO.matcher(parts.group(1));
        return AminoAcidNames.letter(parts.group(1))
                .map(letter -> new Locus(letter, position, false))
                .or(() -> phospho.matches()
                        ? AminoAcidNames.letter(phospho.group(1))
                                .filter("STYH"::contains)
                                .map(letter -> new Locus(letter, position, true))
                        : Optional.empty());
    }

    /** From an amino acid and a position that are given apart. Either may be empty. */
    public static Locus of(String aminoAcid, String position) {
        String letter = aminoAcid.isEmpty()
                ? ""
                : AminoAcidNames.letter(aminoAcid)
                        .orElseThrow(() -> Skipped.malformed(Quoting.quote(aminoAcid) + " is no amino acid"));
        return new Locus(letter, position.isEmpty() ? null : position(position), false);
    }

    private static int position(String written) {
        try {
            return Typed.whole(written, 1, Span.LAST_POSITION);
        } catch (NumberFormatException unclear) {
            throw Skipped.malformed("in the position, " + unclear.getMessage());
        }
    }

    /** The test for the amino acid alone. */
    public Residue residue() {
        return new Residue(aminoAcids, position, true, null, null);
    }

    /** What a modification sets here. A target is given in the state that it has before. */
    public Target target(Modifications.Change change, RecordReading reading) {
        Locus known = aminoAcids.isEmpty() ? new Locus(change.aminoAcids(), position, false) : this;
        String usual = CARRIERS.getOrDefault(change.state(), Residue.AMINO_ACIDS);
        if (aminoAcids.length() == 1 && !usual.contains(aminoAcids)) {
            reading.warn("%s is an unusual place for %s; check it"
                    .formatted(Residue.name(aminoAcids, position), change.state()));
        }
        return known.carrying(new State(change.state(), !change.value()), reading);
    }

    /** The protein on the condition that it has the state here. */
    public Protoform require(Protoform protein, State state, RecordReading reading) {
        return carrying(state, reading) instanceof Residue residue ? protein.with(residue) : protein.with(state);
    }

    private Target carrying(State state, RecordReading reading) {
        String letters =
                aminoAcids.isEmpty() && position != null ? CARRIERS.getOrDefault(state.name(), "") : aminoAcids;
        if (!letters.isEmpty()) {
            return new Residue(letters, position, true, state, null);
        }
        if (position != null) {
            reading.warn(
                    "the position %d of the %s is left out: it has no amino acid".formatted(position, state.name()));
        }
        return state;
    }
}
