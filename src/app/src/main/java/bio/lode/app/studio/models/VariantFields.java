package bio.lode.app.studio.models;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.modelling.PickedComponents;
import bio.lode.app.modelling.Products;
import bio.lode.app.modelling.Variants;
import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.ProteinChoice;
import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.nugget.Entity;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The fields that describe variants of one protein, in one of three ways. */
final class VariantFields extends Div {
    private enum Way {
        MUTATION("Mutation"),
        ISOFORM("Isoform"),
        PARTS("Missing parts");

        private final String label;

        Way(String label) {
            this.label = label;
        }
    }

    private final Variants variants;
    private final Function<IndexedProtein, List<Entity>> removable;
    private final ProteinChoice protein;
    private final RadioButtonGroup<Way> way = new RadioButtonGroup<>("Defined by", Way.values());
    private final TextField mutations = new TextField("Mutations");
    private final CheckboxGroup<Isoform> isoforms = new CheckboxGroup<>("Isoforms");
    private final TextField name = new TextField("Name");
    private final CheckboxGroup<Entity> lacking = new CheckboxGroup<>("It lacks");

    VariantFields(Variants variants, List<IndexedProtein> proteins, Function<IndexedProtein, List<Entity>> removable) {
        this.variants = variants;
        this.removable = removable;
        protein = new ProteinChoice("Protein", proteins);
        protein.focus();
        way.setItemLabelGenerator(one -> one.label);
        way.setValue(Way.MUTATION);
        mutations.setHelperText(
                "Such as V600E, E746_A750del or R213*. Put commas between variants, and + between the changes of one.");
        isoforms.setItemLabelGenerator(PageWords::of);
        lacking.setItemLabelGenerator(PickedComponents::label);
        Stream.of(isoforms, lacking).forEach(group -> group.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL));
        Stream.of(mutations, name).forEach(line -> line.setValueChangeMode(ValueChangeMode.LAZY));
        Stream.<HasValidation>of(protein, mutations, isoforms, name, lacking)
                .forEach(field -> field.setManualValidation(true));
        protein.addValueChangeListener(change -> offer());
        way.addValueChangeListener(change -> offer());
        addClassNames("stack", "fields");
        add(protein, way, mutations, isoforms, name, lacking);
        offer();
    }

    void onChange(Runnable listener) {
        Stream.<HasValue<?, ?>>of(protein, way, mutations, isoforms, name, lacking)
                .forEach(field -> field.addValueChangeListener(change -> listener.run()));
    }

    private void offer() {
        Way chosen = way.getValue();
        mutations.setVisible(chosen == Way.MUTATION);
        isoforms.setVisible(chosen == Way.ISOFORM);
        name.setVisible(chosen == Way.PARTS);
        lacking.setVisible(chosen == Way.PARTS);
        Optional<IndexedProtein> of = protein.getOptionalValue();
        if (chosen == Way.ISOFORM) {
            List<Isoform> known = of.map(
                            one -> variants.isoformsOf(one.protoform().accession()))
                    .orElse(List.of());
            isoforms.setItems(known);
            isoforms.setHelperText(hint(
                    known,
                    "",
                    "The reference data know no isoform of this protein. Describe one under “Missing parts”."));
        } else if (chosen == Way.PARTS) {
            List<Entity> known = of.map(removable).orElse(List.of());
            lacking.setItems(known);
            lacking.setHelperText(hint(
                    known,
                    "What lies within a part is lost with it.",
                    "No region, site or residue of this protein is known yet."));
        }
    }

    private String hint(List<?> offered, String some, String none) {
        return protein.isEmpty() ? "Choose a protein first." : offered.isEmpty() ? none : some;
    }

    /** Whether too little has been entered to speak of a mistake. */
    boolean isUnfinished() {
        return protein.isEmpty()
                || switch (way.getValue()) {
                    case MUTATION -> mutations.getValue().isBlank();
                    case ISOFORM -> isoforms.isEmpty();
                    case PARTS -> lacking.isEmpty();
                };
    }

    String accession() {
        return protein.required().protoform().accession();
    }

    void forgetErrors() {
        Stream.<HasValidation>of(protein, mutations, isoforms, name, lacking).forEach(field -> field.setInvalid(false));
    }

    /** The products as they would be stored. Empty if they are refused, with the reason beside its field. */
    Optional<Products.Defined> tryOut(CommitRequest request) {
        forgetErrors();
        HasValidation blamed = protein.isEmpty()
                ? protein
                : switch (way.getValue()) {
                    case MUTATION -> mutations;
                    case ISOFORM -> isoforms;
                    case PARTS -> lacking.isEmpty() ? lacking : name;
                };
        List<Products.Defined> result = new ArrayList<>(1);
        Notices.beside(blamed, () -> result.add(define(request, true).result()));
        return result.stream().findFirst();
    }

    Changed<Products.Defined> define(CommitRequest request, boolean dryRun) {
        Entity.ProtoformNode of = protein.required().protoform();
        return switch (way.getValue()) {
            case MUTATION -> variants.byNotation(request, of, mutations.getValue(), dryRun);
            case ISOFORM -> variants.byNotation(request, of, tickedIsoforms(), dryRun);
            case PARTS ->
                variants.byRemoval(
                        request,
                        of,
                        name.getValue().isBlank() ? usualName() : name.getValue(),
                        lacking.getValue(),
                        dryRun);
        };
    }

    private String tickedIsoforms() {
        if (isoforms.isEmpty()) {
            throw new Refusal("tick at least one isoform");
        }
        return isoforms.getValue().stream().map(Isoform::id).sorted().collect(joining(" "));
    }

    private String usualName() {
        return lacking.getValue().stream()
                .sorted(Entity.BY_CONTENT)
                .map(Entity::label)
                .collect(joining("+", "Δ", ""));
    }
}
