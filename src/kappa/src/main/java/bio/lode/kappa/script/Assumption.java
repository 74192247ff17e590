package bio.lode.kappa.script;

/** Something that a script may say although the corpus does not. */
public enum Assumption {
    /** An enzyme starts active if its rules need that and no interaction switches it on. */
    ACTIVE_ENZYMES,

    /** Each bond that no interaction breaks falls apart at the default rate of unbinding. */
    REVERSIBLE_BONDS
}
