package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.PostgresServer;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes that are killed, run out of room or race. Each checks at its start what the ones before have left. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessFaultsIT {
    /** After the head has moved, and after the rows of the commit, its delta and its snapshot. */
    private static final List<Integer> WRITING_STATEMENTS = List.of(1, 2, 3, 6);

    private static final int AFTER_COMMIT = 1_000;

    private static PostgresServer postgres;

    @TempDir
    Path folder;

    private final List<WriterProcess> started = new ArrayList<>();
    private Map<String, String> variables = Map.of();

    @BeforeAll
    static void startPostgres() throws IOException, SQLException {
        postgres = new PostgresServer();
    }

    @AfterAll
    static void stopPostgres() throws IOException {
        postgres.close();
    }

    @AfterEach
    void endTheWriters() {
        started.forEach(WriterProcess::close);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SQLite", "PostgreSQL"})
    void aKilledCommitIsWholeOrAbsentAndNoAcknowledgedOneIsLost(String kind) throws Exception {
        use(kind);
        for (int statement : WRITING_STATEMENTS) {
            start("pause", statement).killAfter(1, WriterMain.PAUSED);
        }
        WriterProcess unacknowledged = start("pause", AFTER_COMMIT);
        unacknowledged.killAfter(1, WriterMain.PAUSED);
        WriterProcess busy = start("commit", Integer.MAX_VALUE);
        busy.killAfter(90 + new Random().nextInt(20), "acknowledged");

        assertThat(unacknowledged.said("found")).hasSize(WriterMain.COMMITS_BEFORE_A_SNAPSHOT);
        assertThat(busy.said("found")).hasSize(WriterMain.COMMITS_BEFORE_A_SNAPSHOT + 1);
        int known = busy.said("found").size() + busy.said("acknowledged").size();
        assertThat(soundHistory()).hasSizeBetween(known, known + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SQLite", "PostgreSQL"})
    void processesThatStartAndCommitAtOnceOnAnEmptyDatabaseAllLand(String kind) throws Exception {
        use(kind);

        for (WriterProcess writer : List.of(start("commit", 60), start("commit", 60), start("commit", 60))) {
            writer.finish();
        }

        assertThat(soundHistory()).hasSize(180);
    }

    /** The commit fits SQLite's cache, so it is COMMIT itself that fails. */
    @Test
    void aCommitBeyondTheLargestFileIsRefusedAndTheNextOneLands() throws Exception {
        // In blocks of 1,024 bytes: enough for SQLite's native library, which is unpacked at each start.
        List<String> limited = List.of("bash", "-c", "ulimit -f 1500 && exec \"$@\"", "bash");
        WriterProcess writer = start(limited, "overflow", 1_600_000);
        writer.finish();

        assertThat(writer.said("refused")).singleElement().asString().contains("the disk is full");
        assertThat(soundHistory()).hasSize(2);
    }

    private List<String> soundHistory() throws IOException, InterruptedException {
        WriterProcess reader = start("commit", 0);
        reader.finish();
        for (WriterProcess writer : started) {
            assertThat(writer.said("fault")).isEmpty();
            assertThat(writer.said("graph")).hasSameSizeAs(writer.said("found"));
            assertThat(writer.said("acknowledged")).isSubsetOf(reader.said("found"));
        }
        return reader.said("found");
    }

    private void use(String kind) throws SQLException {
        if (kind.equals("PostgreSQL")) {
            variables = Map.of("LODE_DB_URL", PostgresServer.url(postgres.port(), postgres.createDatabase()));
        }
    }

    private WriterProcess start(String task, int number) throws IOException {
        return start(List.of(), task, number);
    }

    private WriterProcess start(List<String> prefix, String task, int number) throws IOException {
        WriterProcess writer = new WriterProcess(prefix, folder.resolve("home"), variables, task, number);
        started.add(writer);
        return writer;
    }
}
