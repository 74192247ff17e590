package bio.lode.corpus.internal.index;

import java.util.List;

/** The nuggets and the pieces of evidence that a search finds, in the order of their sentences. */
public record Hits(List<IndexedNugget> nuggets, List<IndexedEvidence> evidence) {}
