package bio.lode.corpus.condition;

import bio.lode.corpus.nugget.Reaction;
import java.util.Locale;

/** What a molecule does or undergoes in an interaction. */
public enum Involvement {
    BINDING,
    UNBINDING,
    /** It is the enzyme. */
    MODIFICATION,
    /** It is the substrate. */
    BEING_MODIFIED;

    /** That of the molecule which acts. */
    public static Involvement of(Reaction reaction) {
        if (reaction instanceof Reaction.OfBond bond) {
            return bond.forms() ? BINDING : UNBINDING;
        }
        return MODIFICATION;
    }

    /** "binding by", "modification of". */
    String words() {
        return this == BEING_MODIFIED ? "modification of" : name().toLowerCase(Locale.ROOT) + " by";
    }
}
