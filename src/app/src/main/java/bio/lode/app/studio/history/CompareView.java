package bio.lode.app.studio.history;

import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Past;
import bio.lode.app.curation.Revising;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.CorpusPage;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.parts.Awaited;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.history.MergeOutcome;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Another branch against this one, and the merge of its work into this one. */
@Dependent
@Route(value = "history/compare", layout = CorpusLayout.class)
final class CompareView extends CorpusPage {
    private static final String WITH = "with";
    private static final String ALL = "all";

    private final Past past;
    private final Revising revising;
    private final HistoryWork work;
    private final H2 heading = new H2();
    private final Div offer = Parts.row();
    private final Awaited merging = new Awaited();
    private final Nav scope = Parts.styled(new Nav(), "pills");
    private final Awaited differences = new Awaited();

    /**
     * The branch to merge, at the commit that the page shows.
     *
     * @param sides the choices made so far
     */
    private record Other(String name, CommitInfo commit, Map<Conflict, Conflict.Side> sides) {}

    /** The conflicts are all that the attempt met, settled or not. */
    private record Tried(MergeOutcome outcome, @Nullable CommitInfo commit, List<Conflict> conflicts) {}

    CompareView(Studio studio, Past past, Revising revising, HistoryWork work) {
        super(studio);
        this.past = past;
        this.revising = revising;
        this.work = work;
        addDetachListener(detach -> differences.clear());
        scope.setAriaLabel("What to compare");
        add(
                Parts.styled(new Section(heading, offer, merging), "card"),
                scope,
                Parts.styled(new Section(differences), "card"));
    }

    static String address(CorpusBranch place, String other) {
        return place.address(Map.of(WITH, other), "history", "compare");
    }

    @Override
    protected String title() {
        return "Compare and merge";
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        CorpusBranch place = place();
        QueryParameters query = event.getLocation().getQueryParameters();
        String name = query.getSingleParameter(WITH).orElse(Store.MAIN);
        boolean all = query.getSingleParameter(ALL).isPresent();
        Other other = new Other(name, past.resolve(place.corpus(), place.branch(), name), new HashMap<>());
        CommitInfo ours = past.resolve(place.corpus(), place.branch(), "HEAD");
        List<CommitInfo> bases = studio().store()
                .mergeBases(place.corpus(), ours.id(), other.commit().id());
        heading.setText("The branch " + name + ", seen from " + place.branch());
        merging.clear();
        offerMerge(other, bases.contains(other.commit()));
        scope.removeAll();
        scope.add(
                Parts.tab("What " + name + " has done since they parted", address(place, name), !all),
                Parts.tab(
                        "All that leads from " + place.branch() + " to " + name,
                        place.address(Map.of(WITH, name, ALL, "yes"), "history", "compare"),
                        all));
        CommitInfo from = all ? ours : bases.get(0);
        differences.show(
                "Comparing",
                work.read(() -> past.between(place.corpus(), from, other.commit())),
                found -> HistoryLines.of(place, found, "There is no difference."));
    }

    /** The page keeps the two versions that it was opened with, and with them the choices made. */
    @Override
    protected void show(Corpus corpus) {}

    private void offerMerge(Other other, boolean merged) {
        offer.removeAll();
        offer.setVisible(true);
        if (merged) {
            offer.add(Parts.muted("All work of " + other.name() + " is part of " + place().branch() + " already."));
        } else if (mayCurate()) {
            offer.add(
                    Parts.primary("Merge " + other.name() + " into " + place().branch(), () -> merge(other)),
                    Parts.muted("The work of both is kept. Where they disagree, you are asked first."));
        }
    }

    private void merge(Other other) {
        CommitRequest request = request();
        Map<Conflict, Conflict.Side> sides = Map.copyOf(other.sides());
        merging.show(
                "Merging",
                work.change(() -> {
                    Set<Conflict> met = new LinkedHashSet<>();
                    Changed<MergeOutcome> changed = revising.merge(request, other.commit(), other.name(), conflict -> {
                        met.add(conflict);
                        return sides.get(conflict);
                    });
                    return new Tried(changed.result(), changed.commit(), List.copyOf(met));
                }),
                tried -> outcomeOf(tried, other));
    }

    private Component outcomeOf(Tried tried, Other other) {
        offer.setVisible(false);
        if (!(tried.outcome() instanceof MergeOutcome.Merged merged)) {
            return new ConflictForm(tried.conflicts(), other.sides(), place().branch(), other.name(), () -> {
                // Should this attempt fail, the button is the way to try again, and the choices are still there.
                offer.setVisible(true);
                merge(other);
            });
        }
        Div done = Parts.styled(new Div(other.name() + " is merged into " + place().branch() + ". "), "callout");
        done.getElement().setAttribute("role", "status");
        CommitInfo commit = tried.commit();
        if (commit != null) {
            done.add(place().link("See what changed", "history", commit.shortId()));
        }
        Div all = new Div(done);
        merged.warnings().forEach(warning -> all.add(Parts.warning(warning)));
        return all;
    }
}
