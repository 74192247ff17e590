package bio.lode.app.rest;

import bio.lode.app.jobs.Job;
import bio.lode.app.server.Problem;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A job as it stands.
 *
 * @param state waiting, running, done, failed or cancelled
 * @param fraction from 0 to 1; null if that is unknown
 * @param problem of one that has failed
 */
public record JobEntry(
        String id,
        String title,
        String owner,
        String state,
        String step,
        @Nullable Double fraction,
        @Nullable Instant ended,
        @Nullable JobResult result,
        @Nullable Problem problem) {
    static JobEntry of(Job<JobProduct> job) {
        Job.Status<JobProduct> status = job.status();
        JobProduct product = status.result();
        Throwable failure = product == null ? status.failure() : product.refusal();
        return new JobEntry(
                job.id(),
                job.title(),
                job.owner(),
                Arguments.wordFor(failure == null ? status.state() : Job.State.FAILED),
                status.step(),
                product == null ? status.fraction() : Double.valueOf(1),
                status.ended(),
                product == null ? null : product.result(),
                failure == null ? null : Problem.of(failure));
    }
}
