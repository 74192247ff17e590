package bio.lode.app.studio.models;

import bio.lode.app.modelling.Explained;
import bio.lode.app.modelling.ModelContrast;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.function.UnaryOperator;

/** Why two models may behave differently: their settings, and the interactions that either lacks. */
final class ContrastView extends Div {
    private final CorpusBranch place;

    ContrastView(CorpusBranch place, ModelContrast contrast) {
        this.place = place;
        addClassName("contrast");
        if (!contrast.settings().isEmpty()) {
            add(Listings.of(contrast.settings()));
        }
        for (ModelContrast.Lacks lacks : List.of(contrast.second(), contrast.first())) {
            String model = lacks.model();
            group(count -> model + " loses " + count, lacks.lost(), true);
            group(
                    count -> "In " + model + ", some variants are barred from " + count,
                    lacks.narrowed(),
                    lacks.lost().isEmpty());
            group(
                    count -> "In " + model + ", " + count + " can never happen for want of something else",
                    lacks.silenced(),
                    false);
        }
        if (getComponentCount() == 0) {
            add(new Paragraph("They have the same variants, rates and initial conditions."));
        }
    }

    private void group(UnaryOperator<String> heading, List<Explained> interactions, boolean open) {
        if (!interactions.isEmpty()) {
            add(Folds.of(
                    heading.apply(Counted.of(interactions.size(), "interaction")),
                    open,
                    () -> Listings.of(place, interactions)));
        }
    }
}
