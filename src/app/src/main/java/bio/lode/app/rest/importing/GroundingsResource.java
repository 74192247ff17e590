package bio.lode.app.rest.importing;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.grounding.CorpusGrounder;
import bio.lode.app.rest.ApiJobs;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.JobEntry;
import bio.lode.app.rest.JobProduct;
import bio.lode.app.rest.JobResult.GroundingResult;
import bio.lode.corpus.grounding.Grounded;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora/{corpus}/groundings")
@Tag(name = "Reference data")
@Produces(MediaType.APPLICATION_JSON)
public class GroundingsResource {
    private final CorpusRequests requests;
    private final ApiJobs jobs;
    private final CorpusGrounder grounder;
    private final CurrentUser user;

    GroundingsResource(CorpusRequests requests, ApiJobs jobs, CorpusGrounder grounder, CurrentUser user) {
        this.requests = requests;
        this.jobs = jobs;
        this.grounder = grounder;
        this.user = user;
    }

    @POST
    @Operation(
            summary =
                    "Start to add names, sequences and domains to the proteins that lack them, or with refresh to all")
    @APIResponseSchema(value = JobEntry.class, responseCode = "202")
    public Response start(
            @BeanParam ChangeParams change,
            @QueryParam("refresh") @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable String refresh) {
        user.require(Role.CURATOR);
        CommitRequest request = requests.request(change);
        boolean afresh = Arguments.flag("refresh", refresh);
        return jobs.start("Ground " + request.corpus(), ApiJobs.NO_FILE, ApiJobs.NO_FILE, progress -> {
            progress.report("Looking the proteins up", null);
            Changed<CorpusGrounder.Result> changed =
                    grounder.ground(request, afresh, () -> progress.report("Finishing", null));
            Grounded grounded = changed.result().grounded();
            return JobProduct.of(new GroundingResult(
                    ChangeResult.commitOf(changed),
                    Stream.of(
                                    changed.result().serviceWarnings(),
                                    grounded.flags(),
                                    changed.result().advice())
                            .flatMap(List::stream)
                            .toList(),
                    grounded.changed(),
                    grounded.pending()));
        });
    }
}
