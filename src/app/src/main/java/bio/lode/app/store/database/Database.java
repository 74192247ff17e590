package bio.lode.app.store.database;

import bio.lode.app.FileProblems;
import bio.lode.app.Refusal;
import bio.lode.app.store.backend.Backend;
import bio.lode.app.store.backend.Locks;
import bio.lode.app.store.backend.PostgresBackend;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/** Makes the database ready on first use, runs transactions on it, and turns its failures into refusals. */
@Singleton
public final class Database {
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final Backend backend;
    private final Locks locks;
    private final SchemaVersion schema;
    private final Duration patience;
    private boolean ready;

    Database(Config config, SchemaVersion schema) {
        this.backend = Backend.of(config);
        this.locks = backend.locks();
        this.schema = schema;
        this.patience = config.getValue("lode.reconnect-for", Duration.class);
    }

    /** For reading. Joins the transaction of an enclosing call, if there is one. */
    public <T> T transaction(Supplier<T> work) {
        try {
            prepare();
            return QuarkusTransaction.joiningExisting().call(work::get);
        } catch (RuntimeException e) {
            throw explained(e);
        }
    }

    /**
     * A transaction of its own that changes something. Its first statement must write: SQLite makes that wait for
     * another writer, but fails a write that follows a read.
     *
     * @param work says whether it changed anything
     * @param isStored looks for the change, should the database's answer get lost
     */
    public boolean write(BooleanSupplier work, BooleanSupplier isStored) {
        AtomicReference<ServerTransaction> committing = new AtomicReference<>();
        try {
            prepare();
            return QuarkusTransaction.requiringNew().call(() -> {
                boolean changed = work.getAsBoolean();
                if (changed && backend instanceof PostgresBackend) {
                    committing.set(ServerTransaction.current());
                }
                return changed;
            });
        } catch (RuntimeException e) {
            ServerTransaction inDoubt = committing.get();
            if (inDoubt != null && wentThrough(inDoubt, isStored, e)) {
                return true;
            }
            throw explained(e);
        }
    }

    /** Does the work while no other holds the lock of this name. Empty, with nothing done, if the patience runs out. */
    public <T> Optional<T> locked(String name, Duration patience, Supplier<T> work) throws InterruptedException {
        Optional<Runnable> release;
        try {
            prepare();
            release = locks.take(name, patience);
        } catch (SQLException e) {
            throw refusal(e);
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE, backend.name() + " cannot be locked: " + FileProblems.describe(e), e);
        } catch (RuntimeException e) {
            throw explained(e);
        }
        try {
            return release.map(held -> work.get());
        } finally {
            release.ifPresent(Runnable::run);
        }
    }

    @PreDestroy
    void close() {
        locks.close();
    }

    private boolean wentThrough(ServerTransaction inDoubt, BooleanSupplier isStored, RuntimeException failure) {
        long deadline = System.nanoTime() + patience.toNanos();
        do {
            try {
                ServerTransaction.Fate fate = transaction(inDoubt::settle);
                if (fate != ServerTransaction.Fate.OPEN) {
                    // After a crash, the server may have given the same id to another transaction.
                    return fate == ServerTransaction.Fate.COMMITTED && transaction(isStored::getAsBoolean);
                }
            } catch (RuntimeException stillUnreachable) {
                failure.addSuppressed(stillUnreachable);
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        } while (System.nanoTime() - deadline < 0 && !Thread.currentThread().isInterrupted());
        throw new UnknownOutcome(
                backend.name() + " dropped the connection while it stored the change, and does not answer. The change"
                        + " is either stored whole or not at all: when the server is back, look before you repeat it",
                failure);
    }

    private synchronized void prepare() {
        if (ready) {
            return;
        }
        try {
            backend.prepare(connection -> SchemaVersion.requireUsable(connection, backend), schema::bringUpToDate);
        } catch (SQLException e) {
            throw refusal(e);
        }
        ready = true;
    }

    private RuntimeException explained(RuntimeException failure) {
        return failure instanceof Refusal
                ? failure
                : sqlFailures(failure)
                        .findFirst()
                        .<RuntimeException>map(this::refusal)
                        .orElse(failure);
    }

    /** The transaction manager reports why a commit failed as a suppressed exception, not as a cause. */
    private static Stream<SQLException> sqlFailures(Throwable failure) {
        return failure instanceof SQLException found
                ? Stream.of(found)
                : Stream.concat(Stream.ofNullable(failure.getCause()), Stream.of(failure.getSuppressed()))
                        .flatMap(Database::sqlFailures);
    }

    private Refusal refusal(SQLException failure) {
        return new Refusal(Refusal.Kind.UNAVAILABLE, backend.name() + " " + backend.explain(failure), failure);
    }
}
