package bio.lode.app.store.backend;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Locks on bytes of the home's lock file, which need not exist. A name has two. Whoever waits for the second holds the
 * first, so that a process which changes much cannot take the lock again and again ahead of one that polls for it.
 */
final class FileLocks implements Locks {
    private static final int MILLIS_BETWEEN_TRIES = 5;

    private final SqliteBackend backend;

    /** One for all locks: closing any channel of a file releases all that the process has on it. */
    private @Nullable FileChannel file;

    FileLocks(SqliteBackend backend) {
        this.backend = backend;
    }

    @Override
    public Optional<Runnable> take(String name, Duration patience) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        long first = SqliteBackend.MIGRATION_BYTES + 2 * Integer.toUnsignedLong(name.hashCode());
        try (FileLock next = await(first, deadline)) {
            return Optional.ofNullable(next == null ? null : await(first + 1, deadline))
                    .map(lock -> () -> release(lock));
        }
    }

    private @Nullable FileLock await(long position, long deadline) throws IOException, InterruptedException {
        FileLock lock = attempt(position);
        while (lock == null && System.nanoTime() - deadline < 0) {
            Thread.sleep(MILLIS_BETWEEN_TRIES);
            lock = attempt(position);
        }
        return lock;
    }

    private synchronized @Nullable FileLock attempt(long position) throws IOException {
        if (file == null) {
            file = backend.openLockFile();
        }
        try {
            return file.tryLock(position, 1, false);
        } catch (OverlappingFileLockException heldByThisProcess) {
            return null;
        }
    }

    private void release(FileLock lock) {
        try {
            lock.release();
        } catch (IOException failure) {
            close();
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException failure) {
            // Nothing was written to it.
        }
        file = null;
    }
}
