package bio.lode.importers.reference.internal;

import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.text.internal.Quoting;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompoundSet;

/** Reads the values that all reference formats have, and refuses those that are malformed. */
public final class Values {
    private static final Pattern INTERPRO_ID = Pattern.compile("IPR[0-9]{6}");
    private static final Pattern PFAM_ID = Pattern.compile("(PF[0-9]{5})(?:\\.[0-9]+)?");
    private static final BitSet AMINO_ACIDS = new BitSet();

    static {
        AminoAcidCompoundSet.getAminoAcidCompoundSet().getAllCompounds().stream()
                .map(compound -> compound.getShortName().charAt(0))
                .filter(Character::isLetter)
                .forEach(AMINO_ACIDS::set);
    }

    private Values() {}

    /** In upper case, with its isoform suffix if it has one. */
    public static String accession(String text) {
        if (!Accessions.isAccession(Typed.trim(text))) {
            throw new MalformedException(Quoting.quote(text) + " is not a UniProt accession");
        }
        return Accessions.normalised(Typed.trim(text));
    }

    public static boolean isIsoform(String accession) {
        return accession.indexOf('-') >= 0;
    }

    public static boolean isInterproId(String text) {
        return INTERPRO_ID.matcher(text.toUpperCase(Locale.ROOT)).matches();
    }

    public static boolean isPfamId(String text) {
        return PFAM_ID.matcher(text.toUpperCase(Locale.ROOT)).matches();
    }

    public static String interproId(String text) {
        String id = Typed.trim(text).toUpperCase(Locale.ROOT);
        if (!INTERPRO_ID.matcher(id).matches()) {
            throw new MalformedException(Quoting.quote(text) + " is not an InterPro id");
        }
        return id;
    }

    /** Without its version. */
    public static String pfamId(String text) {
        Matcher id = PFAM_ID.matcher(Typed.trim(text).toUpperCase(Locale.ROOT));
        if (!id.matches()) {
            throw new MalformedException(Quoting.quote(text) + " is not a Pfam id");
        }
        return id.group(1);
    }

    /** Also "319.0", as a column with gaps comes out of a data frame. */
    public static int number(String text) {
        try {
            return Typed.whole(text, 0, Integer.MAX_VALUE);
        } catch (NumberFormatException unclear) {
            throw new MalformedException(String.valueOf(unclear.getMessage()));
        }
    }

    public static Span span(String start, String end) {
        return new Span(number(start), number(end));
    }

    /** In upper case, without spaces or a final stop sign. */
    public static String sequence(String text) {
        String letters = Typed.trim(text);
        StringBuilder residues = new StringBuilder(letters.length());
        for (int i = 0; i < letters.length() - (letters.endsWith("*") ? 1 : 0); i++) {
            char letter = Character.toUpperCase(letters.charAt(i));
            if (AMINO_ACIDS.get(letter)) {
                residues.append(letter);
            } else if (!NearWords.isInvisible(letter)) {
                throw new MalformedException("residue %d of the sequence is %s, which is no amino acid"
                        .formatted(residues.length() + 1, Quoting.quote(String.valueOf(letter))));
            }
        }
        if (residues.isEmpty() || residues.length() > Span.LAST_POSITION) {
            throw new MalformedException("the sequence has %d residues, and must have 1 to %d"
                    .formatted(residues.length(), Span.LAST_POSITION));
        }
        return residues.toString();
    }
}
