package bio.lode.app.rest.knowledge;

import static bio.lode.app.rest.JsonBodies.required;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Lookups;
import bio.lode.app.editing.Reviews;
import bio.lode.app.report.Descriptions;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.review.OpenRecord;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/corpora/{corpus}/review")
@Tag(name = "Review")
@Produces(MediaType.APPLICATION_JSON)
public class ReviewResource {

    private final CorpusRequests requests;
    private final Reviews reviews;
    private final CurrentUser user;

    public record BlankCandidate(String accession, @Nullable String symbol) {}

    public record BlankEntry(String name, List<BlankCandidate> candidates) {
        static BlankEntry of(Unplaced.Blank blank) {
            return new BlankEntry(
                    blank.name(),
                    blank.candidates().stream()
                            .map(one -> new BlankCandidate(one.id(), one.symbol()))
                            .toList());
        }
    }

    public record UnplacedEntry(
            String id, String cause, String summary, EvidenceEntry evidence, List<BlankEntry> blanks) {
        static UnplacedEntry of(OpenRecord record) {
            Unplaced unplaced = record.unplaced();
            return new UnplacedEntry(
                    record.id(),
                    Arguments.wordFor(unplaced.cause()),
                    unplaced.summary(),
                    EvidenceEntry.of(1, unplaced.evidence(), List.of()),
                    unplaced.blanks().stream().map(BlankEntry::of).toList());
        }
    }

    public record UnplacedInFull(@JsonUnwrapped UnplacedEntry entry, List<String> wouldAdd) {}

    /**
     * Which proteins some records are about.
     *
     * @param records absent for all records of the unidentified proteins and families that are filled in
     * @param proteins by blank: accessions, gene symbols, or "all" for all candidates
     */
    public record RecordSettlement(
            @Nullable List<String> records, @Nullable Map<String, List<String>> proteins) {}

    public record RecordDismissal(@Nullable List<String> records) {}

    ReviewResource(CorpusRequests requests, Reviews reviews, CurrentUser user) {
        this.requests = requests;
        this.reviews = reviews;
        this.user = user;
    }

    @GET
    @Path("/records")
    @Operation(summary = "List the records that imports could not place: all, or those with all words of q")
    public Page<UnplacedEntry> list(
            @BeanParam VersionParams version, @QueryParam("q") @Nullable String q, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        Predicate<String> search = Arguments.search(q);
        return paging.of(
                requests.indexed(version, CorpusIndex::openRecords).stream()
                        .filter(record -> search.test(Descriptions.inBrief(record)))
                        .toList(),
                UnplacedEntry::of);
    }

    @GET
    @Path("/records/{id}")
    @Operation(summary = "Get an unplaced record, with what it would add")
    public UnplacedInFull get(@BeanParam VersionParams version, @PathParam("id") String id) {
        user.requireReaderOf(version.corpus);
        OpenRecord record = requests.read(version, corpus -> Lookups.openRecord(corpus, id));
        return new UnplacedInFull(UnplacedEntry.of(record), Reviews.sentencesOf(record));
    }

    @POST
    @Path("/settlements")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Say which proteins some records are about, and add them")
    public ChangeResult settle(@BeanParam ChangeParams change, @Nullable RecordSettlement body) {
        user.require(Role.CURATOR);
        RecordSettlement given = required(body, "a body");
        Map<String, List<String>> proteins = required(given.proteins(), "proteins");
        if (proteins.isEmpty()) {
            throw new Refusal("the request lacks proteins");
        }
        proteins.forEach((blank, names) -> Arguments.some("proteins for '" + blank + "'", names));
        List<String> records = given.records() == null ? List.of() : Arguments.some("records", given.records());
        return ChangeResult.of(reviews.settle(requests.request(change), records, proteins));
    }

    @POST
    @Path("/dismissals")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Take records off the list for good, adding nothing")
    public ChangeResult dismiss(@BeanParam ChangeParams change, @Nullable RecordDismissal body) {
        user.require(Role.CURATOR);
        return ChangeResult.of(reviews.dismiss(
                requests.request(change),
                Arguments.some("records", required(body, "a body").records())));
    }
}
