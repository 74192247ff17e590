package bio.lode.app.rest.corpora;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.corpora.CorporaResource.CorpusEntry;
import bio.lode.app.store.Catalogue;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/deleted-corpora")
@Tag(name = "Corpora")
@Produces(MediaType.APPLICATION_JSON)
public class DeletedCorporaResource {
    private final Catalogue catalogue;
    private final CurrentUser user;

    DeletedCorporaResource(Catalogue catalogue, CurrentUser user) {
        this.catalogue = catalogue;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the deleted corpora, the last deleted first")
    public Page<CorpusEntry> list(@BeanParam Paging paging) {
        user.require(Role.ADMINISTRATOR);
        return paging.of(catalogue.deleted(), CorpusEntry::of);
    }

    @POST
    @Path("/{id}/restorations")
    @Operation(summary = "Restore a deleted corpus, under its old name or the one given")
    public CorpusEntry restore(@PathParam("id") String id, @QueryParam("name") @Nullable String name) {
        user.require(Role.ADMINISTRATOR);
        return CorpusEntry.of(catalogue.restore(id, name));
    }
}
