package bio.lode.importers.input;

import org.jspecify.annotations.Nullable;

/** A file cannot be read to its end. The message is for the user: the file, the place, the cause and what to do. */
public final class UnreadableFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String problem;

    public UnreadableFileException(Place place, String problem) {
        this(place, 0, problem, null);
    }

    public UnreadableFileException(Place place, String problem, @Nullable Throwable cause) {
        this(place, 0, problem, cause);
    }

    /** The column counts from 1; it is 0 if no one column is meant. */
    public UnreadableFileException(Place place, long column, String problem, @Nullable Throwable cause) {
        super(place + (column > 0 ? ", column " + column : "") + ": " + problem, cause);
        this.problem = problem;
    }

    /** The message without the place. */
    public String problem() {
        return problem;
    }
}
