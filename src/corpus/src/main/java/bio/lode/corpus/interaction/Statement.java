package bio.lode.corpus.interaction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interaction as one source states it. A corpus keeps every statement word for word; those that say the same thing
 * share one nugget.
 *
 * @param description the source's own sentence
 * @param annotation a curator's note
 * @param evidence never empty
 */
public record Statement(
        Interaction interaction,
        @Nullable Rate rate,
        @Nullable String description,
        @Nullable String annotation,
        List<Evidence> evidence) {

    public Statement {
        description = Texts.optional(description);
        annotation = Texts.optional(annotation);
        evidence = evidence.isEmpty() ? List.of(Evidence.UNSOURCED) : List.copyOf(evidence);
    }

    public static Statement of(Interaction interaction) {
        return new Statement(interaction, null, null, null, List.of());
    }

    public Statement withRate(Rate newRate) {
        return new Statement(interaction, newRate, description, annotation, evidence);
    }

    /** Replaces the evidence. */
    public Statement withEvidence(Evidence... newEvidence) {
        return new Statement(interaction, rate, description, annotation, List.of(newEvidence));
    }
}
