package bio.lode.app.rest.knowledge;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.Lookups;
import bio.lode.app.editing.Additions;
import bio.lode.app.editing.NuggetCorrections;
import bio.lode.app.editing.Removals;
import bio.lode.app.importing.Imports;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.DryRunParam;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.index.Hits;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.importers.kami.InteractionWriter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora/{corpus}/nuggets")
@Tag(name = "Interactions", description = "In routes and fields, an interaction is called a nugget.")
@Produces(MediaType.APPLICATION_JSON)
public class NuggetsResource {
    private final CorpusRequests requests;
    private final Additions additions;
    private final CurrentUser user;

    public record NuggetInFull(
            @JsonUnwrapped NuggetEntry entry,
            List<String> inferred,
            List<String> descriptions,
            List<String> annotations,
            List<EvidenceEntry> evidence) {
        static NuggetInFull of(Nugget nugget, Corpus corpus) {
            List<List<String>> originals = corpus.originalsOf(nugget);
            return new NuggetInFull(
                    NuggetEntry.of(nugget),
                    nugget.inferred(),
                    nugget.descriptions(),
                    corpus.statementsOf(nugget).stream()
                            .map(Statement::annotation)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList(),
                    IntStream.range(0, nugget.evidence().size())
                            .mapToObj(i ->
                                    EvidenceEntry.of(i + 1, nugget.evidence().get(i), originals.get(i)))
                            .toList());
        }
    }

    /** The novelty is new-nugget, new-evidence or nothing-new. */
    public record InteractionAdded(@Nullable String commit, List<String> warnings, String nugget, String novelty) {}

    public record NuggetRate(@Nullable String rate) {}

    public record NuggetDescription(@Nullable String description) {}

    public record NewEvidence(
            @Nullable String status,
            @Nullable String source,
            @Nullable String record,
            @Nullable List<String> publications,
            @Nullable String text) {}

    public record EvidenceStatus(@Nullable String status) {}

    NuggetsResource(CorpusRequests requests, Additions additions, CurrentUser user) {
        this.requests = requests;
        this.additions = additions;
        this.user = user;
    }

    @GET
    @Operation(summary = "List the interactions by sentence: all, a protein's, or those with all words of q")
    public Page<NuggetEntry> list(
            @BeanParam VersionParams version,
            @QueryParam("q") @Nullable String q,
            @QueryParam("protein") @Nullable String protein,
            @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        String words = Objects.requireNonNullElse(q, "");
        return requests.indexed(version, index -> {
            Hits hits = protein == null
                    ? index.find(words)
                    : index.find(words, Lookups.protein(index, protein).protoform());
            return paging.together(
                    hits.nuggets(),
                    page -> index.read(page).stream().map(NuggetEntry::of).toList());
        });
    }

    @POST
    @Operation(summary = "Add one interaction; the body is KAMI's JSON")
    public InteractionAdded add(
            @BeanParam ChangeParams change, @BeanParam FileParams file, @BeanParam DryRunParam dryRun, InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        List<String> warnings = new ArrayList<>();
        Statement statement = Imports.single(file.small(body), warnings::add);
        Changed<Additions.Placed> changed = additions.add(requests.request(change), statement, dryRun.isSet());
        Additions.Placed placed = changed.result();
        warnings.addAll(placed.warnings());
        return new InteractionAdded(
                ChangeResult.commitOf(changed), warnings, placed.nugget().name(), Arguments.wordFor(placed.novelty()));
    }

