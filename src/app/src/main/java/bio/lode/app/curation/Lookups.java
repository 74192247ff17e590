package bio.lode.app.curation;

import bio.lode.app.Refusal;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Mechanisms;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.review.OpenRecord;
import java.util.function.Supplier;

/** Finds what a user names, and refuses it as {@link Refusal.Kind#MISSING missing} if it is not there. */
public final class Lookups {
    private Lookups() {}

    public static Nugget nugget(Corpus corpus, String id) {
        return found(() -> Things.nugget(corpus, id));
    }

    public static Anatomy protein(Corpus corpus, String name) {
        return corpus.protein(name).orElseThrow(() -> noProtein(name));
    }

    public static IndexedProtein protein(CorpusIndex index, String name) {
        return index.protein(name).orElseThrow(() -> noProtein(name));
    }

    private static Refusal noProtein(String name) {
        return new Refusal(Refusal.Kind.MISSING, "the corpus has no protein '" + name + "'");
    }

    public static Entity entity(Corpus corpus, String name) {
        return found(() -> Things.entity(corpus, name));
    }

    public static Model model(Corpus corpus, String name) {
        return found(() -> corpus.model(name));
    }

    /** A pathway or collection, by id or name. */
    public static CorpusPackage corpusPackage(Corpus corpus, String name) {
        return corpus.packages()
                .find(name)
                .orElseGet(() -> found(() -> corpus.packages().get(name)));
    }

    public static OpenRecord openRecord(Corpus corpus, String id) {
        return found(() -> corpus.reviewList().get(id));
    }

    public static DomainMechanism mechanism(Corpus corpus, String name) {
        return corpus.mechanisms().all().stream()
                .map(Mechanisms.Known::mechanism)
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.MISSING, "there is no mechanism " + name + " ('lode mechanism list' names them)"));
    }

    private static <T> T found(Supplier<T> search) {
        try {
            return search.get();
        } catch (KnowledgeException | Refusal absent) {
            throw new Refusal(Refusal.Kind.MISSING, String.valueOf(absent.getMessage()), absent);
        }
    }
}
