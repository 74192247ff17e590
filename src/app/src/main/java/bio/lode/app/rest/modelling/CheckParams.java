package bio.lode.app.rest.modelling;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.Refusal;
import bio.lode.app.check.Check;
import bio.lode.app.check.CheckAnswer;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.Replies;
import bio.lode.kappa.analysis.Dot;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The {@code @BeanParam} that says what a check is to give. Without a view, it gives the rules that can never fire. */
public final class CheckParams {
    private enum CheckView {
        DEAD_RULES,
        CONTACT_MAP,
        INFLUENCE_MAP,
        REACH
    }

    @QueryParam("view")
    @DefaultValue("dead-rules")
    @Parameter(description = "dead-rules, contact-map, influence-map or reach.")
    String view = "dead-rules";

    @QueryParam("question")
    @Parameter(description = "For reach: a Kappa pattern, or words such as 'GRB2 bound to EGFR'.")
    @Nullable
    String question;

    @QueryParam("around")
    @Parameter(description = "For a map: only the part around this protein.")
    @Nullable
    String around;

    @QueryParam("byRule")
    @Parameter(
            description = "For the influence map: between rules, not between interactions.",
            schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String byRule;

    @QueryParam("dot")
    @Parameter(
            description = "For a map: in Graphviz's DOT language, not as JSON.",
            schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String dot;

    /** Refuses parameters that do not fit the view before it does the work. */
    Response answer(Supplier<Check> work) {
        CheckView chosen = Arguments.choice("view", view, CheckView.class);
        boolean inDot = Arguments.flag("dot", dot);
        boolean ofRules = Arguments.flag("byRule", byRule);
        boolean isMap = chosen == CheckView.CONTACT_MAP || chosen == CheckView.INFLUENCE_MAP;
        if (!isMap && (inDot || around != null)) {
            throw new Refusal("dot and around need the view contact-map or influence-map");
        }
        if (ofRules && chosen != CheckView.INFLUENCE_MAP) {
            throw new Refusal("byRule needs the view influence-map");
        }
        if ((question != null) != (chosen == CheckView.REACH)) {
            throw new Refusal("the view reach needs a question, and no other view takes one");
        }
        Check check = work.get();
        Object answer = switch (chosen) {
            case DEAD_RULES -> CheckAnswer.of(check);
            case CONTACT_MAP -> inDot ? Dot.of(check.contactMap(around)) : CheckAnswer.of(check.contactMap(around));
            case INFLUENCE_MAP ->
                inDot
                        ? Dot.of(check.influenceMap(around, ofRules))
                        : CheckAnswer.of(check.influenceMap(around, ofRules));
            case REACH -> CheckAnswer.of(check.reach(required(question, "a question")));
        };
        return Response.ok(answer, inDot ? Replies.TEXT : MediaType.APPLICATION_JSON)
                .build();
    }
}
