package bio.lode.app.studio.models;

import bio.lode.app.modelling.VariantEffects;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.parts.Parts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.function.Supplier;

/** Parts of a page that are drawn only when they are unfolded. */
final class Folds {
    private Folds() {}

    static Details of(String summary, boolean open, Supplier<Component> content) {
        Details fold = new Details(summary);
        fold.addOpenedChangeListener(change -> {
            if (change.isOpened() && fold.getContent().findAny().isEmpty()) {
                fold.add(content.get());
            }
        });
        fold.setOpened(open);
        return fold;
    }

    /** The interactions that a variant loses and gains. */
    static Div of(CorpusBranch place, VariantEffects.Effects effects, boolean open) {
        Div folds = new Div();
        if (!effects.lost().isEmpty()) {
            folds.add(of(
                    "Loses " + Counted.of(effects.lost().size(), "interaction"),
                    open,
                    () -> Listings.of(place, effects.lost())));
        }
        if (!effects.gained().isEmpty()) {
            folds.add(of(
                    "Gains " + Counted.of(effects.gained().size(), "interaction"),
                    open,
                    () -> Listings.of(place, effects.gained())));
        }
        if (folds.getComponentCount() == 0) {
            folds.add(Parts.muted("Loses and gains none of the known interactions."));
        }
        return folds;
    }
}
