package bio.lode.app.curation;

import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.history.Difference;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The result of a change, with its commit; there is none if the corpus stayed as it was.
 *
 * @param differences what the commit did, in words; worked out when asked for
 */
public record Changed<T>(T result, @Nullable CommitInfo commit, Supplier<List<Difference>> differences) {}
