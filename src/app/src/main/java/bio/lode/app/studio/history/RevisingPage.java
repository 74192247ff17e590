package bio.lode.app.studio.history;

import static java.util.stream.Collectors.joining;

import bio.lode.app.access.Role;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Revising;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusPage;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.Notices;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.history.Dependency;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;

/** A page from which commits are undone, rolled back to and branched from. */
abstract class RevisingPage extends CorpusPage {
    /** Taking back more changes than this would keep the branch's readers waiting. */
    private static final int MOST_CHANGES_IN_PLACE = 50_000;

    private static final int MOST_REASONS = 5;

    /** Says why the last undo was not made. */
    final Div obstacles = Parts.styled(new Div(), "callout", "warning");

    private final Revising revising;

    RevisingPage(Studio studio, Revising revising) {
        super(studio);
        this.revising = revising;
        obstacles.getElement().setAttribute("role", "alert");
        obstacles.setVisible(false);
    }

    final void askToUndo(CommitInfo commit) {
        CommitRequest request = request();
        new FormDialog(
                        "Undo this change?",
                        "Undo",
                        () -> undo(request, commit),
                        new Paragraph(commit.headline()),
                        Parts.muted("Later work is kept. The undo joins the history, and can be undone in turn."))
                .open();
    }

    final void askToRollBack(CommitInfo commit) {
        CommitRequest request = request();
        Runnable rollBack = () -> {
            studio().user().require(Role.CURATOR);
            announce(revising.rollback(request.atLength(), commit));
            place().open("history");
        };
        new FormDialog(
                        "Roll back to this version?",
                        "Roll back",
                        rollBack,
                        new Paragraph(
                                "The branch %s becomes exactly what it was after “%s”. All later work is taken back, whoever did it."
                                        .formatted(place().branch(), commit.headline())),
                        Parts.muted("That work stays in the history, and the rollback can be undone."))
                .destructive()
                .open();
    }

    final void askToBranch(String commitId) {
        TextField name = new TextField("Name");
        name.setHelperText("A branch is a copy in which to try things. Its work can be merged back later.");
        Runnable create = () -> {
            studio().user().require(Role.CURATOR);
            String branch = Typed.trim(name.getValue());
            studio().store().createBranch(place().corpus(), branch, commitId);
            Notices.done("You are now on the branch " + branch + ".");
            new CorpusBranch(place().corpus(), branch).open("history");
        };
        new FormDialog("New branch", "Create", create, name).blaming(name).open();
    }

    private void undo(CommitRequest request, CommitInfo commit) {
        studio().user().require(Role.CURATOR);
        boolean large =
                studio().store().delta(request.corpus(), commit.id()).changes().size() > MOST_CHANGES_IN_PLACE;
        Changed<List<Dependency<CommitInfo>>> changed = revising.undo(large ? request.atLength() : request, commit);
        obstacles.removeAll();
        obstacles.setVisible(!changed.result().isEmpty());
        if (changed.result().isEmpty()) {
            announce(changed);
            headMoved();
            return;
        }
        UnorderedList later = Parts.styled(new UnorderedList(), "plain-list");
        changed.result().forEach(dependency -> later.add(lineOf(dependency)));
        obstacles.add(
                new Div("“%s” was not undone, because later work depends on it. Undo that first:"
                        .formatted(commit.headline())),
                later);
        obstacles.scrollIntoView();
    }

    private ListItem lineOf(Dependency<CommitInfo> dependency) {
        List<String> reasons = dependency.reasons();
        return new ListItem(
                HistoryLines.linkTo(place(), dependency.commit()),
                new Text(" by %s: %s%s"
                        .formatted(
                                dependency.commit().author(),
                                reasons.stream().limit(MOST_REASONS).collect(joining("; ")),
                                reasons.size() > MOST_REASONS ? "; and more" : "")));
    }
}
