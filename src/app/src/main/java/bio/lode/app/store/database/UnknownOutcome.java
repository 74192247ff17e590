package bio.lode.app.store.database;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The database was asked to commit, and could not be reached again to learn whether it did. Unlike after a
 * {@link Refusal}, the change may be there; if so, all of it is.
 */
public final class UnknownOutcome extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    UnknownOutcome(String message, Throwable cause) {
        super(message, new IOException(message, cause));
    }
}
