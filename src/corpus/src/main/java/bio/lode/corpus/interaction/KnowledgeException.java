package bio.lode.corpus.interaction;

/** Knowledge was refused, and nothing changed. The message gives the cause in a curator's words. */
public final class KnowledgeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public KnowledgeException(String message) {
        super(message);
    }
}
