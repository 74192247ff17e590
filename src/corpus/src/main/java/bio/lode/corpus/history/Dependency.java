package bio.lode.corpus.history;

import java.util.List;

/** A later commit that needs what an undo would take away, and why. */
public record Dependency<C>(C commit, List<String> reasons) {}
