package bio.lode.app.studio.models;

import bio.lode.app.modelling.MoleculeWords;
import bio.lode.app.modelling.PickedComponents;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.Parts;
import bio.lode.app.studio.parts.ProteinChoice;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.nugget.Entity;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Molecules, each with one field: the count of an initial condition, or the name of an observable. */
final class MoleculeRows<F extends Component> extends Div {
    private final Map<F, Actor> molecules = new LinkedHashMap<>();
    private final Div rows = new Div();
    private final ModelEditor.Choices choices;
    private final MoleculeWords words;

    /** A field is made from the words for its molecule. */
    MoleculeRows(String adding, ModelEditor.Choices choices, Function<String, F> newField) {
        this.choices = choices;
        words = new MoleculeWords(choices.proteins());
        add(rows, Parts.quiet(adding, () -> compose(adding, newField)));
    }

    void append(Actor molecule, Function<String, F> fieldFor) {
        String text = words.of(molecule);
        F field = fieldFor.apply(text);
        Div row = Parts.styled(new Div(field, new Div(text)), "molecule-row");
        Button remove = Parts.quiet("Remove", () -> {
            molecules.remove(field);
            rows.remove(row);
        });
        remove.setAriaLabel("Remove " + text);
        row.add(remove);
        molecules.put(field, molecule);
        rows.add(row);
    }

    void forEach(BiConsumer<F, Actor> action) {
        molecules.forEach(action);
    }

    private void compose(String title, Function<String, F> newField) {
        ProteinChoice protein = new ProteinChoice("Protein", choices.proteins());
        ComboBox<String> variant = new ComboBox<>("Variant");
        variant.setClearButtonVisible(true);
        variant.setHelperText("Left empty, an initial condition means the wild type, and an observable any variant.");
        MultiSelectComboBox<PickedComponents.Setting> states = new MultiSelectComboBox<>("In these states");
        states.setItemLabelGenerator(PickedComponents.Setting::label);
        MultiSelectComboBox<IndexedProtein> partners = new MultiSelectComboBox<>("Bound to", choices.proteins());
        partners.setItemLabelGenerator(ProteinChoice::label);
        Stream.of(states, partners).forEach(field -> field.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL));
        Runnable offer = () -> {
            List<String> products =
                    protein.getOptionalValue().map(this::productsOf).orElse(List.of());
            variant.setItems(products);
            variant.setVisible(!products.isEmpty());
            List<PickedComponents.Setting> settings =
                    protein.getOptionalValue().map(this::settingsOf).orElse(List.of());
            states.setItems(settings);
            states.setEnabled(!settings.isEmpty());
        };
        protein.addValueChangeListener(change -> offer.run());
        offer.run();
        Runnable action = () -> {
            Entity.ProtoformNode chosen = protein.required().protoform();
            List<Entity.ProtoformNode> bound =
                    partners.getValue().stream().map(IndexedProtein::protoform).toList();
            append(
                    choices.compose()
                            .apply(corpus -> PickedComponents.molecule(
                                    corpus, chosen, variant.getValue(), states.getValue(), bound)),
                    newField);
        };
        new FormDialog(title, "Add", action, protein, variant, states, partners)
                .blaming(protein)
                .open();
    }

    private List<String> productsOf(IndexedProtein protein) {
        return choices.variants().stream()
                .filter(one -> one.accession().equals(protein.protoform().accession()))
                .map(one -> one.product().name())
                .toList();
    }

    private List<PickedComponents.Setting> settingsOf(IndexedProtein protein) {
        List<Entity.StateNode> states = choices.anatomy().apply(protein).states();
        return Stream.of(true, false)
                .flatMap(on -> states.stream().map(state -> new PickedComponents.Setting(state, on)))
                .toList();
    }
}
