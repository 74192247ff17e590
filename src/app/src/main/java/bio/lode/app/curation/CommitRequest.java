package bio.lode.app.curation;

import org.jspecify.annotations.Nullable;

/** Where a change goes, and who makes it. Without a message, the commit gets the usual one for its kind of change. */
public record CommitRequest(
        String corpus,
        String branch,
        String author,
        @Nullable String message) {}
