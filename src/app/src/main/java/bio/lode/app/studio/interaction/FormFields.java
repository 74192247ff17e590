package bio.lode.app.studio.interaction;

import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.internal.words.StateWords;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes the fields of one form. Each writes to its input and reports the change; some carry a check. */
final class FormFields {
    private final Runnable onChange;
    private boolean demanding;

    private record Check(BooleanSupplier passes) {}

    FormFields(Runnable onChange) {
        this.onChange = onChange;
    }

    void changed() {
        onChange.run();
    }

    /** Whether an empty field that is needed is an error yet. It is once the curator has tried to save. */
    boolean isDemanding() {
        return demanding;
    }

    void demand() {
        demanding = true;
    }

    TextField line(String label, String value, Consumer<String> setter) {
        TextField field = new TextField(label, value, "");
        field.setValueChangeMode(ValueChangeMode.LAZY);
        return bound(field, setter);
    }

    TextArea paragraph(String label, String value, Consumer<String> setter) {
        TextArea field = new TextArea(label, value, "");
        field.setValueChangeMode(ValueChangeMode.LAZY);
        return Parts.styled(bound(field, setter), "whole");
    }

    /** Several values, parted by semicolons. */
    TextField list(String label, List<String> values, Consumer<List<String>> setter) {
        return line(label, String.join("; ", values), text -> setter.accept(List.of(text.split(";", -1))));
    }

    <T> Select<T> choice(String label, List<T> items, Function<T, String> words, T value, Consumer<T> setter) {
        Select<T> field = new Select<>();
        field.setLabel(label);
        field.setItems(items);
        field.setItemLabelGenerator(words::apply);
        field.setValue(value);
        return bound(field, setter);
    }

    /** A known state, or any other name. */
    ComboBox<String> state(String label, String value, Consumer<String> setter) {
        ComboBox<String> field = Parts.styled(new ComboBox<>(label, StateWords.knownStates()), "state-box");
        field.setValue(value.isEmpty() ? null : value);
        field.addCustomValueSetListener(typed -> field.setValue(typed.getDetail()));
        field.addValueChangeListener(change -> {
            setter.accept(Objects.toString(change.getValue(), ""));
            changed();
        });
        return field;
    }

    private <T, F extends HasValue<?, T>> F bound(F field, Consumer<T> setter) {
        field.addValueChangeListener(change -> {
            setter.accept(change.getValue());
            changed();
        });
        return field;
    }

    /** What the check throws is shown beside the field. It runs after every change of the form. */
    static <F extends Component & HasValidation> F checked(F field, Runnable check) {
        field.setManualValidation(true);
        ComponentUtil.setData(field, Check.class, new Check(() -> Notices.beside(field, check)));
        return field;
    }

    /** Has a component follow the inputs after every change, even while it is hidden. */
    static <C extends Component> C following(C component, Consumer<C> update) {
        ComponentUtil.setData(component, Runnable.class, () -> update.accept(component));
        return component;
    }

    static <C extends Component> C shownIf(BooleanSupplier condition, C component) {
        return following(component, self -> self.setVisible(condition.getAsBoolean()));
    }

    /** Brings all below the root up to date, and returns the shown fields that are wrong. */
    static List<Component> review(Component root) {
        List<Component> wrong = new ArrayList<>();
        review(root.getElement(), wrong);
        return wrong;
    }

    private static void review(Element element, List<Component> wrong) {
        element.getComponent().ifPresent(component -> {
            Optional.ofNullable(ComponentUtil.getData(component, Runnable.class))
                    .ifPresent(Runnable::run);
            Check check = ComponentUtil.getData(component, Check.class);
            if (check != null && component.isVisible() && !check.passes().getAsBoolean()) {
                wrong.add(component);
            }
        });
        if (!element.isTextNode() && element.isVisible()) {
            element.getChildren().toList().forEach(child -> review(child, wrong));
        }
    }

    /** Unfolds whatever hides the field, and puts the cursor in it. */
    static void reveal(Component field) {
        for (Element around = field.getElement(); around != null; around = around.getParent()) {
            around.removeAttribute("folded");
        }
        if (field instanceof Focusable<?> focusable) {
            focusable.focus();
        }
    }

    /** Fields side by side. */
    static Div fields(Component... children) {
        return Parts.styled(new Div(children), "entry-fields");
    }

    /** Its name tells its fields from others with the same labels. */
    static Div group(String name, Component... children) {
        Div group = Parts.styled(new Div(children), "entry-group");
        group.getElement().setAttribute("role", "group").setAttribute("aria-label", name);
        return group;
    }

    /** A button that shows and hides the content. */
    static Button unfolding(String label, Component content, boolean open) {
        Button button = Parts.quiet(label, () -> {});
        Consumer<Boolean> show = shown -> {
            content.getElement().setAttribute("folded", !shown);
            button.getElement().setAttribute("aria-expanded", shown.toString());
        };
        button.addClickListener(click -> show.accept(content.getElement().hasAttribute("folded")));
        show.accept(open);
        return Parts.styled(button, "unfolding");
    }
}
