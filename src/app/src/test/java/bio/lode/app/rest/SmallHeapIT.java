package bio.lode.app.rest;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.PackagedJar;
import bio.lode.app.RunningServer;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lode refuses what does not fit before Java runs out of memory, which here would end the process. */
class SmallHeapIT {
    private static final int FITS_ONCE = 30_000;
    private static final int TOO_MANY = 100_000;
    private static final String IMPORT = "POST imports?file=bindings.json";
    private static final String[] ADVICE = {"does not fit", "nothing was changed", "LODE_JAVA_OPTS=-Xmx1g"};

    @Test
    void whatDoesNotFitIsRefusedAndTheServerStaysWell(@TempDir Path folder) throws Exception {
        try (RunningServer server = RunningServer.start(heap("144m"), Map.of())) {
            ApiClient api = ApiClient.ofNewCorpus(server, "large");
            api.job(IMPORT, Bindings.file(1, FITS_ONCE), "done");
            api.job(IMPORT, Bindings.file(2, 10), "done");

            JsonNode problem =
                    api.job(IMPORT, Bindings.file(3, TOO_MANY), "failed").get("problem");
            assertThat(problem.get("status").asInt()).isEqualTo(503);
            assertThat(problem.get("detail").asText()).contains(ADVICE);
            assertThat(api.total("commits")).isEqualTo(3);
            api.commit("POST nuggets", Bindings.one(4, 0));
            assertThat(api.get("stats").get("nuggets").asInt()).isEqualTo(FITS_ONCE + 11);

            // One branch gives way to the other.
            api.ok("POST branches", "{'name': 'side', 'revision': 'HEAD~1'}");
            assertThat(api.get("stats?branch=side").get("nuggets").asInt()).isEqualTo(FITS_ONCE + 10);
            assertThat(server.errors()).doesNotContain("\tat ");

            Path file = Files.writeString(folder.resolve("many.json"), Bindings.file(3, TOO_MANY));
            assertThat(server.refusal(heap("64m"), "import", "new", file.toString()))
                    .contains(ADVICE);
            assertThat(server.refusal(heap("64m"), "stats", "large")).contains(ADVICE);
            assertThat(api.root().total("corpora")).isOne();
        }
    }

    private static List<String> heap(String size) {
        List<String> options = new ArrayList<>(PackagedJar.withHeap(size));
        // Java's usual split. With the launcher's, a heap as small as 64 MB can run out between two of Lode's checks.
        options.add("-XX:NewRatio=2");
        options.add("-XX:+ExitOnOutOfMemoryError");
        return options;
    }
}
