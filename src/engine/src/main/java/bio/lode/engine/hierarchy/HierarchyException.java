package bio.lode.engine.hierarchy;

/** A change was refused. The hierarchy is as it was before the call. */
public final class HierarchyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        /** A typing would close a cycle. */
        CYCLE,
        /** Two paths of typings between the same graphs would disagree. */
        NOT_COMMUTING,
        /** The controls of a propagation contradict each other or the typings (thesis 2.2.5). */
        NOT_COMPOSABLE,
        /** A rewrite would propagate to a graph in which it is strict. */
        NOT_STRICT,
        /** A rule hierarchy would leave an element without a type, or with two (thesis 2.2.32). */
        NOT_APPLICABLE,
        /** A delta was made from another state than the present one. */
        CONFLICT
    }

    private final Reason reason;

    HierarchyException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
