package bio.lode.app.editing;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Things;
import bio.lode.app.report.Counted;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Curation;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.text.internal.NearWords;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The edits of what is one thing and what is two, and of regions and sites. {@link Things} finds what they name. */
public final class IdentityCorrections {
    private static final Pattern SPAN = Pattern.compile("\\s*([0-9]{1,9})\\s*(?:\\p{Pd}|\\.\\.)\\s*([0-9]{1,9})\\s*");

    private IdentityCorrections() {}

    /** Of two proteins, regions, sites, residues or states; or of the actions of two nuggets. */
    public static CorpusEdit merge(String kept, String absorbed) {
        return (corpus, curation) -> {
            Optional<Nugget> nugget = Things.findNugget(corpus, kept);
            if (nugget.isPresent()) {
                Nugget other = Things.nugget(corpus, absorbed);
                String message = "Merge the actions of " + Descriptions.quoted(nugget.get()) + " and "
                        + Descriptions.quoted(other);
                return Attempt.kept(curation.mergeActions(nugget.get().id(), other.id()), message);
            }
            return merge(Things.entity(corpus, kept), Things.entity(corpus, absorbed))
                    .apply(corpus, curation);
        };
    }

    public static CorpusEdit merge(Entity kept, Entity absorbed) {
        return (corpus, curation) -> Attempt.kept(
                curation.merge(kept, absorbed), "Merge " + absorbed.fullLabel() + " into " + kept.fullLabel());
    }

    public static CorpusEdit mergeActivities() {
        return (corpus, curation) -> Attempt.kept(
                curation.mergeActivities(), "Merge the activities of proteins into those of their domains");
    }

    public static CorpusEdit splitAction(List<String> ids) {
        return (corpus, curation) -> {
            List<GraphId> nuggets = nuggets(corpus, ids);
            return Attempt.kept(
                    curation.splitAction(nuggets),
                    "Split off the action in " + Counted.of(nuggets.size(), "interaction"));
        };
    }

    /**
     * Says that in some nuggets a thing is another.
     *
     * @param other its accession, position or name
     * @param span where the other lies, if it is a region or site
     */
    public static CorpusEdit split(String thing, List<String> ids, String other, @Nullable String span) {
        return (corpus, curation) -> {
            List<GraphId> nuggets = nuggets(corpus, ids);
            return split(Things.entity(corpus, thing), nuggets, other, span).apply(corpus, curation);
        };
    }

    public static CorpusEdit split(Entity entity, List<GraphId> nuggets, String other, @Nullable String span) {
        return (corpus, curation) -> Attempt.kept(
                splitOff(curation, entity, nuggets, other, span),
                "Split " + entity.fullLabel() + " in " + Counted.of(nuggets.size(), "interaction"));
    }

    /** The span is written as in 60-152. */
    public static CorpusEdit locate(String name, String span) {
        return (corpus, curation) ->
                locate(Things.part(corpus, name), span(span)).apply(corpus, curation);
    }

    public static CorpusEdit locate(Entity.PartNode part, Span span) {
        return (corpus, curation) ->
                Attempt.kept(curation.locate(part, span), "Locate " + part.fullLabel() + " at " + span);
    }

    public static CorpusEdit rename(String name, String newName) {
        return (corpus, curation) -> rename(Things.part(corpus, name), newName).apply(corpus, curation);
    }

    private static CorpusEdit rename(Entity.PartNode part, String newName) {
        return (corpus, curation) ->
                Attempt.kept(curation.rename(part, newName), "Rename " + part.fullLabel() + " to " + newName.strip());
    }

    private static List<GraphId> nuggets(Corpus corpus, List<String> ids) {
        return ids.stream().map(id -> Things.nugget(corpus, id).id()).distinct().toList();
    }

    private static List<String> splitOff(
            Curation curation, Entity entity, List<GraphId> nuggets, String other, @Nullable String span) {
        if (entity instanceof Entity.PartNode part) {
            return curation.split(
                    part,
                    nuggets,
                    new Descriptor(List.of(other), List.of(), List.of(), span == null ? null : span(span), null));
        }
        if (span != null) {
            throw new Refusal("only a region or site takes a span");
        }
        if (entity instanceof Entity.ResidueNode residue) {
            return curation.split(residue, nuggets, Things.position(other, residue));
        }
        return entity instanceof Entity.StateNode state
                ? curation.split(state, nuggets, other)
                : curation.split(entity.protoform(), nuggets, other);
    }

    private static Span span(String text) {
        Matcher span = SPAN.matcher(NearWords.plainLetters(text));
        if (!span.matches()) {
            throw new Refusal("'" + text + "' is no span; write its first and last position, as in 60-152");
        }
        return new Span(Integer.parseInt(span.group(1)), Integer.parseInt(span.group(2)));
    }
}
