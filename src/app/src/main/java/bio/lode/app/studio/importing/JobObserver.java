package bio.lode.app.studio.importing;

import bio.lode.app.importing.ImportAccount;
import bio.lode.app.importing.ImportObserver;
import bio.lode.app.importing.ImportReport;
import bio.lode.app.importing.ImportSummary;
import bio.lode.app.jobs.Job;
import bio.lode.app.report.Counted;

/** Passes an import's progress to its job, which is where a cancellation takes effect, and its remarks to its report. */
record JobObserver(Job.Progress job, ImportReport report) implements ImportObserver {
    @Override
    public void start() {
        report.start();
    }

    @Override
    public void progress(String file, double share, long records) {
        if (share < 1) {
            job.report("Reading " + file + (records == 0 ? "" : ": " + Counted.of(records, "record")), share);
        } else {
            job.report("Working through the records of " + file, null);
        }
    }

    @Override
    public void remark(ImportAccount.Remark remark) {
        report.add(remark.place(), ImportSummary.nameOf(remark.fate()), remark.reason(), remark.detail());
    }

    @Override
    public void finish() {
        job.report("Finishing. It is too late to cancel", null);
    }
}
