package bio.lode.app.rest.knowledge;

import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A nugget in a list.
 *
 * @param kind binding, unbinding or modification
 * @param proteins the accessions of those that act, an enzyme first
 * @param rate null for the model's default
 */
public record NuggetEntry(
        String id,
        String kind,
        String sentence,
        List<String> proteins,
        @Nullable String rate,
        List<String> publications,
        List<String> flags) {
    static NuggetEntry of(Nugget nugget) {
        return new NuggetEntry(
                nugget.id().name(),
                nugget.reaction() instanceof Reaction.OfBond bond
                        ? (bond.forms() ? "binding" : "unbinding")
                        : "modification",
                nugget.sentence(),
                nugget.reaction().molecules().stream()
                        .map(molecule -> molecule.protoform().accession())
                        .toList(),
                Objects.toString(nugget.rate(), null),
                nugget.publications(),
                nugget.flagTexts());
    }
}
