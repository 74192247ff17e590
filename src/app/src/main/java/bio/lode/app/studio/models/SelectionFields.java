package bio.lode.app.studio.models;

import bio.lode.app.modelling.Variants;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.model.Model;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the variants that a model has. A choice that is left alone stays word for word as it was stored. */
final class SelectionFields extends Div {
    /** No product has an empty name. */
    private static final String ALL = "";

    private static final int MOST_OFFERED = 6;

    private final RadioButtonGroup<Boolean> everything = new RadioButtonGroup<>("Variants", true, false);
    private final Map<String, List<Variants.Defined>> defined = new LinkedHashMap<>();
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Div fields = Parts.styled(Parts.stack(), "fields");
    private final ComboBox<String> another = new ComboBox<>("Another protein");

    private record Row(MultiSelectComboBox<String> field, Model.@Nullable ChosenProducts stored) {}

    SelectionFields(@Nullable List<Model.ChosenProducts> stored, ModelEditor.Choices choices) {
        choices.variants()
                .forEach(one -> defined.computeIfAbsent(one.accession(), any -> new ArrayList<>())
                        .add(one));
        Objects.requireNonNullElse(stored, List.<Model.ChosenProducts>of())
                .forEach(selection -> addRow(choices.accession().apply(selection.protein()), selection));
        defined.keySet().stream().limit(MOST_OFFERED).forEach(accession -> addRow(accession, null));
        another.setItems(defined.keySet().stream()
                .filter(accession -> !rows.containsKey(accession))
                .toList());
        another.setItemLabelGenerator(this::labelOf);
        another.addValueChangeListener(change -> another.getOptionalValue().ifPresent(accession -> {
            addRow(accession, null);
            another.clear();
        }));
        another.setVisible(!rows.keySet().containsAll(defined.keySet()));
        Div chosen = Parts.styled(Parts.stack(fields, another), "fields");
        everything.setItemLabelGenerator(all -> all ? "All that are defined" : "Only those chosen here");
        everything.addValueChangeListener(change -> chosen.setVisible(!change.getValue()));
        everything.setValue(stored == null);
        everything.setHelperText(defined.isEmpty() ? "None is defined yet, so every protein is wild type." : "");
        add(everything, chosen);
    }

    private String labelOf(String accession) {
        return defined.getOrDefault(accession, List.of()).stream()
                .map(Variants.Defined::protein)
                .findFirst()
                .orElse(accession);
    }

    private void addRow(String accession, Model.@Nullable ChosenProducts stored) {
        if (rows.containsKey(accession)) {
            return;
        }
        Set<String> offered = new LinkedHashSet<>(List.of(ALL));
        defined.getOrDefault(accession, List.of())
                .forEach(one -> offered.add(one.product().name()));
        offered.addAll(ticked(stored));
        MultiSelectComboBox<String> field = new MultiSelectComboBox<>("Variants of " + labelOf(accession), offered);
        field.setItemLabelGenerator(product -> product.equals(ALL) ? "All of them" : product);
        field.setPlaceholder("Only the wild type");
        field.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        field.setValue(ticked(stored));
        rows.put(accession, new Row(field, stored));
        fields.add(field);
    }

    private static Set<String> ticked(Model.@Nullable ChosenProducts stored) {
        return stored == null
                ? Set.of()
                : stored.products().isEmpty() ? Set.of(ALL) : new LinkedHashSet<>(stored.products());
    }

    /** Null stands for all. */
    @Nullable
    List<Model.ChosenProducts> value() {
        if (everything.getValue()) {
            return null;
        }
        List<Model.ChosenProducts> selections = new ArrayList<>();
        rows.forEach((accession, row) -> {
            Set<String> now = row.field().getValue();
            if (row.stored() != null && now.equals(ticked(row.stored()))) {
                selections.add(row.stored());
            } else if (!now.isEmpty()) {
                selections.add(new Model.ChosenProducts(
                        accession,
                        now.contains(ALL) ? List.of() : now.stream().sorted().toList()));
            }
        });
        return selections;
    }
}
