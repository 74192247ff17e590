package bio.lode.corpus.internal.aggregation;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.NuggetFlags;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The claims that one aggregation adds to a nugget that exists. They are written together, at its end. */
final class Support {
    private final List<Claim> claims;
    private final Set<Claim> substances = Tables.set();
    private final List<Value> added = new ArrayList<>();
    private final Set<Rate> rates;
    private final Set<Boolean> stances = new HashSet<>();
    private Attributes attributes;
    private long lastSequence;

    Support(Attributes stored) {
        attributes = stored;
        claims = new ArrayList<>(Claim.allOf(stored));
        rates = new HashSet<>(Claim.ratesOf(claims));
        for (Claim claim : claims) {
            substances.add(claim.substance());
            stances.add(claim.evidence().status() == Evidence.Status.CONTRADICTED);
            lastSequence = claim.sequence();
        }
    }

    /** Two drawings of one nugget together: a condition stays inferred only while no statement states it. */
    static Attributes joined(Attributes nugget, Attributes drawn) {
        ValueSet stated = nugget.get(Vocabulary.INFERRED).difference(drawn.get(Vocabulary.INFERRED));
        return nugget.difference(Attributes.of(Vocabulary.INFERRED, stated))
                .with(Vocabulary.NOTES, drawn.get(Vocabulary.NOTES));
    }

    /**
     * Adds the claims that are new, and says whether any was. New flags go to {@code flags}.
     *
     * @param latest whether they come after all others, whatever the clock says
     */
    boolean add(List<Claim> offered, boolean latest, Attributes drawn, List<String> flags) {
        int before = claims.size();
        boolean disagrees = false;
        for (Claim claim : offered) {
            if (substances.add(claim.substance())) {
                Claim placed = latest ? claim.at(Math.max(claim.sequence(), lastSequence + 1)) : claim;
                lastSequence = Math.max(lastSequence, placed.sequence());
                claims.add(placed);
                added.add(placed.toValue());
                disagrees |= rates.addAll(Claim.ratesOf(List.of(claim))) && rates.size() == 2;
                disagrees |= stances.add(claim.evidence().status() == Evidence.Status.CONTRADICTED);
            }
        }
        ValueSet notes = drawn.get(Vocabulary.NOTES).difference(attributes.get(Vocabulary.NOTES));
        attributes = joined(attributes, drawn);
        flags.addAll(NuggetFlags.of(Attributes.of(Vocabulary.NOTES, notes), disagrees ? claims : List.of()));
        return claims.size() > before;
    }

    Attributes attributes() {
        return attributes.with(Vocabulary.CLAIMS, ValueSet.of(added));
    }
}
