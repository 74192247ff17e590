package bio.lode.app.studio.importing;

import bio.lode.app.importing.ImportAccount;
import bio.lode.app.importing.ImportReport;
import bio.lode.app.jobs.Job;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.parts.UploadedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One go at importing some uploads. Unless it has brought them in, it keeps them for another. */
record ImportRun(List<UploadedFile> files, ImportChoices choices, ImportReport report, Job<Ending> job) {
    /**
     * What a run that read all of its files came to.
     *
     * @param accepted false if no record could be imported, or a strict run skipped any
     * @param warnings about the services that were asked about proteins
     */
    record Ending(
            ImportAccount account,
            boolean dryRun,
            boolean accepted,
            @Nullable CommitInfo commit,
            List<String> warnings) {
        boolean imported() {
            return accepted && !dryRun;
        }
    }

    boolean isUnderWay() {
        return job.status().ended() == null;
    }

    boolean holdsFiles() {
        Ending ending = job.status().result();
        return ending == null || !ending.imported();
    }

    void dropReport() {
        try {
            report.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void discard() {
        files.forEach(UploadedFile::close);
        dropReport();
    }
}
