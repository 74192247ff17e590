package bio.lode.app.rest.modelling;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.check.Check;
import bio.lode.app.check.CheckAnswer;
import bio.lode.app.curation.Corpora;
import bio.lode.app.modelling.LimitedRun;
import bio.lode.app.modelling.Models;
import bio.lode.app.rest.ApiJobs;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.JobEntry;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.ScriptParams;
import bio.lode.app.rest.VersionParams;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.kappa.script.Assumption;
import bio.lode.kappa.script.Script;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/corpora")
@Tag(name = "Analysis")
@Produces(MediaType.APPLICATION_JSON)
public class AnalysisResource {
    private final CorpusRequests requests;
    private final Corpora corpora;
    private final ApiJobs jobs;
    private final CurrentUser user;

    AnalysisResource(CorpusRequests requests, Corpora corpora, ApiJobs jobs, CurrentUser user) {
        this.requests = requests;
        this.corpora = corpora;
        this.jobs = jobs;
        this.user = user;
    }

    @GET
    @Path("/{corpus}/check")
    @Operation(summary = "Find a model's dead rules, map it, or ask what it can reach")
    @Produces({MediaType.APPLICATION_JSON, Replies.TEXT})
    @APIResponse(
            responseCode = "200",
            description = "The view that was asked for",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = CheckAnswer.class)),
                @Content(mediaType = Replies.TEXT)
            })
    public Response check(
            @BeanParam VersionParams version, @BeanParam ScriptParams script, @BeanParam CheckParams asked) {
        user.requireReaderOf(version.corpus);
        return asked.answer(() -> requests.readForModel(
                version, script, corpus -> Check.of(corpus, script.modelIn(corpus), script.assumptions())));
    }

    @POST
    @Path("/{corpus}/simulations")
    @Operation(summary = "Start to simulate a model")
    @APIResponseSchema(value = JobEntry.class, responseCode = "202")
    public Response simulate(
            @BeanParam VersionParams version, @BeanParam ScriptParams script, @BeanParam RunParams choices) {
        user.require(Role.READER);
        user.requireReaderOf(version.corpus);
        LimitedRun run = choices.run();
        Set<Assumption> assumptions = script.assumptions();
        CommitInfo commit = requests.commit(version);
        return jobs.startAlone(SimulationJobs.TITLE, progress -> {
            progress.report("Writing the script", null);
            Script written = corpora.readForModel(
                    version.corpus,
                    commit,
                    script.model,
                    corpus -> Models.script(corpus, script.modelIn(corpus), assumptions));
            return SimulationJobs.productOf(
                    Objects.requireNonNullElse(script.model, version.corpus),
                    run.plan(),
                    run.run(Models.runnable(written, "the script"), progress),
                    ModelsResource.warningsOf(written));
        });
    }
}
