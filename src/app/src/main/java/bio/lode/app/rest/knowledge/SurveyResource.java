package bio.lode.app.rest.knowledge;

import bio.lode.app.access.CurrentUser;
import bio.lode.app.curation.Corpora;
import bio.lode.app.report.CorpusStats;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.Page;
import bio.lode.app.rest.Paging;
import bio.lode.app.rest.VersionParams;
import bio.lode.corpus.internal.index.CorpusIndex;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A corpus as a whole. JAX-RS joins this to the other classes of the same path. */
@Path("/corpora")
@Tag(name = "Corpora")
@Produces(MediaType.APPLICATION_JSON)
public class SurveyResource {

    private final CorpusRequests requests;
    private final Corpora corpora;
    private final CurrentUser user;

    /** It names either a protein, by accession, or a nugget. */
    public record FlagEntry(
            @Nullable String protein, @Nullable String nugget, String text) {}

    public record Verification(List<String> faults) {}

    SurveyResource(CorpusRequests requests, Corpora corpora, CurrentUser user) {
        this.requests = requests;
        this.corpora = corpora;
        this.user = user;
    }

    @GET
    @Path("/{corpus}/stats")
    @Operation(summary = "Count the interactions of a corpus and the nodes of its action graph")
    public CorpusStats stats(@BeanParam VersionParams version) {
        user.requireReaderOf(version.corpus);
        return requests.read(version, CorpusStats::of);
    }

    @GET
    @Path("/{corpus}/flags")
    @Operation(summary = "List what a curator should look at, in proteins and then in interactions")
    public Page<FlagEntry> flags(@BeanParam VersionParams version, @BeanParam Paging paging) {
        user.requireReaderOf(version.corpus);
        return paging.of(requests.indexed(version, SurveyResource::flagsOf), flag -> flag);
    }

    @GET
    @Path("/{corpus}/verification")
    @Operation(summary = "Check the checksums, typings and invariants of all branches")
    public Verification verify(@PathParam("corpus") String corpus) {
        user.requireReaderOf(corpus);
        return new Verification(corpora.faults(corpus));
    }

    private static List<FlagEntry> flagsOf(CorpusIndex index) {
        return Stream.concat(
                        index.proteinFlags().stream()
                                .map(one -> new FlagEntry(
                                        one.protein().accession(),
                                        null,
                                        one.flag().text()))
                                .distinct(),
                        index.flaggedNuggets().stream()
                                .flatMap(nugget -> nugget.flags().stream()
                                        .map(flag ->
                                                new FlagEntry(null, nugget.id().name(), flag.text()))))
                .toList();
    }
}
