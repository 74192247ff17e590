package bio.lode.app.curation;

import bio.lode.app.store.CommitInfo;
import org.jspecify.annotations.Nullable;

/** The result of a change, with its commit; there is none if the corpus stayed as it was. */
public record Changed<T>(T result, @Nullable CommitInfo commit) {}
