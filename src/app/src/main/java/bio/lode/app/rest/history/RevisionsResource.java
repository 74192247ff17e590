package bio.lode.app.rest.history;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitEntry;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Past;
import bio.lode.app.curation.Revising;
import bio.lode.app.report.Counted;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Replies;
import bio.lode.app.server.Problem;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.history.Dependency;
import bio.lode.corpus.history.MergeOutcome;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora")
@Tag(name = "History")
@Produces(MediaType.APPLICATION_JSON)
public class RevisionsResource {
    private static final int CONFLICT = 409;

    private final CorpusRequests requests;
    private final Revising revising;
    private final Past past;
    private final CurrentUser user;

    public record NamedRevision(@Nullable String revision) {}

    /**
     * What to merge, and how to settle its conflicts.
     *
     * @param ours the ids of those to settle for the branch that is merged into
     * @param prefer the side for all others: ours or theirs
     */
    public record MergeOrder(
            @Nullable String revision,
            @Nullable List<String> ours,
            @Nullable List<String> theirs,
            @Nullable String prefer) {}

    public record ConflictEntry(String id, String subject, String ours, String theirs) {}

    public record MergeProblem(@JsonUnwrapped Problem problem, List<ConflictEntry> conflicts) {}

    public record DependentCommit(CommitEntry commit, List<String> reasons) {}

    public record UndoProblem(@JsonUnwrapped Problem problem, List<DependentCommit> dependents) {}

    RevisionsResource(CorpusRequests requests, Revising revising, Past past, CurrentUser user) {
        this.requests = requests;
        this.revising = revising;
        this.past = past;
        this.user = user;
    }

    @POST
    @Path("/{corpus}/undos")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Take back one commit and keep later work; 409 lists the dependents that stand in the way")
    @APIResponseSchema(ChangeResult.class)
    @APIResponse(
            responseCode = "409",
            description = "Other work stands in the way",
            content = @Content(mediaType = Problem.MEDIA_TYPE, schema = @Schema(implementation = UndoProblem.class)))
    public ChangeResult undo(@BeanParam ChangeParams change, @Nullable NamedRevision body) {
        user.require(Role.CURATOR);
        CommitRequest request = requests.request(change);
        CommitInfo commit = resolve(change, required(body, "a body").revision());
        Changed<List<Dependency<CommitInfo>>> changed = revising.undo(request, commit);
        if (!changed.result().isEmpty()) {
            throw Replies.problem(
                    CONFLICT,
                    new UndoProblem(
                            Problem.of(
                                    CONFLICT,
                                    "later work depends on " + commit.shortId()
                                            + ", so nothing was changed. Undo that work first"),
                            changed.result().stream()
                                    .map(later -> new DependentCommit(CommitEntry.of(later.commit()), later.reasons()))
                                    .toList()));
        }
        return new ChangeResult(ChangeResult.commitOf(changed), List.of());
    }

    @POST
    @Path("/{corpus}/rollbacks")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a branch what it was after a commit, in a new commit")
    public ChangeResult rollback(@BeanParam ChangeParams change, @Nullable NamedRevision body) {
        user.require(Role.CURATOR);
        CommitRequest request = requests.request(change);
        return new ChangeResult(
                ChangeResult.commitOf(revising.rollback(
                        request, resolve(change, required(body, "a body").revision()))),
                List.of());
    }

    @POST
    @Path("/{corpus}/merges")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Merge a branch or commit into this branch; 409 lists the conflicts that are not settled")
    @APIResponseSchema(ChangeResult.class)
    @APIResponse(
            responseCode = "409",
            description = "Other work stands in the way",
            content = @Content(mediaType = Problem.MEDIA_TYPE, schema = @Schema(implementation = MergeProblem.class)))
    public ChangeResult merge(@BeanParam ChangeParams change, @Nullable MergeOrder body) {
        user.require(Role.CURATOR);
        MergeOrder order = required(body, "a body");
        String other = required(order.revision(), "a revision");
        Map<String, Conflict.Side> sides = sidesOf(order);
        Conflict.Side preferred =
                order.prefer() == null ? null : Arguments.choice("prefer", order.prefer(), Conflict.Side.class);
        Changed<MergeOutcome> changed = revising.merge(
                requests.request(change),
                resolve(change, other),
                other,
                conflict -> sides.containsKey(conflict.id()) ? sides.get(conflict.id()) : preferred,
                List.copyOf(sides.keySet()));
        if (changed.result() instanceof MergeOutcome.Conflicted open) {
            throw Replies.problem(
                    CONFLICT,
                    new MergeProblem(
                            Problem.of(
                                    CONFLICT,
                                    Counted.of(open.conflicts().size(), "conflict")
                                            + ", so nothing was changed. List the id of each in ours or theirs, or give prefer"),
                            open.conflicts().stream()
                                    .map(one -> new ConflictEntry(one.id(), one.subject(), one.ours(), one.theirs()))
                                    .toList()));
        }
        return new ChangeResult(ChangeResult.commitOf(changed), ((MergeOutcome.Merged) changed.result()).warnings());
    }

    private static Map<String, Conflict.Side> sidesOf(MergeOrder order) {
        Map<String, Conflict.Side> sides = new HashMap<>();
        Arguments.listed("ours", order.ours()).forEach(id -> sides.put(id, Conflict.Side.OURS));
        for (String id : Arguments.listed("theirs", order.theirs())) {
            if (sides.put(id, Conflict.Side.THEIRS) == Conflict.Side.OURS) {
                throw new Refusal("the conflict " + id + " cannot be settled for both sides");
            }
        }
        return sides;
    }

    private CommitInfo resolve(ChangeParams change, @Nullable String revision) {
        return past.resolve(change.corpus, change.branch, required(revision, "a revision"));
    }
}
