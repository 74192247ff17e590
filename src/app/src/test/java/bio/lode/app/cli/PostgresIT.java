package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.PostgresServer;
import bio.lode.app.Sql;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresIT {
    private static PostgresServer postgres;

    @TempDir
    Path folder;

    @BeforeAll
    static void startPostgres() throws IOException, SQLException {
        postgres = new PostgresServer();
    }

    @AfterAll
    static void stopPostgres() throws IOException {
        postgres.close();
    }

    @Test
    void anEmptyDatabaseIsSetUpAndANewerOneIsLeftAlone() throws Exception {
        String database = postgres.createDatabase();
        String url = "jdbc:postgresql://127.0.0.1:%d/%s?user=curator&password=%s"
                .formatted(postgres.port(), database, PostgresServer.ENCODED_PASSWORD.replace("+", "%2B"));
        assertRefused(url, "there is no corpus 'c'");
        Sql sql = postgres.sql(database);
        sql.execute("update flyway_schema_history set version = '999' where installed_rank = 2");
        String history = "select cast(h as text) from flyway_schema_history h order by 1";
        List<String> before = sql.column(history);

        assertRefused(url, "was written by a newer version of Lode");

        assertThat(sql.column(history)).isEqualTo(before);
        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void anotherProgramsDatabaseIsLeftAloneThoughItUsesFlyway() throws Exception {
        String database = postgres.createDatabase();
        Sql sql = postgres.sql(database);
        sql.execute("create table flyway_schema_history as select 1 as installed_rank, 'V1__recipes.sql' as script");
        sql.execute("alter table flyway_schema_history owner to curator");

        assertRefused(PostgresServer.url(postgres.port(), database), "is not Lode's database");

        assertThat(sql.column("select tablename from pg_tables where schemaname = 'public'"))
                .hasSize(1);
    }

    @Test
    void aWrongPasswordOrDatabaseIsExplained() throws Exception {
        String url = PostgresServer.url(postgres.port(), "absent");

        assertRefused(url, "/absent does not exist");
        assertRefused(url.replace("s3cret", "s3cret2"), "refused the login");
    }

    @Test
    void anUnreachableServerIsExplained() throws Exception {
        try (Socket notListening = new Socket()) {
            notListening.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            int port = notListening.getLocalPort();

            assertRefused(PostgresServer.url(port, "lode"), "127.0.0.1:" + port + "/lode cannot be reached");
        }
    }

    /** With the stack trace, where a password would be likeliest to show. */
    private void assertRefused(String url, String reason) throws Exception {
        Outcome outcome = LodeProcess.jar(folder).with("LODE_DB_URL", url).run("--verbose", "log", "c");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).doesNotContain("s3cret");
        assertThat(outcome.err().lines().findFirst().orElseThrow())
                .startsWith("lode: ")
                .contains(reason);
    }
}
