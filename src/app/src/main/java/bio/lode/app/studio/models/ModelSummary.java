package bio.lode.app.studio.models;

import static java.util.stream.Collectors.joining;

import bio.lode.app.modelling.MoleculeWords;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.model.Model;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Section;
import java.util.ArrayList;
import java.util.List;

/** A model's settings, for reading. */
final class ModelSummary {
    private ModelSummary() {}

    static String variants(Model model, MoleculeWords words) {
        List<Model.ChosenProducts> selections = model.definitions();
        if (selections == null) {
            return "All variants";
        }
        return selections.isEmpty()
                ? "Wild types only"
                : selections.stream()
                        .map(one -> words.protein(one.protein()) + " as "
                                + (one.products().isEmpty() ? "all its variants" : String.join(", ", one.products())))
                        .collect(joining("; "));
    }

    static Section card(Model model, MoleculeWords words) {
        Model.Rates rates = model.rates();
        List<String> initial = new ArrayList<>();
        model.initialConditions().forEach(one -> initial.add(one.count() + " × " + words.of(one.species())));
        initial.add(model.defaultCount()
                + (initial.isEmpty() ? " of each protein or variant" : " of each other protein or variant"));
        List<String> observed = model.observables().stream()
                .map(one -> one.name() + ": " + words.of(one.pattern()))
                .toList();
        return Parts.styled(
                Parts.card(
                        "Settings",
                        new H3("Default rates"),
                        new Div("Binding %s, unbinding %s, modification %s"
                                .formatted(rates.binding(), rates.unbinding(), rates.modification())),
                        new H3("At the start"),
                        Listings.of(initial),
                        new H3("Observables"),
                        observed.isEmpty()
                                ? new Div("Each state that a rule sets, and each bond")
                                : Listings.of(observed)),
                "dense");
    }
}
