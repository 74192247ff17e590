package bio.lode.corpus.internal.sentences;

import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.model.Product;
import java.util.ArrayList;
import java.util.List;

/** Says what sets a product apart. */
public final class Traits {
    private Traits() {}

    /** Such as "has D90" and "lacks SH2". */
    public static List<String> of(Product product) {
        List<String> traits = new ArrayList<>();
        if (product.wildType()) {
            traits.add("wild type");
        }
        product.residues().forEach(residue -> traits.add("has " + nameOf(residue)));
        product.missing().forEach(stretch -> traits.add("lacks " + nameOf(stretch)));
        Conditions removed = product.removed();
        removed.regions().forEach(region -> traits.add("lacks " + region.descriptor()));
        removed.sites().forEach(site -> traits.add("lacks " + site.descriptor()));
        removed.residues().forEach(residue -> traits.add("lacks " + nameOf(residue)));
        removed.states().forEach(state -> traits.add("lacks " + state.name()));
        return traits;
    }

    private static String nameOf(Span stretch) {
        if (stretch.end() == Span.LAST_POSITION) {
            return "all from " + stretch.start() + " on";
        }
        return stretch.length() == 1 ? "residue " + stretch.start() : "residues " + stretch;
    }

    private static String nameOf(Residue residue) {
        return Residue.name(residue.aminoAcids(), residue.position());
    }
}
