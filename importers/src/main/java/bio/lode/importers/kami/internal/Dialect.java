package bio.lode.importers.kami.internal;

/** The three files that describe molecules in KAMI's way, each with liberties of its own. */
public enum Dialect {
    INTERACTIONS,
    /** A test may be both true and false, which is how KAMIStudio says nothing. */
    DEFINITIONS,
    /** A protein may be named by a plain string or by its symbol. Nothing is left out with a mere warning. */
    MODEL
}
