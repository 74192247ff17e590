package bio.lode.app.rest.modelling;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.Lookups;
import bio.lode.app.editing.Removals;
import bio.lode.app.modelling.Models;
import bio.lode.app.report.Counted;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.ScriptParams;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.model.Model;
import bio.lode.importers.model.ModelReader;
import bio.lode.importers.model.ModelWriter;
import bio.lode.kappa.script.Script;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora")
@Tag(name = "Models")
@Produces(MediaType.APPLICATION_JSON)
public class ModelsResource {
    private final CorpusRequests requests;
    private final Models models;
    private final CurrentUser user;

    public record ModelEntry(String name, @Nullable String description) {}

    ModelsResource(CorpusRequests requests, Models models, CurrentUser user) {
        this.requests = requests;
        this.models = models;
        this.user = user;
    }

    @GET
    @Path("/{corpus}/models")
    @Operation(summary = "List the models, by name")
    public Page<ModelEntry> list(@BeanParam VersionParams version, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        return paging.of(
                requests.read(version, Corpus::models), model -> new ModelEntry(model.name(), model.description()));
    }

    @GET
    @Path("/{corpus}/models/{name}")
    @Operation(summary = "Get a model, as the JSON that sets one")
    @APIResponse(
            responseCode = "200",
            description = "The model",
            content = @Content(schema = @Schema(ref = "ModelFile")))
    public Response get(@BeanParam VersionParams version, @PathParam("name") String name) throws IOException {
        user.requireReaderOf(version.corpus);
        Model model = requests.read(version, corpus -> Lookups.model(corpus, name));
        return Replies.text(MediaType.APPLICATION_JSON, out -> ModelWriter.write(model, out))
                .build();
    }

    @PUT
    @Path("/{corpus}/models/{name}")
    @Operation(summary = "Make or replace a model; the body is its JSON")
    public ChangeResult set(
            @BeanParam ChangeParams change,
            @PathParam("name") String name,
            @BeanParam FileParams file,
            InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        Model model = file.small(body).parse(input -> ModelReader.read(input, name));
        Changed<Script> changed = models.save(requests.request(change), name, (corpus, before) -> model);
        return new ChangeResult(ChangeResult.commitOf(changed), warningsOf(changed.result()));
    }

    @DELETE
    @Path("/{corpus}/models/{name}")
    @Operation(summary = "Remove a model")
    public ChangeResult remove(@BeanParam ChangeParams change, @PathParam("name") String name) {
        user.require(Role.CURATOR);
        return requests.edit(change, Removals.ofModel(name));
    }

    @GET
    @Path("/{corpus}/script")
    @Operation(summary = "Download the Kappa script of a model, or of the whole corpus")
    @Produces(Replies.TEXT)
    public Response script(@BeanParam VersionParams version, @BeanParam ScriptParams script) {
        user.requireReaderOf(version.corpus);
        Script written = requests.readForModel(
                version, script, corpus -> Models.script(corpus, script.modelIn(corpus), script.assumptions()));
        return Response.ok(written.text())
                .header("Lode-Warnings", warningsOf(written).size())
                .build();
    }

    /** What a reader of the script could otherwise miss. */
    static List<String> warningsOf(Script script) {
        List<String> warnings = new ArrayList<>(script.warnings());
        if (script.unrealised() > 0) {
            warnings.add("no rule is written for " + Counted.of(script.unrealised(), "interaction")
                    + "; the check says why");
        }
        if (!script.deadRules().isEmpty()) {
            warnings.add(script.deadRules().size() + " of " + Counted.of(script.ruleCount(), "rule")
                    + " can never fire; the check says why");
        }
        if (!script.idleInputs().isEmpty()) {
            warnings.add("it waits for " + Counted.of(script.idleInputs().size(), "input")
                    + " from outside its scope; start_inputs starts them on");
        }
        return warnings;
    }
}
