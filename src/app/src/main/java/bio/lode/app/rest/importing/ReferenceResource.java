package bio.lode.app.rest.importing;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.files.Source;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.grounding.Inquiry;
import bio.lode.app.jobs.Job;
import bio.lode.app.rest.ApiJobs;
import bio.lode.app.rest.Arguments;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.JobEntry;
import bio.lode.app.rest.JobProduct;
import bio.lode.app.rest.JobResult.LoadAccount;
import bio.lode.app.rest.JobResult.LoadResult;
import bio.lode.app.rest.SpooledBody;
import bio.lode.importers.reference.LibraryException;
import bio.lode.importers.reference.LibraryStatus;
import bio.lode.importers.reference.LoadOptions;
import bio.lode.importers.reference.Loaded;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/reference")
@Tag(name = "Reference data")
@Produces(MediaType.APPLICATION_JSON)
public class ReferenceResource {
    private final Grounding grounding;
    private final ApiJobs jobs;
    private final CurrentUser user;

    public record ReferenceFile(String file, String format, long records, Instant time) {}

    public record ReferenceAnswers(String source, long count, Instant first, Instant last) {}

    public record ReferenceStatus(
            long proteins,
            long withDomains,
            long genes,
            long domainEntries,
            List<ReferenceFile> loaded,
            List<ReferenceAnswers> fetched) {}

    ReferenceResource(Grounding grounding, ApiJobs jobs, CurrentUser user) {
        this.grounding = grounding;
        this.jobs = jobs;
        this.user = user;
    }

    @GET
    @Operation(summary = "Say what reference data has been loaded and fetched, and when")
    public ReferenceStatus status() {
        user.require(Role.CURATOR);
        LibraryStatus status = grounding.library().status();
        return new ReferenceStatus(
                status.proteins(),
                status.withDomains(),
                status.genes(),
                status.domainEntries(),
                status.files().stream()
                        .map(one -> new ReferenceFile(one.name(), one.format(), one.records(), one.time()))
                        .toList(),
                status.answers().stream()
                        .map(one -> new ReferenceAnswers(one.source(), one.count(), one.first(), one.last()))
                        .toList());
    }

    @GET
    @Path("/proteins/{protein}")
    @Operation(summary = "Look a protein up by accession, gene symbol or entry name")
    public ReferenceProtein protein(
            @PathParam("protein") String protein, @QueryParam("organism") @Nullable String organism) {
        user.require(Role.CURATOR);
        Inquiry.Found found = grounding.inquiry().protein(protein, Arguments.taxon(organism));
        return ReferenceProtein.of(found.protein(), found.warnings());
    }

    @POST
    @Path("/loads")
    @Operation(summary = "Start to load the file from UniProt, InterPro, Pfam or HGNC that is the body")
    @APIResponseSchema(value = JobEntry.class, responseCode = "202")
    public Response load(
            @BeanParam FileParams file,
            @QueryParam("organism") @Nullable String organism,
            @QueryParam("knownOnly") @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable String knownOnly,
            @QueryParam("replace") @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @Nullable String replace,
            InputStream body)
            throws IOException {
        user.require(Role.ADMINISTRATOR);
        LoadOptions options = new LoadOptions(
                Arguments.taxon(organism), Arguments.flag("knownOnly", knownOnly), Arguments.flag("replace", replace));
        SpooledBody source = file.spooled(body);
        return jobs.start(
                "Load " + source.name(),
                source,
                ApiJobs.NO_FILE,
                progress -> JobProduct.of(loadFrom(source, options, progress)));
    }

    private LoadResult loadFrom(Source source, LoadOptions options, Job.Progress progress) {
        double size = Math.max(1, source.size());
        List<Loaded> loaded = new ArrayList<>();
        try {
            source.read(input -> loaded.addAll(grounding
                    .library()
                    .load(
                            List.of(input.withProgress(bytes -> progress.report("Reading", Math.min(1, bytes / size)))),
                            options)));
        } catch (LibraryException unusable) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, String.valueOf(unusable.getMessage()), unusable);
        }
        return new LoadResult(loaded.stream()
                .map(one -> new LoadAccount(
                        one.file(), one.format(), one.records(), one.added(), one.skipped(), one.notes()))
                .toList());
    }
}
