package bio.lode.corpus.nugget;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.engine.hierarchy.GraphId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fact of a corpus, with everything that was said in its support.
 *
 * @param rate the first that was given
 * @param descriptions the sources' own sentences
 * @param evidence in the order in which it was added
 * @param flags what a curator should look at
 * @param contradictory whether it asks for something and its opposite, as can turn out once regions are identified
 */
public record Nugget(
        GraphId id,
        Reaction reaction,
        String sentence,
        @Nullable Rate rate,
        List<String> descriptions,
        List<Evidence> evidence,
        List<Flag.OfNugget> flags,
        boolean contradictory) {

    public List<String> flagTexts() {
        return flags.stream().map(Flag::text).toList();
    }

    public List<String> publications() {
        return evidence.stream()
                .filter(one -> one.status() != Evidence.Status.CONTRADICTED)
                .flatMap(one -> one.publications().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The conditions that come from a domain's mechanism and that no source states, in words. */
    public List<String> inferred() {
        List<String> inferred = new ArrayList<>();
        for (Molecule molecule : reaction.molecules()) {
            molecule.parts().stream()
                    .filter(Molecule.PartTest::inferred)
                    .forEach(test -> inferred.add(test.part().fullLabel()));
            molecule.states().stream()
                    .filter(Molecule.StateTest::inferred)
                    .forEach(test -> inferred.add(test.state().place() + " "
                            + StateWords.of(test.state().name()).adjective(test.on())));
        }
        return inferred;
    }

    /** Whether all of its evidence says that it does not happen. */
    public boolean isRefuted() {
        return evidence.stream().allMatch(one -> one.status() == Evidence.Status.CONTRADICTED);
    }
}
