package bio.lode.app;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;

/** A real PostgreSQL on loopback, with a user who owns its databases, has no other rights and needs a password. */
public final class PostgresServer implements AutoCloseable {
    public static final String ENCODED_PASSWORD = "s3cret%2F@+$%7Bx%7D:%25";

    private static final String PASSWORD = "s3cret/@+${x}:%";

    private final EmbeddedPostgres server;

    public PostgresServer() throws IOException, SQLException {
        server = EmbeddedPostgres.builder()
                // The default folders are shared by all users of the machine, and writable only by the first.
                .setOverrideWorkingDirectory(new File("target/postgres").getAbsoluteFile())
                .setDataDirectory(Files.createTempDirectory("lode-postgres"))
                .setDataDirectoryCustomizer(PostgresServer::demandPasswords)
                .setServerConfig("listen_addresses", "localhost")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("synchronous_commit", "off")
                .setLocaleConfig("locale", "C")
                .setPGStartupWait(Duration.ofMinutes(2))
                .setOutputRedirector(ProcessBuilder.Redirect.DISCARD)
                .start();
        sql("postgres").execute("create user curator password '" + PASSWORD + "'");
    }

    public int port() {
        return server.getPort();
    }

    /** Returns its name. */
    public String createDatabase() throws SQLException {
        String name = "lode_" + UUID.randomUUID().toString().replace("-", "");
        sql("postgres").execute("create database " + name + " owner curator");
        return name;
    }

    public static String url(int port, String database) {
        return "postgres://curator:%s@127.0.0.1:%d/%s".formatted(ENCODED_PASSWORD, port, database);
    }

    /** As the superuser, who may switch the checks of references off. */
    public Sql sql(String database) {
        Properties settings = new Properties();
        settings.putAll(Map.of("user", "postgres", "options", "-c session_replication_role=replica"));
        return new Sql("jdbc:postgresql://127.0.0.1:" + port() + "/" + database, settings);
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private static void demandPasswords(File data) {
        try {
            Files.writeString(
                    data.toPath().resolve("pg_hba.conf"),
                    "host all postgres samehost trust\nhost all all samehost scram-sha-256\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
