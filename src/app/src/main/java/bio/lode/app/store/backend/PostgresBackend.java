package bio.lode.app.store.backend;

import static java.util.Objects.requireNonNull;

import bio.lode.app.PostgresUrl;
import bio.lode.app.Refusal;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import org.postgresql.Driver;

/** A database on a PostgreSQL server. */
public record PostgresBackend(PostgresUrl url) implements Backend {
    /** "lode" in ASCII. */
    private static final int MIGRATION_LOCK = 0x6c6f6465;

    /** The seconds of silence are more than a writer waits for another. The URL may override them all. */
    private static final Map<String, String> DEFAULTS =
            Map.of("ApplicationName", "Lode", "tcpKeepAlive", "true", "loginTimeout", "30", "socketTimeout", "900");

    /** The keep-alives free the locks of a client that has vanished within two minutes. */
    private static final String SESSION_SETTINGS = """
            set lock_timeout = '10min';
            set tcp_keepalives_idle = 60;
            set tcp_keepalives_interval = 10;
            set tcp_keepalives_count = 6;
            select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'
            """;

    @Override
    public String name() {
        return "the PostgreSQL database " + url;
    }

    @Override
    public String alternative() {
        return "Name an empty database in LODE_DB_URL, or an empty schema by adding ?currentSchema=NAME";
    }

    @Override
    public Connection connect() throws SQLException {
        Properties settings = url.settings();
        DEFAULTS.forEach(settings::putIfAbsent);
        Connection connection = requireNonNull(new Driver().connect(url.jdbcUrl(), settings));
        try (Statement statement = connection.createStatement()) {
            statement.execute(SESSION_SETTINGS);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
        return connection;
    }

    @Override
    public void prepare(Preparation check, Preparation migration) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute("select pg_advisory_lock(" + MIGRATION_LOCK + ")");
            if (connection.getSchema() == null) {
                throw new Refusal(name() + " has no schema that this user may use. Create it, or correct LODE_DB_URL");
            }
            check.run(connection);
            migration.run(connection);
        }
    }

    @Override
    public Locks locks() {
        return new AdvisoryLocks(this);
    }

    @Override
    public String explain(SQLException failure) {
        String detail = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return switch (String.valueOf(failure.getSQLState())) {
            case "08001", "57P03" ->
                "cannot be reached. Check that its server runs, and the host and port in LODE_DB_URL";
            case "08000", "08003", "08006", "08007", "57P01", "57P02" ->
                "dropped the connection. Nothing was changed: try again";
            case "08004", "28000", "28P01" ->
                "refused the login (%s). Check the user and password in LODE_DB_URL".formatted(detail);
            case "3D000" -> "does not exist. Create it with createdb, or correct LODE_DB_URL";
            case "42501" -> "denies this user a right (%s). Make the user its owner".formatted(detail);
            case "53100" -> "cannot grow: the disk is full. Make room and try again";
            case "55P03" -> "is kept locked by another process. Try again when that has finished";
            default -> "cannot be used: " + detail;
        };
    }
}
