package bio.lode.app.rest.corpora;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Corpora;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.history.CorpusInfo;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora")
@Tag(name = "Corpora")
@Produces(MediaType.APPLICATION_JSON)
public class CorporaResource {
    private final Catalogue catalogue;
    private final Corpora corpora;
    private final CurrentUser user;

    /** A corpus without its content; {@code deleted} says when, if it is. */
    public record CorpusEntry(
            String id,
            String name,
            String description,
            @Nullable Instant deleted) {
        static CorpusEntry of(CorpusInfo info) {
            return new CorpusEntry(info.id(), info.name(), info.description(), info.deleted());
        }
    }

    public record NewCorpus(@Nullable String name, @Nullable String description) {}

    public record CorpusName(@Nullable String name) {}

    public record CorpusDescription(@Nullable String description) {}

    CorporaResource(Catalogue catalogue, Corpora corpora, CurrentUser user) {
        this.catalogue = catalogue;
        this.corpora = corpora;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the corpora, by name")
    public Page<CorpusEntry> list(@BeanParam Paging paging) {
        return paging.of(
                catalogue.corpora().stream()
                        .filter(corpus -> user.mayRead(corpus.name()))
                        .toList(),
                CorpusEntry::of);
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Create an empty corpus")
    @APIResponseSchema(value = CorpusEntry.class, responseCode = "201")
    public Response create(@Nullable NewCorpus body) {
        user.require(Role.CURATOR);
        NewCorpus given = required(body, "a body");
        CorpusInfo made = corpora.create(
                required(given.name(), "a name"), Objects.requireNonNullElse(given.description(), ""), user.name());
        return Replies.located(Response.Status.CREATED, CorpusEntry.of(made), "corpora", made.name());
    }

    @GET
    @Path("/{corpus}")
    @Operation(summary = "Get a corpus's name and description")
    public CorpusEntry get(@PathParam("corpus") String corpus) {
        user.requireReaderOf(corpus);
        return CorpusEntry.of(catalogue.get(corpus));
    }

    @PUT
    @Path("/{corpus}/name")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename a corpus")
    public CorpusEntry rename(@PathParam("corpus") String corpus, @Nullable CorpusName body) {
        user.require(Role.ADMINISTRATOR);
        return CorpusEntry.of(
                catalogue.rename(corpus, required(required(body, "a body").name(), "a name")));
    }

    @PUT
    @Path("/{corpus}/description")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Describe a corpus")
    public CorpusEntry describe(@PathParam("corpus") String corpus, @Nullable CorpusDescription body) {
        user.require(Role.CURATOR);
        return CorpusEntry.of(
                catalogue.describe(corpus, required(required(body, "a body").description(), "a description")));
    }

    @DELETE
    @Path("/{corpus}")
    @Operation(summary = "Delete a corpus, so that it can be restored")
    public CorpusEntry delete(@PathParam("corpus") String corpus) {
        user.require(Role.ADMINISTRATOR);
        return CorpusEntry.of(catalogue.delete(corpus));
    }
}
