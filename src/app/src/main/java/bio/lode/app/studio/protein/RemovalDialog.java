package bio.lode.app.studio.protein;

import bio.lode.app.report.Counted;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Asks whether to remove a protein, or one part, and shows the interactions that would go with it. */
final class RemovalDialog {
    private static final int MOST_SHOWN = 50;

    private RemovalDialog() {}

    static FormDialog of(Anatomy protein, Function<Entity, List<Nugget>> losses, Consumer<Entity> remove) {
        Select<Entity> subject = new Select<>();
        subject.setLabel("Remove, with all that it contains");
        subject.setItems(wholeAndParts(protein));
        subject.setItemLabelGenerator(RemovalDialog::nameOf);
        Div consequence = Parts.stack();
        subject.addValueChangeListener(change -> {
            List<Nugget> going = losses.apply(change.getValue());
            UnorderedList list = Parts.styled(
                    Parts.firstOf(going.stream().map(Nugget::sentence).toList(), MOST_SHOWN), "scrolling");
            consequence.removeAll();
            consequence.add(
                    Parts.muted("This removes %s%s. The history can undo it."
                            .formatted(
                                    Counted.of(going.size(), "interaction"),
                                    change.getValue() instanceof Entity.ProtoformNode
                                            ? ", and the protein's variants and rulings"
                                            : "")),
                    list);
        });
        subject.setValue(protein.protoform());
        return new FormDialog(
                        "Remove from " + protein.protoform().label(),
                        "Remove",
                        () -> remove.accept(subject.getValue()),
                        subject,
                        consequence)
                .destructive();
    }

    static List<Entity> wholeAndParts(Anatomy protein) {
        return Stream.<Entity>concat(Stream.of(protein.protoform()), protein.parts().stream())
                .toList();
    }

    static String nameOf(Entity entity) {
        return entity instanceof Entity.PartNode part
                ? "the " + part.kind() + " " + PageWords.located(part)
                : "the whole protein";
    }
}
