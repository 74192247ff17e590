package bio.lode.app.studio.review;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.editing.IdentityCorrections;
import bio.lode.app.report.Counted;
import bio.lode.app.report.Descriptions;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.checkbox.CheckboxGroupVariant;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways to settle a protein's flags. */
final class ProteinRemedies {
    private final Anatomy protein;

    ProteinRemedies(Anatomy protein) {
        this.protein = protein;
    }

    List<Remedy> of(Flag.OfProtein flag) {
        if (flag instanceof Flag.AmbiguousPart ambiguous) {
            Entity.PartNode part = ambiguous.part();
            List<Entity.PartNode> others = protein.parts().stream()
                    .filter(other -> other.kind() == part.kind() && !other.equals(part))
                    .toList();
            return List.of(
                    new Remedy("Locate", desk -> locate(desk, part)),
                    new Remedy("Merge", desk -> merge(desk, part, others)),
                    new Remedy("Rename", desk -> rename(desk, part)));
        }
        if (flag instanceof Flag.Misnumbered misnumbered) {
            Entity.ResidueNode residue = misnumbered.residue();
            List<Entity.ResidueNode> others = protein.residues().stream()
                    .filter(other -> other.position() != null && !other.equals(residue))
                    .filter(other -> residue.aminoAcids()
                            .chars()
                            .allMatch(letter -> other.aminoAcids().indexOf(letter) >= 0))
                    .toList();
            Remedy move = new Remedy("Move", desk -> move(desk, residue));
            return others.isEmpty()
                    ? List.of(move)
                    : List.of(move, new Remedy("Merge", desk -> merge(desk, residue, others)));
        }
        if (flag instanceof Flag.TwoActivities two) {
            return List.of(new Remedy("Merge", desk -> mergeActivities(desk, two)));
        }
        if (flag instanceof Flag.UnusualState unusual) {
            return List.of(new Remedy("Correct the name", desk -> respell(desk, unusual.state())));
        }
        return flag instanceof Flag.WithdrawnEntry ? List.of(new Remedy("Merge", this::replaceProtein)) : List.of();
    }

    private FormDialog locate(ReviewDesk desk, Entity.PartNode part) {
        TextField start = new TextField("First position");
        TextField end = new TextField("Last position");
        String known = protein.parts().stream()
                .filter(other -> other.span() != null && other.kind() == part.kind())
                .map(PageWords::located)
                .collect(joining(", "));
        Runnable save = () -> {
            Span span = new Span(inSequence(start, "first position"), inSequence(end, "last position"));
            desk.edit(part, IdentityCorrections.locate(part, span));
        };
        return new FormDialog(
                "Locate " + part.fullLabel(),
                "Save",
                save,
                start,
                end,
                Parts.muted("Count along the canonical sequence." + (known.isEmpty() ? "" : " Known: " + known + ".")));
    }

    /** A mere new label would leave the flag, so its interactions are said to mean a part of that name. */
    private static FormDialog rename(ReviewDesk desk, Entity.PartNode part) {
        TextField name = new TextField("New name");
        name.setHelperText("Use this if it is none of the others. It becomes a " + part.kind() + " of its own.");
        return new FormDialog("Rename " + part.fullLabel(), "Save", () -> readAs(desk, part, name), name).blaming(name);
    }

    /** In all interactions that use it. */
    private static void readAs(ReviewDesk desk, Entity entity, TextField name) {
        String right = ReviewDesk.given(name.getValue().isBlank() ? null : Typed.trim(name.getValue()), "give a name");
        List<GraphId> ids = desk.usersOf(entity).stream().map(Nugget::id).toList();
        desk.edit(
                entity,
                IdentityCorrections.split(entity, ids, right, null)
                        .called("Read " + entity.fullLabel() + " as " + right));
    }

    private static FormDialog merge(ReviewDesk desk, Entity absorbed, List<? extends Entity> others) {
        RadioButtonGroup<Entity> kept = new RadioButtonGroup<>("It is the same as", List.<Entity>copyOf(others));
        kept.setItemLabelGenerator(PageWords::located);
        kept.addThemeName("vertical");
        kept.addClassName("bounded");
        kept.setHelperText("This holds for later imports too.");

        Runnable save = () -> {
            Entity into = ReviewDesk.given(kept.getValue(), "choose one");
            desk.edit(absorbed, IdentityCorrections.merge(into, absorbed));
        };
        return new FormDialog("Merge " + absorbed.fullLabel(), "Merge", save, kept).blaming(kept);
    }

