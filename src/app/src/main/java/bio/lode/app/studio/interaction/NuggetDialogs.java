package bio.lode.app.studio.interaction;

import bio.lode.app.curation.CommitRequest;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.editing.NuggetCorrections;
import bio.lode.app.editing.Removals;
import bio.lode.app.entry.Entering;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The small edits of one nugget. Each is refused if what it replaces has changed since its dialog opened. */
final class NuggetDialogs {
    private final Supplier<CommitRequest> requests;
    private final BiConsumer<CommitRequest, CorpusEdit> committer;

    NuggetDialogs(Supplier<CommitRequest> requests, BiConsumer<CommitRequest, CorpusEdit> committer) {
        this.requests = requests;
        this.committer = committer;
    }

    void setRate(Nugget nugget) {
        CommitRequest request = replacing("its rate", nugget, now -> Optional.ofNullable(now.rate()));
        TextField rate = new TextField("Rate", Objects.toString(nugget.rate(), ""), "The model's default");
        rate.setHelperText("Such as 0.01, inf or 0.0001 {1000}. It overrules the sources' rates.");
        Runnable set = () -> commit(
                request,
                nugget,
                id -> NuggetCorrections.setRate(id, Typed.trim(rate.getValue()).isEmpty() ? "none" : rate.getValue()));
        new FormDialog("Set the rate", "Save", set, rate).blaming(rate).open();
    }

    void describe(Nugget nugget) {
        CommitRequest request = replacing("its description", nugget, Nugget::descriptions);
        TextArea text = new TextArea("Description", String.join("\n", nugget.descriptions()), "");
        text.setHelperText("It takes the place of the sources' descriptions. An empty one brings them back.");
        Runnable set = () -> commit(request, nugget, id -> NuggetCorrections.describe(id, text.getValue()));
        new FormDialog("Describe the interaction", "Save", set, text).open();
    }

    void addEvidence(Nugget nugget) {
        CommitRequest request = replacing("this interaction", nugget, now -> Sentences.exactly(now.reaction()));
        EvidenceInput input = new EvidenceInput();
        Div holder = new Div();
        holder.add(new EvidenceEditor(input, new FormFields(() -> FormFields.review(holder))));
        Runnable add = () -> commit(request, nugget, id -> NuggetCorrections.addEvidence(id, input.toEvidence()));
        new FormDialog("Add evidence", "Add", add, holder).open();
    }

    void setStatus(Nugget nugget, int index) {
        CommitRequest request = replacingEvidence(nugget, index);
        RadioButtonGroup<Evidence.Status> status = new RadioButtonGroup<>("Status", Evidence.Status.values());
        status.setItemLabelGenerator(EvidenceEditor::word);
        status.setValue(nugget.evidence().get(index).status());
        status.setHelperText("An interaction whose evidence is all contradicted gives no rule.");
        Runnable set =
                () -> commit(request, nugget, id -> NuggetCorrections.setStatus(id, index + 1, status.getValue()));
        new FormDialog("Change the status", "Save", set, status).open();
    }

    void removeEvidence(Nugget nugget, int index) {
        CommitRequest request = replacingEvidence(nugget, index);
        Runnable remove = () -> commit(request, nugget, id -> NuggetCorrections.removeEvidence(id, index + 1));
        UnorderedList piece = Parts.styled(
                new UnorderedList(new EvidenceItem(nugget.evidence().get(index), List.of())), "lines");
        new FormDialog("Remove this evidence?", "Remove", remove, piece)
                .destructive()
                .open();
    }

    void remove(Nugget nugget) {
        CommitRequest request =
                requests.get().editing("this interaction", corpus -> Entering.stateOf(corpus, nugget.id()));
        Runnable remove = () -> commit(request, nugget, id -> Removals.ofNuggets(List.of(id)));
        Paragraph consequence = new Paragraph(
                "“%s” goes, with its evidence and the proteins and parts that nothing else mentions. The history can undo this."
                        .formatted(nugget.sentence()));
        new FormDialog("Remove this interaction?", "Remove", remove, consequence)
                .destructive()
                .open();
    }

    /** Evidence is named by its place, so that place must still hold the same piece. */
    private CommitRequest replacingEvidence(Nugget nugget, int index) {
        return replacing(
                "its evidence",
                nugget,
                now -> now.evidence().stream().skip(index).findFirst());
    }

    private CommitRequest replacing(String what, Nugget nugget, Function<Nugget, ?> state) {
        return requests.get().editing(what, corpus -> corpus.nugget(nugget.id()).map(state));
    }

    private void commit(CommitRequest request, Nugget nugget, Function<String, CorpusEdit> edit) {
        String id = nugget.id().name();
        committer.accept(request, (corpus, curation) -> {
            NuggetView.find(corpus, id);
            return edit.apply(id).apply(corpus, curation);
        });
    }
}
