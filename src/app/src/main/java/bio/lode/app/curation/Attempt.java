package bio.lode.app.curation;

import org.jspecify.annotations.Nullable;

/**
 * What one go at a change came to.
 *
 * @param message the usual message of its commit; null if it is not to be stored
 * @param otherParent the commit that it merges, if it is a merge
 */
public record Attempt<T>(
        T result, @Nullable String message, @Nullable String otherParent) {

    public static <T> Attempt<T> kept(T result, String message) {
        return new Attempt<>(result, message, null);
    }

    public static <T> Attempt<T> discarded(T result) {
        return new Attempt<>(result, null, null);
    }
}
