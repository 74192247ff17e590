package bio.lode.app;

/** Lode will not or cannot do what was asked, and nothing changed. The message gives the cause and what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }
}
