package bio.lode.app.rest.knowledge;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Lookups;
import bio.lode.app.editing.Removals;
import bio.lode.app.importing.MechanismFiles;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.importers.mechanism.MechanismWriter;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/corpora/{corpus}/mechanisms")
@Tag(name = "Mechanisms")
@Produces(MediaType.APPLICATION_JSON)
public class MechanismsResource {
    private final CorpusRequests requests;
    private final MechanismFiles files;
    private final CurrentUser user;

    /** With the numbers of domains that have it and of nuggets that use it. */
    public record MechanismEntry(String name, String summary, boolean builtIn, int domains, int nuggets) {}

    MechanismsResource(CorpusRequests requests, MechanismFiles files, CurrentUser user) {
        this.requests = requests;
        this.files = files;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the mechanisms by which interactions are completed")
    public Page<MechanismEntry> list(@BeanParam VersionParams version, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        return paging.of(
                requests.read(version, corpus -> corpus.mechanisms().all()),
                known -> new MechanismEntry(
                        known.mechanism().name(),
                        known.mechanism().summary(),
                        !known.added(),
                        known.domains(),
                        known.nuggets()));
    }

    @POST
    @Operation(summary = "Add the mechanisms in the body, and complete all interactions by them")
    public ChangeResult add(@BeanParam ChangeParams change, @BeanParam FileParams file, InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        return ChangeResult.of(files.add(requests.request(change).atLength(), file.small(body)));
    }

    @GET
    @Path("/{name}")
    @Operation(summary = "Get a mechanism, as the JSON that adds one")
    @APIResponse(
            responseCode = "200",
            description = "The mechanism",
            content = @Content(schema = @Schema(ref = "MechanismFile")))
    public Response get(@BeanParam VersionParams version, @PathParam("name") String name) throws IOException {
        user.requireReaderOf(version.corpus);
        DomainMechanism mechanism = requests.read(version, corpus -> Lookups.mechanism(corpus, name));
        return Replies.text(MediaType.APPLICATION_JSON, out -> MechanismWriter.write(mechanism, out))
                .build();
    }

    @DELETE
    @Path("/{name}")
    @Operation(summary = "Remove an added mechanism, and all that was inferred by it")
    public ChangeResult remove(@BeanParam ChangeParams change, @PathParam("name") String name) {
        user.require(Role.CURATOR);
        return requests.edit(change, Removals.ofMechanism(name));
    }
}
