package bio.lode.app.studio.history;

import bio.lode.app.curation.Past;
import bio.lode.app.curation.Revising;
import bio.lode.app.report.Descriptions;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.CorpusTab;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.Awaited;
import bio.lode.app.studio.parts.PagedLines;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.history.Difference;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The log of a branch; with {@code ?protein=} or {@code ?nugget=}, that of one thing. */
@Dependent
@Route(value = "history", layout = CorpusLayout.class)
@CorpusTab(label = "History", order = 50)
final class HistoryView extends RevisingPage {
    private static final int MOST_DIFFERENCES = 5;

    private final Past past;
    private final H2 heading = new H2();
    private final Anchor whole = Parts.styled(new Anchor(), "button", "quiet", "at-end");
    private final PagedLines<Past.Entry> log = newLog();
    private final HistoryWork work;
    private final Awaited ofThing = new Awaited();
    private final Div branches = Parts.stack();
    private String thing = "";

    HistoryView(Studio studio, Past past, Revising revising, HistoryWork work) {
        super(studio, revising);
        this.past = past;
        this.work = work;
        addDetachListener(detach -> ofThing.clear());
        whole.setText("Show all changes");
        Section changes = Parts.styled(new Section(Parts.row(heading, whole), log, ofThing), "card");
        add(
                obstacles,
                Parts.styled(
                        new Div(new Div(changes), Parts.stack(Parts.card("Branches", branches), finder())), "split"));
    }

    @Override
    protected String title() {
        return "History";
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        QueryParameters query = event.getLocation().getQueryParameters();
        Optional<String> protein = query.getSingleParameter("protein").filter(name -> !name.isBlank());
        thing = protein.or(() -> query.getSingleParameter("nugget")).orElse("").strip();
        heading.setText(
                thing.isEmpty()
                        ? "Changes"
                        : "Changes to " + protein.map(this::labelOf).orElse("one interaction"));
        whole.setHref(place().address("history"));
        whole.setVisible(!thing.isEmpty());
        obstacles.setVisible(false);
        log.setVisible(thing.isEmpty());
        log.startAt("");
        traceThing();
    }

    @Override
    protected void headMoved() {
        refresh();
        traceThing();
    }

    @Override
    protected void show(Corpus corpus) {
        if (thing.isEmpty()) {
            log.show(studio().store().ancestry(place().corpus(), head()).stream()
                    .map(commit -> new Past.Entry(commit, List.of()))
                    .toList());
        }
        listBranches();
    }

    private String labelOf(String protein) {
        return indexed(index -> index.protein(protein))
                .map(known -> Descriptions.inBrief(known.protoform()))
                .orElse(protein);
    }

    private void traceThing() {
        if (thing.isEmpty()) {
            ofThing.clear();
            return;
        }
        String corpus = place().corpus();
        String traced = thing;
        CommitInfo head = past.resolve(corpus, place().branch(), "HEAD");
        ofThing.show("Reading the history", work.read(() -> past.of(corpus, head, traced)), entries -> {
            PagedLines<Past.Entry> lines = newLog();
            lines.show(entries);
            return entries.isEmpty() ? Parts.muted("No change on this branch concerns it.") : lines;
        });
    }

    private PagedLines<Past.Entry> newLog() {
        return new PagedLines<>(
                "Search messages and authors",
                this::line,
                entry -> entry.commit().message() + " " + HistoryLines.byline(entry.commit()));
    }

    private Component line(Past.Entry entry) {
        CommitInfo commit = entry.commit();
        Div text = new Div(new Div(HistoryLines.linkTo(place(), commit)), Parts.muted(HistoryLines.byline(commit)));
        List<Difference> differences = entry.differences();
        if (!differences.isEmpty()) {
            text.add(
                    Parts.firstOf(differences.stream().map(Difference::toString).toList(), MOST_DIFFERENCES));
        }
        Div line = Parts.styled(new Div(text), "entry");
        // Beside one thing's part of a commit, an undo would take back more than is shown.
        if (mayCurate() && differences.isEmpty()) {
            line.add(Parts.quiet("Undo", () -> askToUndo(commit)));
        }
        return line;
    }

    private void listBranches() {
        Div lines = Parts.styled(new Div(), "lines");
        for (BranchInfo branch : studio().store().branches(place().corpus())) {
            Component action = branch.name().equals(place().branch())
                    ? Parts.muted("you are here")
                    : Parts.styled(
                            new Anchor(
                                    CompareView.address(place(), branch.name()),
                                    mayCurate() ? "Compare and merge" : "Compare"),
                            "button",
                            "quiet");
            lines.add(Parts.styled(
                    new Div(new CorpusBranch(place().corpus(), branch.name()).link(branch.name(), "history"), action),
                    "entry"));
        }
        branches.removeAll();
        branches.add(lines);
        if (mayCurate()) {
            Div actions = Parts.row(Parts.secondary("New branch", () -> askToBranch(head())));
            if (!place().branch().equals(Store.MAIN)) {
                String address = CompareView.address(CorpusBranch.of(place().corpus()), place().branch());
                actions.add(Parts.styled(new Anchor(address, "Merge into " + Store.MAIN + "…"), "button"));
            }
            branches.add(actions);
        }
    }

    private Section finder() {
        TextField protein = new TextField("Gene symbol or accession");
        protein.setValueChangeMode(ValueChangeMode.EAGER);
        Runnable find =
                () -> CorpusBranch.go(place().address(Map.of("protein", Typed.trim(protein.getValue())), "history"));
        protein.addKeyDownListener(Key.ENTER, press -> find.run());
        return Parts.card("The history of one protein", protein, Parts.row(Parts.secondary("Show", find)));
    }
}
