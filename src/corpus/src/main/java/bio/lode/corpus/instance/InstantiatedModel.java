package bio.lode.corpus.instance;

import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import java.util.List;

/**
 * All that a script is written from. It is immutable, and every list is in an order that depends on content alone.
 *
 * @param contentDigest the name of what the corpus said, by which its version can be found again
 * @param nuggets those that are realised for at least one combination of products
 * @param warnings what the definitions leave in doubt
 */
public record InstantiatedModel(
        Model settings,
        String contentDigest,
        List<Protein> proteins,
        List<RealisedNugget> nuggets,
        List<Omission> omissions,
        List<Species> initialConditions,
        List<Observed> observables,
        List<String> warnings) {

    public record RealisedNugget(Nugget nugget, Realisation realisation) {}

    public record Species(long count, Molecule molecule, Realisation realisation) {}

    public record Observed(String name, Molecule molecule, Realisation realisation) {}
}
