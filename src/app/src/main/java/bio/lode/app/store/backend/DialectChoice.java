package bio.lode.app.store.backend;

import bio.lode.app.PostgresUrl;
import java.util.List;
import org.eclipse.microprofile.config.ConfigProvider;
import org.hibernate.boot.registry.selector.SimpleStrategyRegistrationImpl;
import org.hibernate.boot.registry.selector.StrategyRegistration;
import org.hibernate.boot.registry.selector.StrategyRegistrationProvider;
import org.hibernate.community.dialect.SQLiteDialect;
import org.hibernate.dialect.DatabaseVersion;
import org.hibernate.dialect.Dialect;
import org.hibernate.dialect.PostgreSQLDialect;

/** Quarkus fixes the name of the dialect when the jar is built. This says at start-up what the name stands for. */
public final class DialectChoice implements StrategyRegistrationProvider {

    /** Hibernate starts without a connection, so each dialect is told its version. */
    public static final class Sqlite extends SQLiteDialect {
        public Sqlite() {
            super(DatabaseVersion.make(3, 45));
        }
    }

    public static final class Postgres extends PostgreSQLDialect {
        public Postgres() {
            super(DatabaseVersion.make(14));
        }
    }

    @Override
    public Iterable<StrategyRegistration<?>> getStrategyRegistrations() {
        boolean postgres = ConfigProvider.getConfig()
                .getOptionalValue(PostgresUrl.PROPERTY, String.class)
                .isPresent();
        Class<? extends Dialect> dialect = postgres ? Postgres.class : Sqlite.class;
        return List.of(new SimpleStrategyRegistrationImpl<>(Dialect.class, dialect, "lode"));
    }
}
