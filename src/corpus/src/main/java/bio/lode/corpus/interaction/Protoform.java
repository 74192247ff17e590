package bio.lode.corpus.interaction;

import bio.lode.corpus.internal.words.Accessions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any product of one gene that meets the conditions (thesis 4.1). Which products those are is settled by instantiation.
 *
 * @param id a UniProt accession, perhaps of an isoform or chain; any other id makes an ungrounded protoform
 * @param xrefs each as {@code database:id}
 */
public record Protoform(
        String id, @Nullable String symbol, List<String> synonyms, List<String> xrefs, Conditions conditions)
        implements Conditioned<Protoform> {

    public Protoform {
        id = Accessions.normalised(Texts.required(id, "a protein's id"));
        symbol = Texts.optional(symbol);
        synonyms = Texts.set(synonyms);
        xrefs = Texts.set(xrefs);
    }

    public static Protoform of(String id) {
        return new Protoform(id, null, List.of(), List.of(), Conditions.NONE);
    }

    public static Protoform of(String id, String symbol) {
        return new Protoform(id, symbol, List.of(), List.of(), Conditions.NONE);
    }

    public Protoform with(Region region) {
        return withConditions(conditions.with(region));
    }

    public Protoform with(Site site) {
        return withConditions(conditions.with(site));
    }

    @Override
    public Protoform withConditions(Conditions newConditions) {
        return new Protoform(id, symbol, synonyms, xrefs, newConditions);
    }

    /** The protein acting as a whole, or through a part that is not known. */
    public Actor asActor() {
        return new Actor(this, null, null, null);
    }

    public Actor through(Region region) {
        return new Actor(this, region, null, null);
    }

    public Actor through(Site site) {
        return new Actor(this, null, site, null);
    }
}
