package bio.lode.corpus.history;

import java.util.List;

/** How a merge ended. */
public sealed interface MergeOutcome {

    /** The warnings name definitions, rulings and models that no longer fit the corpus. */
    record Merged(List<String> warnings) implements MergeOutcome {}

    /** These conflicts were not settled, and nothing changed. */
    record Conflicted(List<Conflict> conflicts) implements MergeOutcome {}
}
