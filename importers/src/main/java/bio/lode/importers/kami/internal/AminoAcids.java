package bio.lode.importers.kami.internal;

import bio.lode.importers.json.internal.JsonValue;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reads one amino acid. A word is never taken for a run of one-letter codes. */
final class AminoAcids {
    private static final String NAMES = """
            A Ala alanine,C Cys cysteine,D Asp aspartate aspartic-acid,E Glu glutamate glutamic-acid,\
            F Phe phenylalanine,G Gly glycine,H His histidine,I Ile isoleucine,K Lys lysine,L Leu leucine,\
            M Met methionine,N Asn asparagine,P Pro proline,Q Gln glutamine,R Arg arginine,S Ser serine,\
            T Thr threonine,V Val valine,W Trp tryptophan,Y Tyr tyrosine""";
    private static final Map<String, String> LETTERS = new HashMap<>();

    static {
        for (String aminoAcid : NAMES.split(",", -1)) {
            for (String name : aminoAcid.split(" ", -1)) {
                LETTERS.put(name.replace('-', ' ').toLowerCase(Locale.ROOT), aminoAcid.substring(0, 1));
            }
        }
    }

    private AminoAcids() {}

    static String letter(JsonValue value) {
        String letter = value.isText() ? LETTERS.get(value.word().toLowerCase(Locale.ROOT)) : null;
        if (letter == null) {
            throw value.expected("one of the 20 amino acids, such as \"Y\" or \"Tyr\" (for a choice, [\"S\", \"T\"])");
        }
        return letter;
    }
}
