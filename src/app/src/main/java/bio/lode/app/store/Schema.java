package bio.lode.app.store;

import bio.lode.app.Refusal;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** The version of the tables. It is read without Flyway, which is slow to start and only needed to migrate. */
@Singleton
final class Schema {
    /** The number of the last file in {@code db/migration}. */
    static final int VERSION = 2;

    private static final String HISTORY_TABLE = "flyway_schema_history";

    private final DataSource source;

    Schema(DataSource source) {
        this.source = source;
    }

    /** Only reads. Refuses a database that is another program's or a newer Lode's. */
    static boolean isCurrent(Connection connection, String name) throws SQLException {
        Set<String> tables = tables(connection);
        if (tables.isEmpty()) {
            return false;
        }
        if (!tables.contains(HISTORY_TABLE)) {
            throw new Refusal(
                    name + " is not Lode's database. Move it away, or choose another home with --home or LODE_HOME");
        }
        int version = version(connection);
        if (version > VERSION) {
            throw new Refusal(
                    "%s was written by a newer version of Lode (schema %d; this one knows up to %d). Update Lode"
                            .formatted(name, version, VERSION));
        }
        return version == VERSION;
    }

    void migrate() {
        flyway().migrate();
    }

    Flyway flyway() {
        return Flyway.configure()
                .dataSource(source)
                .table(HISTORY_TABLE)
                .failOnMissingLocations(true)
                .load();
    }

    private static Set<String> tables(Connection connection) throws SQLException {
        Set<String> tables = new HashSet<>();
        try (ResultSet rows = connection.getMetaData().getTables(null, null, "%", new String[] {"TABLE"})) {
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
