package bio.lode.app.studio.query;

import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.Parts;
import bio.lode.app.studio.parts.ProteinChoice;
import bio.lode.corpus.Question;
import bio.lode.corpus.internal.index.IndexedProtein;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Picks a ready-made question and its proteins. */
final class QuestionBar extends Div {
    private final Select<Question> question = new Select<>();
    private final Div slots = Parts.row();
    private final List<ProteinChoice> choices = new ArrayList<>();
    private final BiConsumer<Question, List<String>> asker;
    private List<IndexedProtein> proteins = List.of();

    /** The asker is given the proteins' accessions. */
    QuestionBar(BiConsumer<Question, List<String>> asker) {
        this.asker = asker;
        addClassNames("row", "questions");
        question.setLabel("Question");
        question.setItems(Question.values());
        question.setItemLabelGenerator(Question::title);
        question.setValue(Question.SUBSTRATES);
        question.addValueChangeListener(change -> fillSlots());
        add(question, slots, Parts.primary("Ask", this::ask));
    }

    void offer(List<IndexedProtein> now) {
        if (!now.equals(proteins) || choices.isEmpty()) {
            proteins = now;
            fillSlots();
        }
    }

    /** What has been chosen stays chosen. */
    private void fillSlots() {
        List<Optional<String>> before =
                choices.stream().map(QuestionBar::accessionIn).toList();
        choices.clear();
        slots.removeAll();
        List<String> roles = question.getValue().proteins();
        for (int i = 0; i < roles.size(); i++) {
            ProteinChoice choice = new ProteinChoice(roles.get(i), proteins);
            boolean optional = i >= question.getValue().required();
            choice.setPlaceholder(optional ? "Any" : "Symbol or accession");
            choice.setClearButtonVisible(optional);
            choice.setManualValidation(true);
            (i < before.size() ? before.get(i) : Optional.<String>empty())
                    .flatMap(accession -> proteins.stream()
                            .filter(protein -> protein.protoform().accession().equals(accession))
                            .findFirst())
                    .ifPresent(choice::setValue);
            choices.add(choice);
            slots.add(choice);
        }
    }

    private void ask() {
        boolean complete = true;
        for (ProteinChoice choice : choices.subList(0, question.getValue().required())) {
            complete &= Notices.beside(choice, choice::required);
        }
        if (complete) {
            asker.accept(
                    question.getValue(),
                    choices.stream()
                            .flatMap(choice -> accessionIn(choice).stream())
                            .toList());
        }
    }

    private static Optional<String> accessionIn(ProteinChoice choice) {
        return choice.getOptionalValue().map(protein -> protein.protoform().accession());
    }
}
