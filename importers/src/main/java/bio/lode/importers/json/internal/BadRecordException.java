package bio.lode.importers.json.internal;

import static java.util.Objects.requireNonNull;

import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import java.util.Locale;

/** One record cannot be read. Those after it can. The message is the path to the part at fault, and the cause. */
public final class BadRecordException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Scripts tally skipped records by these phrases, so they do not change. */
    public enum Reason {
        UNKNOWN_TYPE,
        UNKNOWN_KEY,
        MISSING_KEY,
        DUPLICATE_KEY,
        MALFORMED,
        TOO_LARGE;

        public String phrase() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private final Reason reason;
    private final int line;

    BadRecordException(Reason reason, int line, String message) {
        // A file may hold a million bad records, and no one reads their stack traces.
        super(message, null, false, false);
        this.reason = reason;
        this.line = line;
    }

    public Reason reason() {
        return reason;
    }

    /** The record's place, moved to the line of the part at fault. */
    public Place placeIn(Place record) {
        return new Place(record.file(), record.record(), line);
    }

    /** For the files that are read whole or not at all. */
    public UnreadableFileException spoilFile(Place record) {
        return new UnreadableFileException(placeIn(record), requireNonNull(getMessage()), this);
    }
}
