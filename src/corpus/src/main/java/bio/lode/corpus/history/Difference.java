package bio.lode.corpus.history;

import bio.lode.engine.hierarchy.GraphId;
import java.util.List;
import java.util.Set;

/**
 * How one nugget, protein, product or model differs between two versions.
 *
 * @param proteins the accessions that it is about
 * @param nuggets the ids that it has in either version, if it is a nugget
 */
public record Difference(String subject, List<String> changes, Set<String> proteins, Set<GraphId> nuggets) {

    /** "EGFR phosphorylates SHC1 at Y427: rate changed from 1 to 2, 1 piece of evidence added" */
    @Override
    public String toString() {
        return subject + ": " + String.join(", ", changes);
    }
}
