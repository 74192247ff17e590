package bio.lode.app.rest.importing;

import bio.lode.app.Refusal;
import bio.lode.app.access.CurrentUser;
import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.importing.ImportAccount;
import bio.lode.app.importing.ImportAnswer;
import bio.lode.app.importing.ImportObserver;
import bio.lode.app.importing.ImportReport;
import bio.lode.app.importing.ImportSummary;
import bio.lode.app.importing.ImportVerdict;
import bio.lode.app.importing.Imports;
import bio.lode.app.jobs.Job;
import bio.lode.app.report.Counted;
import bio.lode.app.rest.ApiJobs;
import bio.lode.app.rest.ChangeParams;
import bio.lode.app.rest.ChangeResult;
import bio.lode.app.rest.CorpusRequests;
import bio.lode.app.rest.DryRunParam;
import bio.lode.app.rest.FileParams;
import bio.lode.app.rest.JobEntry;
import bio.lode.app.rest.JobProduct;
import bio.lode.app.rest.JobResult.ImportResult;
import bio.lode.app.rest.Replies;
import bio.lode.app.rest.SpooledBody;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/corpora/{corpus}/imports")
@Tag(name = "Files")
@Produces(MediaType.APPLICATION_JSON)
public class ImportsResource {
    private static final String REPORT = "report.tsv";

    private final CorpusRequests requests;
    private final ApiJobs jobs;
    private final Imports imports;
    private final Grounding grounding;
    private final CurrentUser user;

    ImportsResource(CorpusRequests requests, ApiJobs jobs, Imports imports, Grounding grounding, CurrentUser user) {
        this.requests = requests;
        this.jobs = jobs;
        this.imports = imports;
        this.grounding = grounding;
        this.user = user;
    }

    @POST
    @Operation(summary = "Start to import the file that is the body: plain, gzipped or zipped")
    @APIResponseSchema(value = JobEntry.class, responseCode = "202")
    public Response start(
            @BeanParam ChangeParams change,
            @BeanParam FileParams file,
            @BeanParam ImportParams choices,
            @BeanParam DryRunParam dryRun,
            InputStream body)
            throws IOException {
        user.require(Role.CURATOR);
        CommitRequest request = requests.request(change);
        Imports.Options options = choices.options(dryRun.isSet());
        SpooledBody source = file.spooled(body);
        ImportReport report = new ImportReport();
        return jobs.start("Import " + source.name() + " into " + request.corpus(), source, report::close, progress -> {
            if (Imports.isArchive(source)) {
                throw new Refusal("an archive is restored whole, as a new corpus: PUT it to /corpora/NAME/archive");
            }
            Changed<ImportAccount> changed =
                    imports.interactions(request, List.of(source), options, new Reporter(progress, report));
            return new JobProduct(
                    accountOf(changed, request.corpus()),
                    options.accepts(changed.result()) ? null : ImportVerdict.against(changed.result()),
                    Map.of(REPORT, new JobProduct.JobFile(Replies.TSV, report::writeTo)));
        });
    }

    private ImportResult accountOf(Changed<ImportAccount> changed, String corpus) {
        ImportAccount account = changed.result();
        ImportAnswer answer = ImportAnswer.of(ChangeResult.commitOf(changed), account.files());
        List<String> warnings = Stream.of(
                        ImportSummary.remarksOf(account, "the job's " + REPORT + " lists them all"),
                        account.proteinFlags(),
                        account.serviceWarnings(),
                        grounding.aboutPending(corpus, changed.commit() == null ? List.of() : account.pending()))
                .flatMap(List::stream)
                .toList();
        return new ImportResult(answer.commit(), warnings, answer.files());
    }

    private record Reporter(Job.Progress job, ImportReport report) implements ImportObserver {
        @Override
        public void start() {
            report.start();
        }

        @Override
        public void progress(String file, double share, long records) {
            job.report("Read " + Counted.of(records, "record"), share);
        }

        @Override
        public void remark(ImportAccount.Remark remark) {
            report.add(remark.place(), ImportSummary.nameOf(remark.fate()), remark.reason(), remark.detail());
        }

        @Override
        public void finish() {
            job.report("Finishing", 1.0);
        }
    }
}
