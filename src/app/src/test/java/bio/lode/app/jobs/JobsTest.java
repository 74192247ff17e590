package bio.lode.app.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobsTest {
    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final Jobs jobs = new Jobs(new Clock() {
        @Override
        public Instant instant() {
            return now.get();
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }
    });

    @AfterEach
    void stop() {
        jobs.stop();
    }

    @Test
    void aResultIsItsOwnersUntilItExpires() {
        Job<String> job = jobs.start("Answer", "ada", progress -> "yes");

        assertThat(end(job).result()).isEqualTo("yes");
        assertThat(jobs.of("ada")).contains(job);
        assertThat(jobs.of("bob")).isEmpty();
        now.set(Instant.EPOCH.plus(Jobs.KEPT_FOR).plusSeconds(1));
        assertThat(jobs.of("ada")).isEmpty();
    }

    @Test
    void aFailureIsKept() {
        Job<String> job = jobs.start("Fail", "ada", progress -> {
            throw new Refusal("no");
        });

        assertThat(end(job).state()).isEqualTo(Job.State.FAILED);
        assertThat(job.status().failure()).hasMessage("no");
    }

    @Test
    void aJobStopsAtItsNextReport() {
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<Boolean> goOn = new CompletableFuture<>();
        Job<String> job = jobs.start("Read", "ada", progress -> {
            progress.report("Reading", 0.5);
            begun.complete(true);
            goOn.join();
            progress.report("Storing", 0.9);
            return "stored";
        });
        begun.join();
        assertThat(job.status().fraction()).isEqualTo(0.5);

        job.cancel();
        goOn.complete(true);

        assertThat(end(job).state()).isEqualTo(Job.State.CANCELLED);
    }

    private static <T> Job.Status<T> end(Job<T> job) {
        while (job.status().ended() == null) {
            Thread.onSpinWait();
        }
        return job.status();
    }
}
