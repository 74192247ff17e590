package bio.lode.app.transfer;

import bio.lode.app.Refusal;
import bio.lode.engine.text.internal.Typed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a curator asks to be copied, by the names of things.
 *
 * @param source a protein, or a part as in {@code GRB2:SH2}
 * @param target an accession or gene symbol
 * @param organism that of the target, by name or taxon number, where a symbol does not tell
 * @param partners for a partner of the source, the protein that takes its place; itself, to keep it
 * @param partnersBySymbol whether each other partner gives way to the protein of its symbol in the target's organism
 * @param excluded the ids of nuggets
 */
public record TransferRequest(
        String fromCorpus,
        String fromBranch,
        String source,
        String target,
        @Nullable String organism,
        Map<String, String> partners,
        boolean partnersBySymbol,
        boolean sameNumbering,
        Set<String> excluded) {

    /** Reads pairs such as {@code GRB2=Q60631}, and skips blank ones. */
    public static Map<String, String> partnersIn(List<String> pairs) {
        Map<String, String> partners = new LinkedHashMap<>();
        for (String pair : pairs.stream().filter(text -> !text.isBlank()).toList()) {
            String[] sides = pair.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new Refusal("'" + Typed.trim(pair) + "' is no pair of proteins; write it as in GRB2=Q60631");
            }
            if (partners.put(Typed.trim(sides[0]), Typed.trim(sides[1])) != null) {
                throw new Refusal("the partner " + Typed.trim(sides[0]) + " is named twice");
            }
        }
        return partners;
    }
}
