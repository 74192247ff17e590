package bio.lode.app.store.backend;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;

/**
 * PostgreSQL's advisory locks, each held by a connection of its own. Those do not come from the pool, which the holders
 * could otherwise drain and then wait for.
 */
final class AdvisoryLocks implements Locks {
    private static final int MOST_IDLE = 2;
    private static final String TIMED_OUT = "55P03";

    /** The locks are the whole database's, and each of its schemas may be a store. */
    private static final String LOCK =
            "set lock_timeout = %d; select pg_advisory_lock(hashtextextended(current_schema() || ' ' || ?, 0))";

    private final PostgresBackend backend;
    private final Queue<Connection> idle = new ArrayBlockingQueue<>(MOST_IDLE);

    AdvisoryLocks(PostgresBackend backend) {
        this.backend = backend;
    }

    @Override
    public Optional<Runnable> take(String name, Duration patience) throws SQLException {
        Connection used = idle.poll();
        if (used != null) {
            try {
                return take(used, name, patience);
            } catch (SQLException brokeWhileIdle) {
                // A new one either works or says why not.
            }
        }
        return take(backend.connect(), name, patience);
    }

    private Optional<Runnable> take(Connection connection, String name, Duration patience) throws SQLException {
        // A timeout of 0 would mean none.
        try (PreparedStatement lock = connection.prepareStatement(LOCK.formatted(Math.max(1, patience.toMillis())))) {
            lock.setString(1, name);
            lock.execute();
            return Optional.of(() -> release(connection));
        } catch (SQLException failure) {
            discard(connection);
            if (TIMED_OUT.equals(failure.getSQLState())) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    private void release(Connection connection) {
        try (Statement unlock = connection.createStatement()) {
            unlock.execute("select pg_advisory_unlock_all()");
        } catch (SQLException broken) {
            discard(connection);
            return;
        }
        if (!idle.offer(connection)) {
            discard(connection);
        }
    }

    @Override
    public void close() {
        for (Connection connection = idle.poll(); connection != null; connection = idle.poll()) {
            discard(connection);
        }
    }

    private static void discard(Connection connection) {
        try {
            connection.close();
        } catch (SQLException gone) {
            // Its lock has gone with it.
        }
    }
}
