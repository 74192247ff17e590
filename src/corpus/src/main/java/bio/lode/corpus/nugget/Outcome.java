package bio.lode.corpus.nugget;

import bio.lode.engine.hierarchy.GraphId;
import java.util.List;

/** What became of a statement that was offered to a corpus. */
public sealed interface Outcome {

    /**
     * It is part of a nugget.
     *
     * @param flags what it gives a curator to look at
     */
    record Accepted(GraphId nugget, Novelty novelty, List<String> flags) implements Outcome {}

    /** It left no trace, since it contradicts itself or is beyond what a nugget can say. */
    record Refused(boolean contradictory, String cause) implements Outcome {}

    enum Novelty {
        NEW_NUGGET,
        NEW_EVIDENCE,
        /** The corpus had the same statement from the same source. */
        NOTHING_NEW
    }
}
