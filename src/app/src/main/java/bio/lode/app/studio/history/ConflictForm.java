package bio.lode.app.studio.history;

import bio.lode.app.report.Counted;
import bio.lode.app.studio.parts.PagedLines;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.history.Conflict;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import java.util.List;
import java.util.Map;

/** The conflicts of a merge, each to be settled for either side. None has a default. */
final class ConflictForm extends Div {
    private final List<Conflict> conflicts;
    private final Map<Conflict, Conflict.Side> sides;
    private final String ours;
    private final String theirs;
    private final PagedLines<Conflict> lines = new PagedLines<>("Search the conflicts", this::line, Conflict::subject);
    private final Div progress = Parts.styled(new Div(), "muted");
    private final Button finish;

    /** Writes the choices into {@code sides}. */
    ConflictForm(
            List<Conflict> conflicts, Map<Conflict, Conflict.Side> sides, String ours, String theirs, Runnable merge) {
        this.conflicts = conflicts;
        this.sides = sides;
        this.ours = ours;
        this.theirs = theirs;
        finish = Parts.primary("Merge with these choices", merge);
        Div notice = Parts.styled(
                new Div("The branches have %s, so nothing has been changed yet. Say which side holds."
                        .formatted(Counted.of(conflicts.size(), "conflict"))),
                "callout",
                "warning");
        notice.getElement().setAttribute("role", "status");
        add(
                notice,
                lines,
                Parts.row(
                        finish,
                        progress,
                        Parts.styled(
                                Parts.quiet("The rest for " + ours, () -> settleRest(Conflict.Side.OURS)), "at-end"),
                        Parts.quiet("The rest for " + theirs, () -> settleRest(Conflict.Side.THEIRS))));
        lines.show(conflicts);
        count();
    }

    private Component line(Conflict conflict) {
        RadioButtonGroup<Conflict.Side> choice =
                new RadioButtonGroup<>(conflict.subject(), List.of(Conflict.Side.values()));
        choice.setItemLabelGenerator(
                side -> side == Conflict.Side.OURS ? ours + ": " + conflict.ours() : theirs + ": " + conflict.theirs());
        choice.addThemeName("vertical");
        choice.setWidthFull();
        choice.setValue(sides.get(conflict));
        choice.addValueChangeListener(change -> {
            sides.put(conflict, change.getValue());
            count();
        });
        return Parts.styled(new Div(choice), "conflict");
    }

    private void settleRest(Conflict.Side side) {
        conflicts.forEach(conflict -> sides.putIfAbsent(conflict, side));
        lines.show(conflicts);
        count();
    }

    private void count() {
        long settled = conflicts.stream().filter(sides::containsKey).count();
        progress.setText(settled + " of " + conflicts.size() + " settled");
        finish.setEnabled(settled == conflicts.size());
    }
}
