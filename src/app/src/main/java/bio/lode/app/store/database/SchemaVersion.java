package bio.lode.app.store.database;

import bio.lode.app.Refusal;
import bio.lode.app.store.backend.Backend;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** The version of the tables. It is read without Flyway, which is slow to start and only needed to migrate. */
@Singleton
public final class SchemaVersion {
    /** The number of the last file in {@code db/migration}. */
    public static final int VERSION = 5;

    private static final String HISTORY_TABLE = "flyway_schema_history";
    private static final String FIRST_MIGRATION = "V1__history.sql";

    private final DataSource source;

    public SchemaVersion(DataSource source) {
        this.source = source;
    }

    /** Only reads. Refuses a database that is another program's or a newer Lode's. */
    static void requireUsable(Connection connection, Backend backend) throws SQLException {
        Set<String> tables = tables(connection);
        if (tables.isEmpty()) {
            return;
        }
        if (!tables.contains(HISTORY_TABLE) || isAnotherProgramsHistory(connection)) {
            throw new Refusal(backend.name() + " is not Lode's database. " + backend.alternative());
        }
        int version = version(connection);
        if (version > VERSION) {
            throw new Refusal(
                    "%s was written by a newer version of Lode (schema %d; this one knows up to %d). Update Lode"
                            .formatted(backend.name(), version, VERSION));
        }
    }

    void bringUpToDate(Connection connection) throws SQLException {
        if (tables(connection).isEmpty() || version(connection) < VERSION) {
            flyway().migrate();
        }
    }

    public Flyway flyway() {
        return Flyway.configure()
                // Otherwise a migration and its record are two transactions, and a kill between them is beyond repair.
                .configuration(Map.of("flyway.postgresql.transactional.lock", "false"))
                .dataSource(source)
                .table(HISTORY_TABLE)
                .failOnMissingLocations(true)
                .load();
    }

    /** Many programs use Flyway. */
    private static boolean isAnotherProgramsHistory(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows =
                        statement.executeQuery("select script from " + HISTORY_TABLE + " order by installed_rank")) {
            return rows.next() && !rows.getString(1).equals(FIRST_MIGRATION);
        }
    }

    public static Set<String> tables(Connection connection) throws SQLException {
        Set<String> tables = new HashSet<>();
        try (ResultSet rows =
                connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
            while (rows.next()) {
                tables.add(rows.getString("TABLE_NAME"));
            }
        }
        return tables;
    }

    private static int version(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "select max(cast(version as integer)) from " + HISTORY_TABLE + " where success")) {
            return rows.next() ? rows.getInt(1) : 0;
        }
    }
}
