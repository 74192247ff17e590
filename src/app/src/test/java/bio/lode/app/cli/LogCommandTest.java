package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.store.Checkout;
import bio.lode.app.store.Store;
import bio.lode.engine.hierarchy.Delta;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LogCommandTest {
    @Inject
    Store store;

    @Test
    void listsCommitsNewestFirstForPeopleAndForPrograms() throws IOException {
        Checkout checkout = store.create("logged");
        String first = commit(checkout, "2026-01-01T12:00:00Z", "Start");
        String second = commit(checkout, "2026-01-02T12:00:00.250Z", "Add β\n\"Why\"");

        assertThat(Outcome.of("log", "logged")).isEqualTo(new Outcome(0, """
                commit %s
                Author: Zoë
                Date:   2026-01-02T12:00:00Z

                    Add β
                    "Why"

                commit %s
                Author: Zoë
                Date:   2026-01-01T12:00:00Z

                    Start
                """.formatted(second, first), ""));
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(Outcome.of("log", "logged", "--json").out()))
                .isEqualTo(json.readTree("""
                [{"id": "%s", "parents": ["%s"], "author": "Zoë", "time": "2026-01-02T12:00:00.250Z",
                  "message": "Add β\\n\\"Why\\""},
                 {"id": "%s", "parents": [], "author": "Zoë", "time": "2026-01-01T12:00:00Z", "message": "Start"}]
                """.formatted(second, first, first)));
    }

    @Test
    void refusesWhatIsNotThereAndNamesWhatIs() {
        commit(store.create("present"), "2026-01-01T12:00:00Z", "Start");

        assertThat(Outcome.of("log", "present", "--branch", "side"))
                .isEqualTo(new Outcome(1, "", "lode: corpus 'present' has no branch 'side'. Its branches: main\n"));
        assertThat(Outcome.of("log", "absent").err())
                .startsWith("lode: there is no corpus 'absent'")
                .contains("present");
    }

    private String commit(Checkout checkout, String time, String message) {
        return store.commit(checkout, new Delta(List.of()), "Zoë", Instant.parse(time), message)
                .orElseThrow()
                .id();
    }
}
