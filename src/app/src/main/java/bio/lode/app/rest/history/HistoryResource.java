package bio.lode.app.rest.history;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.CommitEntry;
import bio.lode.app.curation.DifferenceEntry;
import bio.lode.app.curation.Past;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.VersionParams;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A revision is a branch, a commit's id or its first digits, or HEAD; each perhaps followed by ~N. */
@Path("/corpora")
@Tag(name = "History")
@Produces(MediaType.APPLICATION_JSON)
public class HistoryResource {
    private final CorpusRequests requests;
    private final Store store;
    private final Past past;
    private final CurrentUser user;

    public record BranchEntry(String name, String head) {}

    /** It starts at a revision; by default at the head of main. */
    public record NewBranch(@Nullable String name, @Nullable String revision) {}

    HistoryResource(CorpusRequests requests, Store store, Past past, CurrentUser user) {
        this.requests = requests;
        this.store = store;
        this.past = past;
        this.user = user;
    }

    @GET
    @Path("/{corpus}/commits")
    @Operation(
            summary =
                    "List the commits, newest first: all, those about an interaction or protein, or those with a script's content")
    public Page<CommitEntry> log(
            @BeanParam VersionParams version,
            @QueryParam("about") @Nullable String about,
            @QueryParam("content") @Nullable String content,
            @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        if (about != null && about.isBlank()) {
            throw new Refusal("about must name an interaction or a protein");
        }
        if (content != null) {
            if (about != null || version.at != null || !version.branch.equals(Store.MAIN)) {
                throw new Refusal("content is looked for in all branches, so it takes no about, branch or at");
            }
            return paging.of(past.withContent(version.corpus, content), CommitEntry::of);
        }
        CommitInfo head = requests.commit(version);
        return about == null
                ? paging.of(store.ancestry(version.corpus, head.id()), CommitEntry::of)
                : paging.of(past.of(version.corpus, head, about), CommitEntry::of);
    }

    @GET
    @Path("/{corpus}/commits/{revision}")
    @Operation(summary = "Get a commit")
    public CommitEntry commit(
            @PathParam("corpus") String corpus,
            @PathParam("revision") String revision,
            @QueryParam("branch") @DefaultValue(Store.MAIN) String branch) {
        user.requireReaderOf(corpus);
        return CommitEntry.of(past.resolve(corpus, branch, revision));
    }

    @GET
    @Path("/{corpus}/differences")
    @Operation(summary = "Say how a version differs from another revision, by default from the commit before it")
    public Page<DifferenceEntry> diff(
            @BeanParam VersionParams version, @QueryParam("from") @Nullable String from, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        CommitInfo to = requests.commit(version);
        return paging.of(
                from == null
                        ? past.changesOf(version.corpus, to)
                        : past.between(version.corpus, past.resolve(version.corpus, version.branch, from), to),
                DifferenceEntry::of);
    }

    @GET
    @Path("/{corpus}/branches")
    @Operation(summary = "List the branches with their heads, by name")
    public Page<BranchEntry> branches(@PathParam("corpus") String corpus, @BeanParam Paging paging) {
        user.requireReaderOf(corpus);
        return paging.of(store.branches(corpus), branch -> new BranchEntry(branch.name(), branch.head()));
    }

    @POST
    @Path("/{corpus}/branches")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a branch")
    @APIResponseSchema(value = BranchEntry.class, responseCode = "201")
    public Response branch(@PathParam("corpus") String corpus, @Nullable NewBranch body) {
        user.require(Role.CURATOR);
        NewBranch given = required(body, "a body");
        String name = required(given.name(), "a name");
        String start = past.resolve(corpus, Store.MAIN, Objects.requireNonNullElse(given.revision(), Store.MAIN))
                .id();
        store.createBranch(corpus, name, start);
        return Replies.created(new BranchEntry(name, start));
    }

    @DELETE
    @Path("/{corpus}/branches/{name: .+}")
    @Operation(summary = "Delete a branch; a new one that starts at the head in the answer brings it back")
    public BranchEntry deleteBranch(@PathParam("corpus") String corpus, @PathParam("name") String name) {
        user.require(Role.CURATOR);
        String head = store.head(corpus, name);
        store.deleteBranch(corpus, name);
        return new BranchEntry(name, head);
    }
}
