package bio.lode.importers.chemistry.internal;

import bio.lode.engine.text.internal.Typed;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The names of the 20 amino acids. A word is never taken for a run of one-letter codes. */
public final class AminoAcidNames {
    private static final String NAMES = """
            A Ala alanine,C Cys cysteine,D Asp aspartate aspartic-acid,E Glu glutamate glutamic-acid,\
            F Phe phenylalanine,G Gly glycine,H His histidine,I Ile isoleucine,K Lys lysine,L Leu leucine,\
            M Met methionine,N Asn asparagine,P Pro proline,Q Gln glutamine,R Arg arginine,S Ser serine,\
            T Thr threonine,V Val valine,W Trp tryptophan,Y Tyr tyrosine""";
    private static final Map<String, String> LETTERS = new TreeMap<>();

    static {
        for (String aminoAcid : NAMES.split(",", -1)) {
            for (String name : aminoAcid.split(" ", -1)) {
                LETTERS.put(name.replace('-', ' ').toLowerCase(Locale.ROOT), aminoAcid.substring(0, 1));
            }
        }
    }

    private AminoAcidNames() {}

    /** The one-letter code for {@code Y}, {@code Tyr} or {@code tyrosine}, in any letter case. */
    public static Optional<String> letter(String name) {
        return Optional.ofNullable(LETTERS.get(Typed.trim(name).toLowerCase(Locale.ROOT)));
    }

    /** The names that are written out, in lower case. */
    static Stream<String> inFull() {
        return LETTERS.keySet().stream().filter(name -> name.length() > 3);
    }
}
