package bio.lode.app.studio.interaction;

import bio.lode.app.Refusal;
import bio.lode.app.entry.EntryPreview;
import bio.lode.app.entry.Overruling;
import bio.lode.app.entry.Overruling.Verdict;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks what a region, site, residue or state of the preview is instead. */
final class OverrulingDialog {
    private OverrulingDialog() {}

    static void open(EntryPreview.Identified identified, Consumer<Overruling> accept) {
        Entity entity = identified.entity();
        List<Entity> alternatives = identified.alternatives().get();
        Select<Entity> same = new Select<>();
        same.setLabel("The same as");
        same.setItems(alternatives);
        same.setItemLabelGenerator(Entity::label);
        same.setHelperText("The two become one in every interaction, and in later imports too.");
        TextField other = new TextField(entity instanceof Entity.ResidueNode ? "Its position" : "Its name");
        other.setHelperText("This holds for this interaction alone."
                + (entity instanceof Entity.PartNode ? " A span may follow, as in SH3 (156-215)." : ""));
        RadioButtonGroup<Verdict> verdict = new RadioButtonGroup<>("It is", Verdict.values());
        verdict.setItemLabelGenerator(
                one -> one == Verdict.SAME_AS ? "one that is known by another name" : "another one");
        verdict.setItemEnabledProvider(one -> one == Verdict.ANOTHER || !alternatives.isEmpty());
        verdict.addValueChangeListener(change -> {
            same.setVisible(change.getValue() == Verdict.SAME_AS);
            other.setVisible(change.getValue() == Verdict.ANOTHER);
        });
        verdict.setValue(identified.known() || alternatives.isEmpty() ? Verdict.ANOTHER : Verdict.SAME_AS);
        Runnable rule = () -> accept.accept(
                verdict.getValue() == Verdict.SAME_AS
                        ? sameAs(entity, same.getValue())
                        : another(entity, other.getValue()));
        new FormDialog("Overrule " + Overruling.nameOf(entity), "Overrule", rule, verdict, same, other).open();
    }

    private static Overruling sameAs(Entity entity, @Nullable Entity kept) {
        if (kept == null) {
            throw new Refusal("choose what it is the same as");
        }
        return new Overruling(Overruling.nameOf(entity), Verdict.SAME_AS, Overruling.nameOf(kept), null);
    }

    private static Overruling another(Entity entity, String typed) {
        if (typed.isBlank()) {
            throw new Refusal("say what it is instead");
        }
        if (!(entity instanceof Entity.PartNode)) {
            return new Overruling(Overruling.nameOf(entity), Verdict.ANOTHER, Typed.trim(typed), null);
        }
        PartInput part = new PartInput();
        part.type(typed, Kind.REGION);
        return new Overruling(Overruling.nameOf(entity), Verdict.ANOTHER, part.name, part.toSpan());
    }
}
