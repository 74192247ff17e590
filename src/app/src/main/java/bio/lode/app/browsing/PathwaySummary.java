package bio.lode.app.browsing;

import bio.lode.app.curation.Derived;
import bio.lode.app.curation.Lookups;
import bio.lode.app.report.Counted;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A pathway or collection, with how much it holds at any depth. */
public record PathwaySummary(CorpusPackage pathway, int interactions, int proteins, int forReview) {
    /** By name. */
    public static final Derived<List<PathwaySummary>> ALL = Derived.by(PathwaySummary::allOf);

    static List<PathwaySummary> allOf(Corpus corpus) {
        return corpus.packages().all().stream().map(one -> of(corpus, one)).toList();
    }

    /** The pathways with all words of a search, and in which a protein takes part if one is named. */
    public static List<CorpusPackage> matching(Corpus corpus, String search, @Nullable String protein) {
        List<CorpusPackage> found = new ArrayList<>(corpus.packages().search(search));
        if (protein != null) {
            found.retainAll(Set.copyOf(
                    corpus.packages().holding(Lookups.protein(corpus, protein).protoform())));
        }
        return found;
    }

    public static PathwaySummary of(Corpus corpus, CorpusPackage pathway) {
        Members members = corpus.packages().within(List.of(pathway));
        return new PathwaySummary(
                pathway,
                members.nuggets().size(),
                members.proteins().size(),
                members.openRecords().size());
    }

    /** "12 interactions, 3 for review" */
    public String size() {
        StringJoiner words = new StringJoiner(", ").setEmptyValue("empty");
        if (interactions > 0) {
            words.add(Counted.of(interactions, "interaction"));
        }
        if (proteins > 0) {
            words.add(Counted.of(proteins, "protein"));
        }
        if (forReview > 0) {
            words.add(forReview + " for review");
        }
        return words.toString();
    }
}
