package bio.lode.corpus.internal.storage;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.engine.attribute.Attributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a curator should look at in one nugget. */
public final class NuggetFlags {
    private NuggetFlags() {}

    public static List<String> ofRate(@Nullable Rate rate, boolean bimolecular) {
        return rate == null || rate.unary() == null || bimolecular
                ? List.of()
                : List.of("it happens within one complex, so only the unary part of its rate counts");
    }

    /** From the nugget's attributes, and its claims in the order in which they were added. */
    public static List<String> of(Attributes nugget, List<Claim> claims) {
        List<String> flags = new ArrayList<>(nugget.texts(Vocabulary.NOTES));
        nugget.texts(Vocabulary.CONTRADICTION).forEach(cause -> flags.add("it can never happen: " + cause));
        if (claims.size() > 1) {
            List<Rate> rates = Claim.ratesOf(claims);
            if (rates.size() > 1) {
                flags.add("it is given the rates %s; the first stays"
                        .formatted(rates.stream().map(Rate::toString).collect(joining(" and "))));
            }
            long against = claims.stream()
                    .filter(claim -> claim.evidence().status() == Evidence.Status.CONTRADICTED)
                    .count();
            if (against > 0 && against < claims.size()) {
                flags.add("there is evidence both for and against it");
            }
        }
        return flags;
    }
}
