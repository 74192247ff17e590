package bio.lode.corpus.internal.index;

import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * As much of a nugget as it takes to order it, count it and put it on a map.
 *
 * @param evidence how many pieces it has
 * @param ends null if the enzyme is unknown, or all evidence is against the nugget
 */
public record IndexedNugget(
        GraphId id,
        String sentence,
        int evidence,
        List<Flag.OfNugget> flags,
        @Nullable ActionEnds ends) {
    static IndexedNugget of(Nugget nugget) {
        return new IndexedNugget(
                nugget.id(),
                nugget.sentence(),
                nugget.evidence().size(),
                List.copyOf(nugget.flags()),
                ActionEnds.of(nugget));
    }
}
