package bio.lode.app.rest.knowledge;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.conditions.ConditionRequest;
import bio.lode.app.conditions.ConditionRequest.Verb;
import bio.lode.app.conditions.NamedSelection;
import bio.lode.app.curation.AtHead;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.DryRunParam;
import bio.lode.corpus.condition.Amendment;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Edits of a whole mechanism. */
@Path("/corpora/{corpus}/conditions")
@Tag(name = "Conditions")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class ConditionsResource {
    private final Corpora corpora;
    private final CorpusRequests requests;
    private final CurrentUser user;

    /** Just one of the four places is given. The action is a nugget's id. */
    public record MechanismCondition(
            @Nullable String condition,
            @Nullable String bindingsBy,
            @Nullable String unbindingsBy,
            @Nullable String modificationsBy,
            @Nullable String modificationsOf,
            @Nullable String action) {}

    /** A dry run gives as {@code previewed} the head that it saw; pass that as {@code head} to store just what it showed. */
    public record ConditionChanged(
            @Nullable String commit,
            List<String> warnings,
            @Nullable String previewed,
            String summary,
            int selected,
            List<ChangedNugget> changes,
            List<UnchangedNugget> contradicted,
            List<UnchangedNugget> retained,
            String laterImports) {}

    public record ChangedNugget(String nugget, List<String> before, String after, int evidence) {}

    public record UnchangedNugget(String nugget, String sentence, String reason) {}

    ConditionsResource(Corpora corpora, CorpusRequests requests, CurrentUser user) {
        this.corpora = corpora;
        this.requests = requests;
        this.user = user;
    }

    @POST
    @Path("/requirements")
    @Operation(summary = "Add a condition to all interactions of one mechanism, now and in later imports")
    public ConditionChanged require(
            @BeanParam ChangeParams change,
            @BeanParam DryRunParam dryRun,
            @QueryParam("exemptContradicted") @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable
                    String exempt,
            @Nullable MechanismCondition body) {
        user.require(Role.CURATOR);
        return edit(
                Arguments.flag("exemptContradicted", exempt) ? Verb.REQUIRE_WHERE_POSSIBLE : Verb.REQUIRE,
                change,
                dryRun,
                body);
    }

    @POST
    @Path("/drops")
    @Operation(summary = "Drop a condition from all interactions of one mechanism")
    public ConditionChanged drop(
            @BeanParam ChangeParams change, @BeanParam DryRunParam dryRun, @Nullable MechanismCondition body) {
        user.require(Role.CURATOR);
        return edit(Verb.DROP, change, dryRun, body);
    }

    private ConditionChanged edit(
            Verb verb, ChangeParams change, DryRunParam dryRun, @Nullable MechanismCondition body) {
        MechanismCondition given = required(body, "a body");
        List<NamedSelection> mechanisms = NamedSelection.given(
                given.bindingsBy(),
                given.unbindingsBy(),
                given.modificationsBy(),
                given.modificationsOf(),
                given.action());
        if (mechanisms.size() != 1) {
            throw new Refusal(
                    "name the mechanism with one of bindingsBy, unbindingsBy, modificationsBy and modificationsOf");
        }
        ConditionRequest edit =
                new ConditionRequest(verb, mechanisms.get(0), required(given.condition(), "a condition"));
        CommitRequest request = requests.request(change);
        if (dryRun.isSet()) {
            AtHead<Amendment> preview = edit.preview(corpora, request.corpus(), request.branch());
            return answer(null, preview.head(), preview.value());
        }
        Changed<Amendment> changed = edit.commit(corpora, request);
        return answer(ChangeResult.commitOf(changed), null, changed.result());
    }

    private static ConditionChanged answer(@Nullable String commit, @Nullable String previewed, Amendment amendment) {
        return new ConditionChanged(
                commit,
                amendment.warnings(),
                previewed,
                amendment.summary(),
                amendment.selected(),
                amendment.changes().stream()
                        .map(one -> new ChangedNugget(one.nugget().name(), one.before(), one.after(), one.evidence()))
                        .toList(),
                unchanged(amendment.contradicted()),
                unchanged(amendment.retained()),
                amendment.laterImports());
    }

    private static List<UnchangedNugget> unchanged(List<Amendment.Unchanged> all) {
        return all.stream()
                .map(one -> new UnchangedNugget(one.nugget().name(), one.sentence(), one.reason()))
                .toList();
    }
}
