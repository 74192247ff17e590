package bio.lode.app.grounding;

import bio.lode.app.Refusal;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.shorthand.internal.Organisms;

/** Reads an organism as users name it. */
public final class OrganismNames {
    private OrganismNames() {}

    /** Its common name, or else its number in words. */
    public static String nameOf(int taxon) {
        return Organisms.nameOf(taxon).orElse("NCBI taxon " + taxon);
    }

    /** Of a name in any letter case, or of an NCBI taxon number. */
    public static int taxonOf(String given) {
        return Organisms.taxonOf(given)
                .orElseThrow(() -> new Refusal("expected an NCBI taxon number or one of " + Organisms.names()
                        + " but was '" + Typed.trim(given) + "'"));
    }
}
