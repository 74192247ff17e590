package bio.lode.app.store.history;

/** A branch, and the id of its newest commit. */
public record BranchInfo(String name, String head) {}
