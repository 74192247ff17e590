package bio.lode.app.studio.models;

import bio.lode.app.Refusal;
import bio.lode.app.curation.Changed;
import bio.lode.app.modelling.Variants;
import bio.lode.app.studio.parts.Awaited;
import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.NumberLine;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.kappa.script.Script;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Edits all of a model. What its fields cannot compose, such as a nested complex, is shown in words and kept as it is. */
final class ModelEditor extends Dialog {
    private final Model start;
    private final TextField name = new TextField("Name");
    private final TextArea description = new TextArea("Description");
    private final TextField binding = new TextField("Binding rate");
    private final TextField unbinding = new TextField("Unbinding rate");
    private final TextField modification = new TextField("Modification rate");
    private final NumberLine defaultCount = new NumberLine("Default count");
    private final ScopeFields scope;
    private final SelectionFields selections;
    private final MoleculeRows<NumberLine> conditions;
    private final MoleculeRows<TextField> observables;
    private final Awaited outcome = Parts.styled(new Awaited(), "outcome");
    private final Button cancel = Parts.secondary("Cancel", this::close);
    private final Button save = Parts.primary("Save", this::save);
    private final Saving saving;
    private final BiConsumer<Model, Changed<Script>> saved;

    /** What the corpus offers. The last turns the name that a model has for a protein into its accession. */
    record Choices(
            List<IndexedProtein> proteins,
            Function<IndexedProtein, Anatomy> anatomy,
            List<CorpusPackage> pathways,
            List<Variants.Defined> variants,
            Function<Function<Corpus, Actor>, Actor> compose,
            UnaryOperator<String> accession) {}

    interface Saving {
        Future<Changed<Script>> start(Model model);
    }

    ModelEditor(
            String title,
            Model start,
            boolean isNew,
            Choices choices,
            Saving saving,
            BiConsumer<Model, Changed<Script>> saved) {
        this.start = start;
        this.saving = saving;
        this.saved = saved;
        scope = new ScopeFields(start.scope(), choices);
        selections = new SelectionFields(start.definitions(), choices);
        conditions = new MoleculeRows<>("Add initial condition", choices, words -> count(words, Model.DEFAULT_COUNT));
        observables = new MoleculeRows<>("Add observable", choices, words -> observableName(words, words));
        start.initialConditions().forEach(one -> conditions.append(one.species(), words -> count(words, one.count())));
        start.observables()
                .forEach(one -> observables.append(one.pattern(), words -> observableName(words, one.name())));
        name.setValue(isNew ? "" : start.name());
        name.setVisible(isNew);
        name.focus();
        description.setValue(Objects.requireNonNullElse(start.description(), ""));
        binding.setValue(start.rates().binding().toString());
        unbinding.setValue(start.rates().unbinding().toString());
        modification.setValue(start.rates().modification().toString());
        defaultCount.setValue(Long.toString(start.defaultCount()));
        Stream.<HasValidation>of(name, binding, unbinding, modification, defaultCount)
                .forEach(field -> field.setManualValidation(true));
        setHeaderTitle(title);
        setWidth("72rem");
        setCloseOnOutsideClick(false);
        setCloseOnEsc(false);
        add(Parts.styled(new Div(settings(), molecules()), "split", "even", "from-top", "model-editor"));
        getFooter().add(outcome, cancel, save);
    }

    ModelEditor suggesting(String suggestion) {
        name.setValue(suggestion);
        return this;
    }

    private Div settings() {
        defaultCount.setHelperText("Of each protein or variant that has no initial condition.");
        return Parts.styled(
                Parts.stack(
                        name,
                        description,
                        scope,
                        selections,
                        new H3("Default rates"),
                        Parts.muted("For the interactions that have no rate of their own."),
                        Parts.styled(new Div(binding, unbinding, modification), "thirds"),
                        defaultCount),
                "fields");
    }

    private Div molecules() {
        return Parts.styled(
                Parts.stack(
                        new H3("Initial conditions"),
                        Parts.muted(
                                "How many molecules there are at the start. Unless you say so, they are unmodified, inactive and unbound."),
                        conditions,
                        new H3("Observables"),
                        Parts.muted("What a simulation counts. Without any, it counts each state and each bond."),
                        observables),
                "fields");
    }

    private static NumberLine count(String molecule, long count) {
        NumberLine field = new NumberLine("", count);
        field.setAriaLabel("Count of " + molecule);
        return field;
    }

    private static TextField observableName(String molecule, String name) {
        TextField field = new TextField();
        field.setAriaLabel("Name for " + molecule);
        field.setManualValidation(true);
        field.setValue(name);
        return field;
    }

    private void save() {
        outcome.clear();
        Model model = entered();
        if (model == null) {
            outcome.add(Notices.inline(new Refusal("nothing was saved. Mend the fields that are marked in red")));
            return;
        }
        Future<Changed<Script>> work = saving.start(model);
        setBusy(true);
        outcome.then(
                "Checking and saving the model",
                work,
                changed -> {
                    close();
                    saved.accept(model, changed);
                },
                failure -> {
                    setBusy(false);
                    outcome.add(Notices.inline(failure));
                });
    }

    private void setBusy(boolean busy) {
        save.setEnabled(!busy);
        cancel.setEnabled(!busy);
        getChildren()
                .filter(Div.class::isInstance)
                .filter(child -> child != outcome)
                .forEach(child -> child.getElement().setEnabled(!busy));
    }

    /** Null if some field is wrong. Each of those is marked. */
    private @Nullable Model entered() {
        Reading fields = new Reading();
        fields.of(name, () -> Model.named(name.getValue()), start);
        Rate usual = Rate.of(0);
        Model.Rates rates = new Model.Rates(
                fields.of(binding, () -> Rate.parse(binding.getValue()), usual),
                fields.of(
                        unbinding,
                        () -> new Model.Rates(usual, Rate.parse(unbinding.getValue()), usual).unbinding(),
                        usual),
                fields.of(
                        modification,
                        () -> new Model.Rates(usual, usual, Rate.parse(modification.getValue())).modification(),
                        usual));
        long count = fields.of(defaultCount, () -> countIn(defaultCount), 0L);
        List<Model.InitialCondition> initial = new ArrayList<>();
        conditions.forEach((field, species) ->
                fields.check(field, () -> initial.add(new Model.InitialCondition(countIn(field), species))));
        Map<String, Model.Observable> observed = new LinkedHashMap<>();
        observables.forEach((field, pattern) -> fields.check(field, () -> {
            Model.Observable observable = new Model.Observable(field.getValue(), pattern);
            if (observed.putIfAbsent(observable.name(), observable) != null) {
                throw new Refusal("another observable has this name");
            }
        }));
        fields.check(scope.field(), scope::value);
        String text = description.getValue();
        return fields.faulty
                ? null
                : new Model(
                        name.getValue(),
                        text.isEmpty() && !"".equals(start.description()) ? null : text,
                        scope.value(),
                        selections.value(),
                        rates,
                        count,
                        initial,
                        List.copyOf(observed.values()));
    }

    private static long countIn(NumberLine field) {
        return field.whole(0, Model.MOST_MOLECULES);
    }

    /** Reads on after a mistake, so that all of them are marked at once. */
    private static final class Reading {
        boolean faulty;

        void check(HasValidation field, Runnable reading) {
            faulty |= !Notices.beside(field, reading);
        }

        <T> T of(HasValidation field, Supplier<T> reading, T standIn) {
            List<T> value = new ArrayList<>(1);
            check(field, () -> value.add(reading.get()));
            return value.isEmpty() ? standIn : value.get(0);
        }
    }
}
