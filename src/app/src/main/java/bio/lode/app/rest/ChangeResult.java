package bio.lode.app.rest;

import bio.lode.app.curation.Changed;
import bio.lode.app.store.history.CommitInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a change. An answer that says more starts with the same two fields.
 *
 * @param commit its id; null if the corpus stayed as it was
 */
public record ChangeResult(@Nullable String commit, List<String> warnings) {
    public static ChangeResult of(Changed<List<String>> changed) {
        return new ChangeResult(commitOf(changed), changed.result());
    }

    public static @Nullable String commitOf(Changed<?> changed) {
        CommitInfo commit = changed.commit();
        return commit == null ? null : commit.id();
    }
}
