package bio.lode.corpus.instance;

import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import org.jspecify.annotations.Nullable;

/**
 * Why a nugget is not realised for a product.
 *
 * @param protein with the product, null where the cause lies in the nugget itself
 */
public record Omission(
        Nugget nugget,
        Entity.@Nullable ProtoformNode protein,
        @Nullable String product,
        String reason) {

    /** "GRB2 Grb3: it lacks SH2" */
    public String cause() {
        return protein == null ? reason : protein.label() + " " + product + ": " + reason;
    }
}
