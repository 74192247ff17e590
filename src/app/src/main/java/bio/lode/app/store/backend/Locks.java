package bio.lode.app.store.backend;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;

/** Named locks among all processes that use one database. A process that ends, in whatever way, gives up its own. */
public sealed interface Locks permits AdvisoryLocks, FileLocks {
    /**
     * Waits for a lock, in turn with others who do.
     *
     * @return what releases it, and never fails; empty if the patience ran out
     */
    Optional<Runnable> take(String name, Duration patience) throws SQLException, IOException, InterruptedException;

    /** Frees what is kept between uses. */
    void close();
}
