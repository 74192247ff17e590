package bio.lode.app.studio.models;

import static java.util.stream.Collectors.joining;

import bio.lode.app.modelling.Examinations;
import bio.lode.app.modelling.ExaminedModel;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.listing.SentenceList;
import bio.lode.app.studio.parts.Awaited;
import bio.lode.app.studio.parts.PageWords;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.kappa.analysis.Reach;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Asks whether a state or a complex can ever come about, and shows a way there. */
final class ReachPanel extends Section {
    private final CorpusBranch place;
    private final ExaminedModel model;
    private final Examinations examinations;
    private final TextField question = new TextField("Can this ever come about?");
    private final Awaited answer = new Awaited();

    ReachPanel(CorpusBranch place, ExaminedModel model, Examinations examinations) {
        this.place = place;
        this.model = model;
        this.examinations = examinations;
        addClassName("card");
        question.setHelperText(
                "A state, as in “SHC1 Y427 phosphorylated”; a bond, as in “GRB2 bound to EGFR”; or a Kappa pattern.");
        question.setManualValidation(true);
        question.setMaxLength(2000);
        question.setValueChangeMode(ValueChangeMode.EAGER);
        question.addKeyDownListener(Key.ENTER, press -> ask());
        answer.getElement().setAttribute("aria-live", "polite");
        add(Parts.styled(new Div(question, Parts.primary("Ask", this::ask)), "question"), answer);
    }

    private void ask() {
        String asked = question.getValue();
        question.setInvalid(false);
        answer.then(
                "Looking for a way there",
                examinations.ask(() -> model.reach(asked)),
                reach -> answer.add(view(reach)),
                failure -> {
                    question.setErrorMessage(PageWords.sentence(failure));
                    question.setInvalid(true);
                });
    }

    private Component view(Reach reach) {
        if (reach instanceof Reach.No no) {
            return Parts.styled(new Div("No: " + no.cause() + "."), "callout", "warning");
        }
        if (!(reach instanceof Reach.Yes chain)) {
            return Parts.styled(
                    new Div("It is not ruled out, but no way there was found within the limit."), "callout");
        }
        if (chain.steps().isEmpty()) {
            return Parts.styled(new Div("Yes: the model starts with it."), "callout");
        }
        Map<String, Integer> copies = new LinkedHashMap<>();
        chain.start()
                .forEach(species ->
                        copies.merge(model.analysed().analysis().wording().pattern(species), 1, Integer::sum));
        String start = copies.entrySet().stream()
                .map(one -> one.getValue() + " × " + one.getKey())
                .collect(joining("; "));
        OrderedList steps = new OrderedList();
        for (Reach.Step step : chain.steps()) {
            List<Nugget> nuggets = model.analysed().nuggetsOf(step.rule());
            steps.add(
                    nuggets.isEmpty()
                            ? new ListItem(step.rule() + " (assumed)")
                            : new ListItem(SentenceList.link(place, nuggets.get(0))));
        }
        return new Div(
                Parts.styled(new Div("Yes, in " + Counted.of(chain.steps().size(), "step") + "."), "callout"),
                Parts.muted("Starting from " + start),
                steps);
    }
}
