package bio.lode.corpus.internal.index;

/** A piece of evidence, by its place among its nugget's, from 0. */
public record IndexedEvidence(IndexedNugget nugget, int place) {}
