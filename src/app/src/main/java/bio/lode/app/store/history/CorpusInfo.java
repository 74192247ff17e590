package bio.lode.app.store.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A corpus without its history.
 *
 * @param id stays the same when it is renamed, deleted or restored
 * @param deleted when; null if it is in use
 */
public record CorpusInfo(
        String id,
        String name,
        String description,
        @Nullable Instant deleted) {}
