package bio.lode.corpus.grounding;

import java.util.Map;
import java.util.Set;

/** A source of reference knowledge about proteins, such as UniProt and InterPro. */
@FunctionalInterface
public interface ProteinFacts {
    /** Knows nothing, so that every protein stays pending. */
    ProteinFacts NONE = accessions -> Map.of();

    /** The records of those base accessions that it knows now. The others may be asked for again later. */
    Map<String, ProteinRecord> about(Set<String> accessions);
}
