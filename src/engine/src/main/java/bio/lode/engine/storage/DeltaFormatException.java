package bio.lode.engine.storage;

import java.io.IOException;

/** Bytes could not be read as a delta. */
public final class DeltaFormatException extends IOException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        NOT_A_DELTA,
        NEWER_VERSION,
        TRUNCATED,
        CORRUPT
    }

    private final Reason reason;

    DeltaFormatException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    static DeltaFormatException truncated() {
        return new DeltaFormatException(Reason.TRUNCATED, "the delta is cut short");
    }

    static DeltaFormatException corrupt(String detail) {
        return new DeltaFormatException(Reason.CORRUPT, "the delta is corrupt: " + detail);
    }

    public Reason reason() {
        return reason;
    }
}
