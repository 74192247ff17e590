package bio.lode.app.studio.history;

import bio.lode.app.curation.Past;
import bio.lode.app.curation.Revising;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.Awaited;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;

/** One commit, and what it changed. */
@Dependent
@Route(value = "history/:commit", layout = CorpusLayout.class)
final class CommitView extends RevisingPage {
    private final Past past;
    private final Section about = Parts.styled(new Section(), "card");
    private final HistoryWork work;
    private final Awaited changes = new Awaited();

    CommitView(Studio studio, Past past, Revising revising, HistoryWork work) {
        super(studio, revising);
        this.past = past;
        this.work = work;
        addDetachListener(detach -> changes.clear());
        add(obstacles, about, Parts.card("What it changed", changes));
    }

    @Override
    protected String title() {
        return "A change";
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        CorpusBranch place = place();
        CommitInfo commit = past.resolve(place.corpus(), place.branch(), CorpusBranch.parameter(event, "commit"));
        obstacles.setVisible(false);
        about.removeAll();
        about.add(new H2(commit.headline()));
        String body = commit.message().substring(commit.headline().length()).strip();
        if (!body.isEmpty()) {
            about.add(Parts.styled(new Paragraph(body), "as-typed"));
        }
        about.add(Parts.row(Parts.muted(HistoryLines.byline(commit)), actions(commit)));
        changes.show(
                "Comparing it with the version before",
                work.read(() -> past.changesOf(place.corpus(), commit)),
                found -> HistoryLines.of(place, found, "No interaction, protein, variant or model."));
    }

    /** A commit never changes. */
    @Override
    protected void show(Corpus corpus) {}

    private Div actions(CommitInfo commit) {
        Div actions = Parts.styled(Parts.row(), "at-end");
        if (!studio().store()
                .descendsFrom(
                        place().corpus(), studio().store().head(place().corpus(), place().branch()), commit.id())) {
            actions.add(Parts.muted("It is not part of the branch " + place().branch() + "."));
        } else if (mayCurate()) {
            actions.add(
                    Parts.secondary("Undo", () -> askToUndo(commit)),
                    Parts.secondary("Roll back to here", () -> askToRollBack(commit)));
        }
        if (mayCurate()) {
            actions.add(Parts.secondary("Branch from here", () -> askToBranch(commit.id())));
        }
        return actions;
    }
}
