package bio.lode.app.curation;

/** Where a change goes, and what its commit says. */
public record CommitRequest(String corpus, String branch, String author, String message) {}
