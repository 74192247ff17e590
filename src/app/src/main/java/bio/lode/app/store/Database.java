package bio.lode.app.store;

import bio.lode.app.FileProblems;
import bio.lode.app.Home;
import bio.lode.app.Refusal;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.sqlite.SQLiteErrorCode;

/** Makes the SQLite file ready on first use, runs transactions on it, and turns its failures into refusals. */
@Singleton
final class Database {
    private final Home home;
    private final DataSource source;
    private final Schema schema;
    private boolean ready;

    Database(Home home, DataSource source, Schema schema) {
        this.home = home;
        this.source = source;
        this.schema = schema;
    }

    /** Joins the transaction of an enclosing call, if there is one. */
    <T> T transaction(Supplier<T> work) {
        try {
            prepare();
            return QuarkusTransaction.joiningExisting().call(work::get);
        } catch (SQLException e) {
            throw refusal(e);
        } catch (RuntimeException e) {
            for (Throwable cause = e.getCause(); cause != null; cause = cause.getCause()) {
                if (cause instanceof SQLException failure) {
                    throw refusal(failure);
                }
            }
            throw e;
        }
    }

    /**
     * A transaction that changes something. Its first statement must write: SQLite makes that wait for another writer,
     * but fails a write that follows a read.
     *
     * @param work says whether it changed anything
     * @param isStored looks for the change, should the database's answer get lost
     */
    boolean write(BooleanSupplier work, BooleanSupplier isStored) {
        return transaction(work::getAsBoolean);
    }

    /** Neither Flyway on SQLite nor the switch to WAL waits for a process that does the same, hence the lock file. */
    private synchronized void prepare() throws SQLException {
        if (ready) {
            return;
        }
        try {
            if (!Files.isDirectory(home.folder())) {
                Files.createDirectories(home.folder());
            }
            Path lock = home.folder().resolve("lode.lock");
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                channel.lock();
                migrate();
            }
        } catch (IOException e) {
            throw new Refusal(
                    "cannot write to the home folder %s (%s). Choose another with --home or LODE_HOME"
                            .formatted(home.folder(), FileProblems.describe(e)),
                    e);
        }
        ready = true;
    }

    private void migrate() throws SQLException {
        boolean current;
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            current = Schema.isCurrent(connection, home.database().toString());
            // Only now that the file is known to be ours, since this writes to it.
            statement.execute("pragma journal_mode = wal");
        }
        if (!current) {
            schema.migrate();
        }
    }

    private Refusal refusal(SQLException failure) {
        String problem = switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode())) {
            case SQLITE_NOTADB -> "is not a database. Move it away, or choose another home with --home or LODE_HOME";
            case SQLITE_CORRUPT -> "is damaged. Restore it from a backup";
            case SQLITE_FULL -> "cannot grow: the disk is full";
            case SQLITE_BUSY -> "is kept locked by another process. Try again when that has finished";
            case SQLITE_READONLY, SQLITE_CANTOPEN ->
                "cannot be opened for writing. Check that it is a file, and its permissions";
            default -> "cannot be used: " + failure.getMessage();
        };
        return new Refusal(home.database() + " " + problem, failure);
    }
}
