package bio.lode.app.rest.knowledge;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.editing.IdentityCorrections;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.Corpus;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A thing is a protein, or a part of one as in {@code GRB2:SH2}. A span is written as in {@code 60-152}. */
@Path("/corpora/{corpus}/rulings")
@Tag(name = "Rulings")
@Produces(MediaType.APPLICATION_JSON)
public class RulingsResource {
    private final CorpusRequests requests;
    private final CurrentUser user;

    public record RulingEntry(String text) {}

    public record MergeRuling(
            @Nullable String kept, @Nullable String other) {}

    public record SplitRuling(
            @Nullable String thing,
            @Nullable List<String> nuggets,
            @Nullable String other,
            @Nullable String span) {}

    public record ActionSplitRuling(@Nullable List<String> nuggets) {}

    public record LocationRuling(
            @Nullable String part, @Nullable String span) {}

    public record NameRuling(
            @Nullable String part, @Nullable String name) {}

    RulingsResource(CorpusRequests requests, CurrentUser user) {
        this.requests = requests;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the merges, splits, locations and names that curators have ruled")
    public Page<RulingEntry> list(@BeanParam VersionParams version, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        return paging.of(requests.read(version, Corpus::rulings), RulingEntry::new);
    }

    @POST
    @Path("/merges")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make two proteins or parts one, or the actions of two interactions")
    public ChangeResult merge(@BeanParam ChangeParams change, @Nullable MergeRuling body) {
        user.require(Role.CURATOR);
        MergeRuling given = required(body, "a body");
        return requests.edit(
                change,
                IdentityCorrections.merge(required(given.kept(), "'kept'"), required(given.other(), "'other'")));
    }

    @POST
    @Path("/activity-merges")
    @Operation(summary = "Make each protein's activity that of its catalytic domain, wherever it has both")
    public ChangeResult mergeActivities(@BeanParam ChangeParams change) {
        user.require(Role.CURATOR);
        return requests.edit(change, IdentityCorrections.mergeActivities());
    }

    @POST
    @Path("/splits")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Say that in some interactions a protein or part is another")
    public ChangeResult split(@BeanParam ChangeParams change, @Nullable SplitRuling body) {
        user.require(Role.CURATOR);
        SplitRuling given = required(body, "a body");
        return requests.edit(
                change,
                IdentityCorrections.split(
                        required(given.thing(), "'thing'"),
                        Arguments.some("nuggets", given.nuggets()),
                        required(given.other(), "'other'"),
                        given.span()));
    }

    @POST
    @Path("/action-splits")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Say that the action of some interactions is their own")
    public ChangeResult splitAction(@BeanParam ChangeParams change, @Nullable ActionSplitRuling body) {
        user.require(Role.CURATOR);
        return requests.edit(
                change,
                IdentityCorrections.splitAction(
                        Arguments.some("nuggets", required(body, "a body").nuggets())));
    }

    @POST
    @Path("/locations")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Say where a region or site lies")
    public ChangeResult locate(@BeanParam ChangeParams change, @Nullable LocationRuling body) {
        user.require(Role.CURATOR);
        LocationRuling given = required(body, "a body");
        return requests.edit(
                change, IdentityCorrections.locate(required(given.part(), "a part"), required(given.span(), "a span")));
    }

    @POST
    @Path("/names")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename a region or site")
    public ChangeResult rename(@BeanParam ChangeParams change, @Nullable NameRuling body) {
        user.require(Role.CURATOR);
        NameRuling given = required(body, "a body");
        return requests.edit(
                change, IdentityCorrections.rename(required(given.part(), "a part"), required(given.name(), "a name")));
    }
}