    @DELETE
    @Operation(summary = "Remove the interactions with these ids, in one commit")
    public ChangeResult removeSeveral(@BeanParam ChangeParams change, @QueryParam("id") List<String> ids) {
        user.require(Role.CURATOR);
        return requests.edit(change, Removals.ofNuggets(Arguments.some("an id", ids)));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Get an interaction in full, with its evidence")
    public NuggetInFull get(@BeanParam VersionParams version, @PathParam("id") String id) {
        user.requireReaderOf(version.corpus);
        return requests.read(version, corpus -> NuggetInFull.of(Lookups.nugget(corpus, id), corpus));
    }

    @GET
    @Path("/{id}/statements")
    @Operation(summary = "Get what an interaction's sources stated, in KAMI's JSON")
    @APIResponse(
            responseCode = "200",
            description = "Its statements",
            content = @Content(schema = @Schema(ref = "KamiStatements")))
    public Response statements(@BeanParam VersionParams version, @PathParam("id") String id) throws IOException {
        user.requireReaderOf(version.corpus);
        List<Statement> statements = requests.read(version, corpus -> corpus.statementsOf(Lookups.nugget(corpus, id)));
        return Replies.text(MediaType.APPLICATION_JSON, out -> InteractionWriter.write(statements.stream(), out))
                .build();
    }

    @PUT
    @Path("/{id}")
    @Operation(summary = "Put another interaction in this one's place; the body is KAMI's JSON")
    public ChangeResult replace(
            @BeanParam ChangeParams change,
            @PathParam("id") String id,
            @BeanParam FileParams file,
            @QueryParam("dropEvidence") @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable
                    String dropEvidence,
            InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        List<String> warnings = new ArrayList<>();
        Statement statement = Imports.single(file.small(body), warnings::add);
        ChangeResult result = requests.edit(
                change, NuggetCorrections.replace(id, statement, !Arguments.flag("dropEvidence", dropEvidence)));
        warnings.addAll(result.warnings());
        return new ChangeResult(result.commit(), warnings);
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Remove an interaction, and whatever only it had brought")
    public ChangeResult remove(@BeanParam ChangeParams change, @PathParam("id") String id) {
        user.require(Role.CURATOR);
        return requests.edit(change, Removals.ofNuggets(List.of(id)));
    }

    @PUT
    @Path("/{id}/rate")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set an interaction's rate; none stands for the model's default")
    public ChangeResult setRate(@BeanParam ChangeParams change, @PathParam("id") String id, @Nullable NuggetRate body) {
        user.require(Role.CURATOR);
        return requests.edit(
                change,
                NuggetCorrections.setRate(id, required(required(body, "a body").rate(), "a rate")));
    }

    @PUT
    @Path("/{id}/description")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set an interaction's description; an empty one brings back the sources'")
    public ChangeResult describe(
            @BeanParam ChangeParams change, @PathParam("id") String id, @Nullable NuggetDescription body) {
        user.require(Role.CURATOR);
        return requests.edit(
                change,
                NuggetCorrections.describe(id, required(required(body, "a body").description(), "a description")));
    }

    @POST
    @Path("/{id}/evidence")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add evidence to an interaction")
    public ChangeResult addEvidence(
            @BeanParam ChangeParams change, @PathParam("id") String id, @Nullable NewEvidence body) {
        user.require(Role.CURATOR);
        NewEvidence given = required(body, "a body");
        Evidence evidence = new Evidence(
                given.source(),
                given.record(),
                Arguments.listed("publications", given.publications()),
                given.text(),
                statusOf(Objects.requireNonNullElse(given.status(), "observed")),
                null,
                null);
        if (evidence.withStatus(Evidence.Status.OBSERVED).equals(Evidence.UNSOURCED)) {
            throw new Refusal("evidence needs a publication, a text, a source or a record");
        }
        return requests.edit(change, NuggetCorrections.addEvidence(id, evidence));
    }

    @PUT
    @Path("/{id}/evidence/{number}/status")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Set the status of a piece of evidence")
    public ChangeResult setStatus(
            @BeanParam ChangeParams change,
            @PathParam("id") String id,
            @PathParam("number") String number,
            @Nullable EvidenceStatus body) {
        user.require(Role.CURATOR);
        Evidence.Status status = statusOf(required(required(body, "a body").status(), "a status"));
        return requests.edit(change, NuggetCorrections.setStatus(id, numberOf(number), status));
    }

    @DELETE
    @Path("/{id}/evidence/{number}")
    @Operation(summary = "Remove a piece of evidence")
    public ChangeResult removeEvidence(
            @BeanParam ChangeParams change, @PathParam("id") String id, @PathParam("number") String number) {
        user.require(Role.CURATOR);
        return requests.edit(change, NuggetCorrections.removeEvidence(id, numberOf(number)));
    }

    private static Evidence.Status statusOf(String text) {
        return Arguments.choice("status", text, Evidence.Status.class);
    }

    private static int numberOf(String text) {
        return (int) Arguments.whole("the number of a piece of evidence", text, 1, Integer.MAX_VALUE);
    }
}
