package bio.lode.app.server;

import bio.lode.app.FileProblems;
import bio.lode.app.Memory;
import bio.lode.app.Refusal;
import bio.lode.app.store.database.UnknownOutcome;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.reference.LibraryException;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.util.Optional;

/**
 * Why a request failed, as RFC 9457 has it.
 *
 * @param title the usual name of the status
 * @param detail the cause and what to do, in a curator's words
 */
public record Problem(int status, String title, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        return new Problem(status, HttpResponseStatus.valueOf(status).reasonPhrase(), detail);
    }

    /** A failure that Lode has no words for is a bug: its stack trace goes to standard error, and not to the user. */
    public static Problem of(Throwable failure) {
        return expected(failure).orElseGet(() -> {
            failure.printStackTrace(System.err);
            return of(
                    500,
                    "Lode has run into an error of its own. The server has printed the details; please report them");
        });
    }

    /** Frameworks wrap what passes through them, so this looks at the causes too. */
    private static Optional<Problem> expected(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof Refusal refusal) {
                return Optional.of(of(statusOf(refusal.kind()), message));
            }
            if (cause instanceof KnowledgeException || cause instanceof UnreadableFileException) {
                return Optional.of(of(422, message));
            }
            if (cause instanceof LibraryException) {
                return Optional.of(of(503, message));
            }
            if (cause instanceof UnknownOutcome) {
                return Optional.of(of(504, message));
            }
            if (cause instanceof OutOfMemoryError) {
                return Optional.of(of(503, Memory.shortage()));
            }
            if (cause instanceof IOException problem) {
                return Optional.of(of(500, FileProblems.describe(problem)));
            }
        }
        return Optional.empty();
    }

    private static int statusOf(Refusal.Kind kind) {
        return switch (kind) {
            case INVALID -> 422;
            case MISSING -> 404;
            case CONFLICT, BUSY -> 409;
            case FORBIDDEN -> 403;
            case UNAVAILABLE -> 503;
        };
    }
}
