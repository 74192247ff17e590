package bio.lode.corpus.interaction;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A test on one amino acid of a protein, such as "tyrosine at 1092, phosphorylated" or "not aspartate at 90".
 *
 * @param aminoAcids one-letter codes, in alphabetical order; several mean any of them
 * @param position in the canonical sequence, if it is known
 * @param present false to ask that none of the amino acids is there
 * @param wildType the amino acid that the source gives for the wild type: the V of V600E
 */
public record Residue(
        String aminoAcids,
        @Nullable Integer position,
        boolean present,
        @Nullable State state,
        @Nullable String wildType)
        implements Target {

    public static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";

    public Residue {
        aminoAcids = letters(aminoAcids);
        wildType = wildType == null ? null : letters(wildType);
        if (position != null) {
            Span.requirePosition(position);
        }
        if (wildType != null && (wildType.length() > 1 || position == null)) {
            throw new KnowledgeException("a wild-type amino acid is one letter, on a residue with a position");
        }
    }

    private static String letters(String given) {
        char[] letters = Texts.required(given, "a residue's amino acid")
                .toUpperCase(Locale.ROOT)
                .toCharArray();
        Arrays.sort(letters);
        StringBuilder distinct = new StringBuilder();
        for (int i = 0; i < letters.length; i++) {
            if (AMINO_ACIDS.indexOf(letters[i]) < 0) {
                throw new KnowledgeException("'" + letters[i] + "' is not one of the 20 one-letter amino acid codes");
            }
            if (i == 0 || letters[i] != letters[i - 1]) {
                distinct.append(letters[i]);
            }
        }
        return distinct.toString();
    }

    public static Residue at(char aminoAcid, int position) {
        return new Residue(String.valueOf(aminoAcid), position, true, null, null);
    }

    public static Residue unlocated(char aminoAcid) {
        return new Residue(String.valueOf(aminoAcid), null, true, null, null);
    }

    public Residue with(State newState) {
        return new Residue(aminoAcids, position, present, newState, wildType);
    }

    /** The test that this amino acid is not there. */
    public Residue absent() {
        return new Residue(aminoAcids, position, false, state, wildType);
    }

    public Residue inPlaceOf(char wildTypeAminoAcid) {
        return new Residue(aminoAcids, position, present, state, String.valueOf(wildTypeAminoAcid));
    }

    /** As biologists write it: Y1092, or S/T for an unlocated residue that may be either. */
    public static String name(String aminoAcids, @Nullable Integer position) {
        return String.join("/", aminoAcids.split("", 0)) + (position == null ? "" : position.toString());
    }
}
