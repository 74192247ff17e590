package bio.lode.app.jobs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.limits.Exceeds;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;

class JobLimitsTest {
    @Exceeds("Jobs.MOST_UNFINISHED")
    void tooManyUnfinishedJobsAreRefused() {
        Jobs jobs = new Jobs(Clock.systemUTC());
        CompletableFuture<String> later = new CompletableFuture<>();
        try {
            for (int started = 0; started < Jobs.MOST_UNFINISHED; started++) {
                jobs.start("Wait", "ada", progress -> later.join());
            }

            assertThatThrownBy(() -> jobs.start("Wait", "bob", progress -> "")).hasMessageContaining("too many jobs");
        } finally {
            later.complete("");
            jobs.stop();
        }
    }
}
