package bio.lode.app.store.backend;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Properties;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Quarkus fixes the pool's driver when the jar is built. This one connects to the database chosen at start-up. */
public final class BackendDriver implements Driver {
    private final Backend backend = Backend.of(ConfigProvider.getConfig());

    @Override
    public @Nullable Connection connect(String url, Properties ignored) throws SQLException {
        return acceptsURL(url) ? backend.connect() : null;
    }

    @Override
    public boolean acceptsURL(String url) {
        return url.equals("jdbc:lode");
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties ignored) {
        return new DriverPropertyInfo[0];
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() throws SQLFeatureNotSupportedException {
        throw new SQLFeatureNotSupportedException();
    }
}
