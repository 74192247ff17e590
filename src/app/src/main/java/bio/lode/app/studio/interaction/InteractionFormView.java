package bio.lode.app.studio.interaction;

import static java.util.Objects.requireNonNull;

import bio.lode.app.Refusal;
import bio.lode.app.access.Role;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.entry.EnteredStatement;
import bio.lode.app.entry.Entering;
import bio.lode.app.entry.EntryPreview;
import bio.lode.app.entry.Overruling;
import bio.lode.app.grounding.ProteinCompletion;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.CorpusPage;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Enters an interaction, edits one, or with {@code ?copy=ID} starts from a copy of one. */
@Dependent
@Route(value = "interaction/new", layout = CorpusLayout.class)
@RouteAlias(value = "interaction/:id/edit", layout = CorpusLayout.class)
final class InteractionFormView extends CorpusPage {
    private final Entering entering;
    private final ProteinCompletion completion;
    private final Div restored = new Div();
    private final Div conflict = new Div();
    private final Div failure = new Div();
    private final Div editor = new Div();
    private final Div actions = Parts.row();
    private final PreviewPane preview = new PreviewPane(() -> this.draft.overrulings, this::changed);
    private FormDraft draft = new FormDraft();
    private FormFields form = new FormFields(this::changed);
    private @Nullable ProteinSource proteins;
    private @Nullable GraphId edited;
    private @Nullable String copied;
    private boolean saved;

    /** The draft as it was before anything was typed, which is not worth keeping. */
    private String untouched = "";

    InteractionFormView(Studio studio, Entering entering, ProteinCompletion proteins) {
        super(studio);
        this.entering = entering;
        this.completion = proteins;
        Section side = Parts.styled(
                new Section(Parts.row(new H2("Preview"), Parts.styled(actions, "at-end")), failure, preview),
                "card",
                "preview-card");
        add(restored, conflict, Parts.styled(new Div(editor, side), "split", "entering"));
        restored.setVisible(false);
    }

    @Override
    protected String title() {
        return edited == null ? "Add interaction" : "Edit interaction";
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        studio().user().require(Role.CURATOR);
        edited = event.getRouteParameters().get("id").isPresent()
                ? GraphId.of(CorpusBranch.parameter(event, "id"))
                : null;
        copied = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("copy")
                .orElse(null);
        proteins = new ProteinSource(completion, place());
        saved = false;
        Anchor cancel = edited == null ? place().link("Close") : place().link("Close", "interaction", edited.name());
        actions.removeAll();
        actions.add(Parts.styled(cancel, "button"), Parts.primary("Save", this::save));
    }

    @Override
    protected void show(Corpus corpus) {
        draft = fresh(corpus);
        untouched = draft.toJson();
        // A preview cannot be made while the corpus is being read.
        UI.getCurrent().beforeClientResponse(this, context -> {
            restored.setVisible(false);
            build().focus();
            shelf().load(this::restore);
        });
    }

    @Override
    protected void headMoved() {
        if (!saved) {
            requireNonNull(proteins).forget();
            update();
        }
    }

    private FormDraft fresh(Corpus corpus) {
        if (edited != null) {
            String head = studio().corpora()
                    .read(place().corpus(), place().branch(), Corpus::nuggetCount)
                    .head();
            return FormDraft.editing(corpus, NuggetView.find(corpus, edited.name()), head);
        }
        return copied == null ? new FormDraft() : FormDraft.copying(corpus, NuggetView.find(corpus, copied));
    }

    private DraftShelf shelf() {
        String page = edited != null ? "edit " + edited.name() : copied != null ? "copy " + copied : "new";
        return new DraftShelf(
                UI.getCurrent(), String.join(" ", "lode draft", studio().user().name(), place().address(), page));
    }

    private void restore(String json) {
        if (!draft.toJson().equals(untouched)) {
            return;
        }
        Optional<FormDraft> kept = FormDraft.fromJson(json);
        Div notice = Parts.styled(
                Parts.row(
                        new Text(
                                kept.isPresent()
                                        ? "Your unsaved draft is back."
                                        : "Your unsaved draft cannot be read."),
                        Parts.quiet("Discard it", this::discard)),
                "callout");
        restored.removeAll();
        restored.add(notice);
        restored.setVisible(true);
        kept.ifPresent(found -> {
            draft = found;
            build();
        });
    }

