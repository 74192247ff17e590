package bio.lode.app.browsing;

import bio.lode.corpus.packaging.CorpusPackage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pathway or collection as programs read it.
 *
 * @param nuggets like the other two counts, at any depth
 * @param proteins those that are members themselves
 */
public record PathwayEntry(
        String id,
        String name,
        String kind,
        @Nullable String description,
        @Nullable String source,
        List<String> parents,
        List<String> children,
        int nuggets,
        int proteins,
        int forReview) {

    public static PathwayEntry of(PathwaySummary summary) {
        CorpusPackage pathway = summary.pathway();
        return new PathwayEntry(
                pathway.id(),
                pathway.name(),
                pathway.kind().toString(),
                pathway.description(),
                pathway.source(),
                pathway.parents(),
                pathway.children(),
                summary.interactions(),
                summary.proteins(),
                summary.forReview());
    }
}
