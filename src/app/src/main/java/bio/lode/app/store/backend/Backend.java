package bio.lode.app.store.backend;

import bio.lode.app.Home;
import bio.lode.app.PostgresUrl;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** One kind of database, at one place. */
public sealed interface Backend permits SqliteBackend, PostgresBackend {

    /** Checks the tables, and makes or migrates them. */
    interface Preparation {
        void run(Connection connection) throws SQLException;
    }

    static Backend of(Config config) {
        Optional<String> url = config.getOptionalValue(PostgresUrl.PROPERTY, String.class);
        return url.isPresent()
                ? new PostgresBackend(PostgresUrl.ofProperty(url.get()))
                : new SqliteBackend(Home.ofUri(config.getValue(Home.PROPERTY, String.class)));
    }

    static Backend of(Home home, @Nullable PostgresUrl postgres) {
        return postgres == null ? new SqliteBackend(home) : new PostgresBackend(postgres);
    }

    /** The subject of a sentence about this database. */
    String name();

    /** Tells the user how to choose another database. */
    String alternative();

    /** A new connection, on which a commit is durable. */
    Connection connect() throws SQLException;

    /** Runs a check that only reads and may refuse, then the migration, while no other process does either. */
    void prepare(Preparation check, Preparation migration) throws SQLException;

    /** For use once the database is prepared. */
    Locks locks();

    /** Completes a sentence that starts with the {@link #name()}. */
    String explain(SQLException failure);
}