    private void discard() {
        shelf().clear();
        refresh();
    }

    private StatementEditor build() {
        form = new FormFields(this::changed);
        StatementEditor fields = new StatementEditor(draft.statement, aboutEvidence(), form, requireNonNull(proteins));
        editor.removeAll();
        editor.add(fields);
        update();
        return fields;
    }

    private Component aboutEvidence() {
        if (edited == null) {
            Span note = Parts.muted("A copy starts without the evidence and the description of its original.");
            note.setVisible(copied != null);
            return note;
        }
        Checkbox keeps = new Checkbox("The evidence that it has supports it as it is now", draft.keepsEvidence);
        keeps.setHelperText("Untick this to drop all of it. Evidence that you enter below is added.");
        keeps.addValueChangeListener(change -> {
            draft.keepsEvidence = change.getValue();
            changed();
        });
        return keeps;
    }

    private void changed() {
        if (saved) {
            return;
        }
        String json = draft.toJson();
        if (json.equals(untouched)) {
            shelf().clear();
        } else {
            shelf().keep(json);
        }
        update();
    }

    private void update() {
        failure.removeAll();
        showConflict();
        if (!FormFields.review(editor).isEmpty()) {
            preview.say(Parts.muted("Correct the marked fields to see the preview."));
        } else if (!form.isDemanding() && draft.statement.isUnfinished()) {
            preview.say(Parts.muted("Fill in the proteins and each condition. What Lode makes of them appears here,"
                    + " before anything is saved."));
        } else {
            try {
                preview.show(previewOf(draft.overrulings), place(), this::tryOverruling);
            } catch (Refusal | KnowledgeException refusal) {
                preview.say(Notices.inline(refusal));
            }
        }
    }

    private void tryOverruling(Overruling overruling) {
        previewOf(
                Stream.concat(draft.overrulings.stream(), Stream.of(overruling)).toList());
    }

    private EntryPreview previewOf(List<Overruling> overrulings) {
        CommitRequest request = request();
        EnteredStatement entered =
                new EnteredStatement(draft.statement.toStatement(), edited, draft.keepsEvidence, overrulings);
        return entering.preview(request.corpus(), request.branch(), entered, request.author());
    }

    /** Says so as soon as someone else has changed the nugget, and not only when saving is refused. */
    private void showConflict() {
        conflict.removeAll();
        Optional<Nugget> theirs = Optional.ofNullable(edited)
                .flatMap(id -> read(corpus -> corpus.nugget(id)
                        .filter(nugget -> !FormDraft.digestOf(corpus, nugget).equals(draft.digest))));
        conflict.setVisible(theirs.isPresent());
        theirs.ifPresent(nugget -> conflict.add(Parts.styled(
                new Div(
                        new H3("Someone has changed this interaction since you opened it"),
                        new Paragraph("It now reads “%s”, with %s and %s."
                                .formatted(
                                        nugget.sentence(),
                                        nugget.rate() == null ? "no rate" : "the rate " + nugget.rate(),
                                        Counted.of(nugget.evidence().size(), "piece") + " of evidence")),
                        Parts.row(
                                Parts.secondary("Put my changes on top", this::rebase),
                                Parts.secondary("Discard mine", this::discard))),
                "callout",
                "warning")));
    }

    private void rebase() {
        draft.rebase(read(this::fresh));
        shelf().keep(draft.toJson());
        build();
    }

    private void save() {
        if (saved) {
            return;
        }
        form.demand();
        List<Component> wrong = FormFields.review(editor);
        failure.removeAll();
        try {
            if (!wrong.isEmpty()) {
                FormFields.reveal(wrong.get(0));
                throw new Refusal("nothing was saved; correct the marked fields");
            }
            CommitRequest request = edited == null ? request() : request().seenAt(draft.seen);
            Nugget nugget = announce(entering.save(request, draft.toEntered(edited)));
            saved = true;
            shelf().clear();
            place().open("interaction", nugget.id().name());
        } catch (Refusal | KnowledgeException refusal) {
            showConflict();
            failure.add(Notices.inline(refusal));
        }
    }
}
