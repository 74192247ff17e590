package bio.lode.app.rest.knowledge;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.browsing.PathwayContents;
import bio.lode.app.browsing.PathwayEntry;
import bio.lode.app.browsing.PathwaySummary;
import bio.lode.app.curation.Lookups;
import bio.lode.app.editing.PackageEdits;
import bio.lode.app.editing.PackageEdits.Chosen;
import bio.lode.app.editing.PackageEdits.Extent;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.packaging.Members;
import bio.lode.corpus.packaging.PackageKind;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora/{corpus}/pathways")
@Tag(name = "Pathways")
@Produces(MediaType.APPLICATION_JSON)
public class PathwaysResource {
    private final CorpusRequests requests;
    private final CurrentUser user;

    /** The ids and accessions of what lies in a pathway. */
    public record PathwayInFull(
            @JsonUnwrapped PathwayEntry entry, List<String> memberProteins, List<String> openRecords) {}

    /** Nuggets by id, proteins by accession or symbol, and pathways by id or name. */
    public record PathwayMembers(
            @Nullable List<String> nuggets,
            @Nullable List<String> proteins,
            @Nullable List<String> pathways) {
        Chosen chosen() {
            return new Chosen(
                    Arguments.listed("nuggets", nuggets),
                    Arguments.listed("proteins", proteins),
                    Arguments.listed("pathways", pathways));
        }
    }

    /**
     * A pathway to make.
     *
     * @param kind pathway, which is the default, or collection
     */
    public record NewPathway(
            @Nullable String name,
            @Nullable String kind,
            @Nullable String description,
            @Nullable List<String> parents,
            @Nullable PathwayMembers members) {}

    /** What is absent stays as it is. The parents take the place of all that it has. */
    public record PathwayChange(
            @Nullable String name,
            @Nullable String description,
            @Nullable List<String> parents) {}

    public record PathwayCopy(@Nullable String name) {}

    PathwaysResource(CorpusRequests requests, CurrentUser user) {
        this.requests = requests;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the pathways and collections: all, or those with all words of q, or with a protein")
    public Page<PathwayEntry> list(
            @BeanParam VersionParams version,
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("protein") @Nullable String protein,
            @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        return requests.read(
                version,
                corpus -> paging.of(
                        PathwaySummary.matching(corpus, q, protein),
                        one -> PathwayEntry.of(PathwaySummary.of(corpus, one))));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a pathway or collection")
    public ChangeResult create(@BeanParam ChangeParams change, @Nullable NewPathway body) {
        user.require(Role.CURATOR);
        NewPathway given = required(body, "a body");
        return requests.edit(
                change,
                PackageEdits.create(
                        Arguments.choice(
                                "kind", Objects.requireNonNullElse(given.kind(), "pathway"), PackageKind.class),
                        required(given.name(), "name"),
                        Objects.requireNonNullElse(given.description(), ""),
                        Arguments.listed("parents", given.parents()),
                        given.members() == null ? Chosen.NONE : given.members().chosen()));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Get a pathway by its id or name, with the proteins and unplaced records in it at any depth")
    public PathwayInFull get(@BeanParam VersionParams version, @PathParam("id") String id) {
        user.requireReaderOf(version.corpus);
        return requests.read(version, corpus -> {
            CorpusPackage pathway = Lookups.corpusPackage(corpus, id);
            Members members = corpus.packages().within(List.of(pathway));
            return new PathwayInFull(
                    PathwayEntry.of(PathwaySummary.of(corpus, pathway)), members.proteins(), members.openRecords());
        });
    }

    @GET
    @Path("/{id}/nuggets")
    @Operation(summary = "List the interactions that lie directly in a pathway or, if deep, at any depth")
    public Page<NuggetEntry> nuggets(
            @BeanParam VersionParams version,
            @PathParam("id") String id,
            @QueryParam("deep") @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable String deep,
            @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        boolean atAnyDepth = Arguments.flag("deep", deep);
        return paging.of(
                requests.read(
                        version,
                        corpus -> PathwayContents.of(corpus, id, atAnyDepth).nuggets()),
                NuggetEntry::of);
    }

    @PATCH
    @Path("/{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Rename, describe or move a pathway")
    public ChangeResult change(
            @BeanParam ChangeParams change, @PathParam("id") String id, @Nullable PathwayChange body) {
        user.require(Role.CURATOR);
        PathwayChange given = required(body, "a body");
        List<String> parents = given.parents() == null ? null : Arguments.listed("parents", given.parents());
        return requests.edit(change, PackageEdits.change(id, given.name(), given.description(), parents));
    }

    @POST
    @Path("/{id}/additions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Put interactions, proteins or pathways in a pathway")
    public ChangeResult add(@BeanParam ChangeParams change, @PathParam("id") String id, @Nullable PathwayMembers body) {
        user.require(Role.CURATOR);
        return requests.edit(
                change, PackageEdits.add(id, required(body, "a body").chosen()));
    }

    @POST
    @Path("/{id}/removals")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Take interactions, proteins or pathways out of a pathway; they stay in the corpus")
    public ChangeResult takeOut(
            @BeanParam ChangeParams change, @PathParam("id") String id, @Nullable PathwayMembers body) {
        user.require(Role.CURATOR);
        return requests.edit(
                change, PackageEdits.takeOut(id, required(body, "a body").chosen()));
    }

    @POST
    @Path("/{id}/copies")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Copy a pathway with the pathways in it")
    public ChangeResult copy(@BeanParam ChangeParams change, @PathParam("id") String id, @Nullable PathwayCopy body) {
        user.require(Role.CURATOR);
        return requests.edit(
                change, PackageEdits.copy(id, required(required(body, "a body").name(), "name")));
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Remove a pathway; its extent is itself, inner-pathways or interactions")
    public ChangeResult remove(
            @BeanParam ChangeParams change,
            @PathParam("id") String id,
            @QueryParam("extent") @DefaultValue("inner-pathways") String extent) {
        user.require(Role.CURATOR);
        return requests.edit(change, PackageEdits.remove(id, Arguments.choice("extent", extent, Extent.class)));
    }
}
