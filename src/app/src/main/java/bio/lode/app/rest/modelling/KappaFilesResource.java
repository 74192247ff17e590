package bio.lode.app.rest.modelling;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.check.Check;
import bio.lode.app.check.CheckAnswer;
import bio.lode.app.files.KappaFile;
import bio.lode.app.files.Source;
import bio.lode.app.modelling.LimitedRun;
import bio.lode.app.rest.ApiJobs;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.JobEntry;
import bio.lode.app.rest.Replies;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** For Kappa files that belong to no corpus. */
@Path("/kappa")
@Tag(name = "Analysis")
@Produces(MediaType.APPLICATION_JSON)
public class KappaFilesResource {
    private final ApiJobs jobs;
    private final CurrentUser user;

    KappaFilesResource(ApiJobs jobs, CurrentUser user) {
        this.jobs = jobs;
        this.user = user;
    }

    @POST
    @Path("/checks")
    @Operation(summary = "Check the Kappa file that is the body")
    @Produces({MediaType.APPLICATION_JSON, Replies.TEXT})
    @APIResponse(
            responseCode = "200",
            description = "The view that was asked for",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = CheckAnswer.class)),
                @Content(mediaType = Replies.TEXT)
            })
    public Response check(@BeanParam FileParams file, @BeanParam CheckParams asked, InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        Source source = file.small(body);
        return asked.answer(() -> Check.of(KappaFile.read(source)));
    }

    @POST
    @Path("/simulations")
    @Operation(summary = "Start to simulate the Kappa file that is the body")
    @APIResponseSchema(value = JobEntry.class, responseCode = "202")
    public Response simulate(@BeanParam FileParams file, @BeanParam RunParams choices, InputStream body)
            throws IOException {
        user.require(Role.READER);
        LimitedRun run = choices.run();
        Source source = file.small(body);
        return jobs.startAlone(
                SimulationJobs.TITLE,
                progress -> SimulationJobs.productOf(
                        source.name(), run.plan(), run.run(KappaFile.read(source), progress), List.of()));
    }
}
