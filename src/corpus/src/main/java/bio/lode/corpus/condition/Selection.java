package bio.lode.corpus.condition;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import org.jspecify.annotations.Nullable;

/**
 * The interactions of one mechanism, and in each the molecule of which a condition is asked. Where both partners of a
 * bond fit, both are meant.
 *
 * @param place the region or site through which that molecule acts; or its protein, for any place
 * @param sameActionAs if given, only the interactions that share this one's action
 */
public record Selection(
        Involvement activity, Entity place, @Nullable Nugget sameActionAs) {
    public Selection {
        if (!(place instanceof Entity.ProtoformNode)
                && (!(place instanceof Entity.PartNode) || activity == Involvement.BEING_MODIFIED)) {
            throw new KnowledgeException("name a protein%s, and not %s"
                    .formatted(activity == Involvement.BEING_MODIFIED ? "" : ", region or site", place.fullLabel()));
        }
    }

    public static Selection of(Involvement activity, Entity place) {
        return new Selection(activity, place, null);
    }

    /** "binding by SH2 of GRB2". */
    public String words() {
        return activity.words() + " " + place.fullLabel()
                + (sameActionAs == null
                        ? ""
                        : " with the action of '" + Sentences.briefly(sameActionAs.reaction()) + "'");
    }
}