    private static FormDialog mergeActivities(ReviewDesk desk, Flag.TwoActivities two) {
        String protein = two.ofWhole().protoform().label();
        Checkbox everywhere = new Checkbox("Do the same for every protein with just two such activities");
        Runnable save = () -> {
            if (everywhere.getValue()) {
                desk.editAll(IdentityCorrections.mergeActivities());
            } else {
                desk.edit(two.ofWhole(), IdentityCorrections.merge(two.ofPart(), two.ofWhole()));
            }
        };
        Paragraph effect =
                new Paragraph("What activates %s then activates its %s, and so enables the interactions that need it."
                        .formatted(protein, two.ofPart().place()));
        return new FormDialog("Merge the activities of " + protein, "Merge", save, effect, everywhere);
    }

    private FormDialog move(ReviewDesk desk, Entity.ResidueNode residue) {
        TextField position = new TextField("Right position");
        position.setValueChangeMode(ValueChangeMode.EAGER);
        position.addValueChangeListener(change -> position.setHelperText(letterAt(
                TypedPosition.in(change.getValue()).map(TypedPosition::number).orElse(null))));
        position.setHelperText(letterAt(null));
        List<Nugget> users = desk.usersOf(residue);
        CheckboxGroup<Nugget> nuggets = new CheckboxGroup<>("In these interactions", users);
        nuggets.setItemLabelGenerator(Nugget::sentence);
        nuggets.addThemeVariants(CheckboxGroupVariant.LUMO_VERTICAL);
        nuggets.addClassName("bounded");
        // Where sources disagree on the amino acid, some of them are probably right.
        if (residue.aminoAcids().length() == 1) {
            nuggets.select(users);
        }
        Runnable save = () -> {
            int to = inSequence(position, "position");
            if (nuggets.isEmpty()) {
                throw new Refusal("tick the interactions that mean the other position");
            }
            if (Objects.equals(residue.position(), to)) {
                throw new Refusal("it is at " + to + " already");
            }
            List<GraphId> ids = nuggets.getValue().stream().map(Nugget::id).toList();
            desk.edit(
                    residue,
                    IdentityCorrections.split(
                                    residue,
                                    ids,
                                    TypedPosition.in(position.getValue())
                                            .orElseThrow()
                                            .toString(),
                                    null)
                            .called("Move " + residue.fullLabel() + " to " + to + " in "
                                    + Counted.of(ids.size(), "interaction")));
        };
        FormDialog dialog = new FormDialog("Move " + residue.fullLabel(), "Move", save, position, nuggets);
        dialog.setWidth("42rem");
        return dialog;
    }

    private static FormDialog respell(ReviewDesk desk, Entity.StateNode state) {
        TextField name = new TextField("Right name");
        name.setHelperText("Such as phosphorylation or activity.");
        return new FormDialog("Correct " + state.fullLabel(), "Save", () -> readAs(desk, state, name), name)
                .blaming(name);
    }

    /** A merge needs both proteins in the corpus. Otherwise the interactions that there are go over to the new one. */
    private FormDialog replaceProtein(ReviewDesk desk) {
        Entity.ProtoformNode old = protein.protoform();
        TextField name = new TextField("The protein that is meant");
        name.setHelperText("Its UniProt accession, or its symbol if the corpus has it.");
        Runnable save = () -> {
            String meant = Accessions.normalised(Typed.trim(name.getValue()));
            Optional<Anatomy> known = desk.read(corpus -> corpus.protein(meant));

            List<GraphId> ids = desk.read(corpus -> corpus.nuggetsOf(old)).stream()
                    .map(Nugget::id)
                    .toList();
            CorpusEdit edit = known.isPresent()
                    ? IdentityCorrections.merge(known.get().protoform(), old)
                    : IdentityCorrections.split(old, ids, meant, null);
            desk.edit(old, edit.called("Merge " + old.accession() + " into " + meant));
        };
        return new FormDialog("Merge " + Descriptions.inBrief(old), "Merge", save, name).blaming(name);
    }

    private String letterAt(@Nullable Integer position) {
        String sequence = protein.sequence();
        if (sequence == null) {
            return "Lode has no sequence to check it against.";
        }
        return position == null || position < 1 || position > sequence.length()
                ? "The sequence has " + sequence.length() + " residues."
                : "The sequence has " + sequence.charAt(position - 1) + " at " + position + ".";
    }

    private int inSequence(TextField field, String what) {
        int position = TypedPosition.in(field.getValue())
                .orElseThrow(() -> new Refusal("give the " + what + ", as in 427 or Y427"))
                .number();
        String sequence = protein.sequence();
        if (position < 1) {
            throw new Refusal("positions count from 1");
        }
        if (sequence != null && position > sequence.length()) {
            throw new Refusal("the sequence ends at " + sequence.length());
        }
        return position;
    }
}
