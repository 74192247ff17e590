package bio.lode.app.store;

import bio.lode.app.PostgresServer;
import bio.lode.app.PostgresUrl;
import bio.lode.app.Sql;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTestProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** Runs a test's store on a PostgreSQL of its own, through a proxy that can cut the connection. */
public class OnPostgres implements QuarkusTestProfile {

    @Override
    public Map<String, String> getConfigOverrides() {
        return Map.of("lode.reconnect-for", "5S");
    }

    @Override
    public List<TestResourceEntry> testResources() {
        return List.of(new TestResourceEntry(Server.class));
    }

    public static class Server implements QuarkusTestResourceLifecycleManager {
        private static final AtomicReference<Server> RUNNING = new AtomicReference<>();

        PostgresServer postgres;
        CuttingProxy proxy;
        private String database;

        static Optional<Server> current() {
            return Optional.ofNullable(RUNNING.get());
        }

        Sql sql() {
            return postgres.sql(database);
        }

        @Override
        public Map<String, String> start() {
            try {
                postgres = new PostgresServer();
                database = postgres.createDatabase();
                proxy = new CuttingProxy(postgres.port());
            } catch (IOException | SQLException e) {
                throw new IllegalStateException("cannot start PostgreSQL", e);
            }
            RUNNING.set(this);
            return Map.of(
                    PostgresUrl.PROPERTY,
                    PostgresUrl.parse(PostgresServer.url(proxy.port(), database))
                            .toProperty());
        }

        @Override
        public void stop() {
            RUNNING.set(null);
            try {
                proxy.close();
                postgres.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
