package bio.lode.corpus.interaction;

/** What a modification sets: a state, or the state of a residue. */
public sealed interface Target permits State, Residue {}
