package bio.lode.app.store.backend;

import bio.lode.app.FileProblems;
import bio.lode.app.Home;
import bio.lode.app.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** One file in the home folder. */
record SqliteBackend(Home home) implements Backend {
    /** The start of the lock file. The rest is for {@link FileLocks}. */
    static final int MIGRATION_BYTES = 1;

    private static final int MILLIS_TO_WAIT_FOR_A_WRITER = 600_000;

    @Override
    public String name() {
        return home.database().toString();
    }

    @Override
    public String alternative() {
        return "Move it away, or choose another home with --home or LODE_HOME";
    }

    @Override
    public Connection connect() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(MILLIS_TO_WAIT_FOR_A_WRITER);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        return config.createConnection(
                "jdbc:sqlite:" + home.uri() + home.database().getFileName());
    }

    /** Neither Flyway on SQLite nor the switch to WAL waits for a process that does the same, hence the lock file. */
    @Override
    public void prepare(Preparation check, Preparation migration) throws SQLException {
        try (FileChannel lock = openLockFile()) {
            lock.lock(0, MIGRATION_BYTES, false);
            try (Connection connection = connect()) {
                check.run(connection);
                // Only now that the file is known to be ours, since this writes to it.
                try (Statement statement = connection.createStatement()) {
                    statement.execute("pragma journal_mode = wal");
                }
                migration.run(connection);
            }
        } catch (IOException e) {
            throw new Refusal(
                    "cannot write to the home folder %s (%s). Choose another with --home or LODE_HOME"
                            .formatted(home.folder(), FileProblems.describe(e)),
                    e);
        }
    }

    @Override
    public Locks locks() {
        return new FileLocks(this);
    }

    @Override
    public String explain(SQLException failure) {
        return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode())) {
            case SQLITE_NOTADB -> "is not a database. " + alternative();
            case SQLITE_CORRUPT -> "is damaged. Restore it from a backup";
            case SQLITE_FULL -> "cannot grow: the disk is full. Make room and try again";
            case SQLITE_IOERR -> "cannot be read or written. Check whether the disk is full, over a quota or failing";
            case SQLITE_BUSY -> "is kept locked by another process. Try again when that has finished";
            case SQLITE_READONLY, SQLITE_CANTOPEN ->
                "cannot be opened for writing. Check that it is a file, and its permissions";
            default -> "cannot be used: " + failure.getMessage();
        };
    }

    FileChannel openLockFile() throws IOException {
        if (!Files.isDirectory(home.folder())) {
            Files.createDirectories(home.folder());
        }
        return FileChannel.open(
                home.folder().resolve("lode.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
}
