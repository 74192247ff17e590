package bio.lode.engine.graph;

/** A map of nodes is not total, or does not preserve an edge or an attribute. The message names the element. */
public final class NotAHomomorphismException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NotAHomomorphismException(String message) {
        super(message);
    }
}
