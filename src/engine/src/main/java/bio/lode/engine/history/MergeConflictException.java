package bio.lode.engine.history;

import bio.lode.engine.hierarchy.GraphId;

/** Two versions cannot be merged, since one has a typing that what the other adds or merges does not fit. */
public final class MergeConflictException extends RuntimeException {
    private static final long serialVersionUID = 1;

    MergeConflictException(GraphId graph, RuntimeException cause) {
        super("the two versions of %s do not fit each other's typings: %s".formatted(graph, cause.getMessage()), cause);
    }
}
