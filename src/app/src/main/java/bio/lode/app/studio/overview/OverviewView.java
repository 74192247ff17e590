package bio.lode.app.studio.overview;

import bio.lode.app.browsing.CorpusSearch;
import bio.lode.app.browsing.ProteinNetwork;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.store.arrangements.Arrangements;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.CorpusPage;
import bio.lode.app.studio.CorpusTab;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.overview.OverviewAddress.Pane;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.nugget.Kind;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Locale;

/** All that a corpus knows, as a map and as tables, under one search. */
@Dependent
@Route(value = "", layout = CorpusLayout.class)
@CorpusTab(label = "Overview", order = 10)
final class OverviewView extends CorpusPage {
    private static final List<Pane> PANES = List.of(Pane.values());

    private final Tabs tabs = new Tabs();
    private final TextField search = new TextField();
    private final Div bar;
    private final Div body = new Div();
    private final Div nothing = Parts.empty(
            "No interactions yet", "Enter one from a paper with “Add interaction”, or import a file of them.");
    private final MapPane map;
    private final OverviewHost host = new Host();
    private final CorpusTables tables = new CorpusTables(host, this::indexed);
    private OverviewAddress address = OverviewAddress.START;

    OverviewView(Studio studio, Arrangements arrangements, Grounding grounding) {
        super(studio);
        map = new MapPane(host, arrangements, new ProteinNetwork(this::indexed));
        PANES.forEach(pane -> tabs.add(new Tab()));
        tabs.addSelectedChangeListener(change -> {
            if (change.isFromClient()) {
                host.visit(address.showing(PANES.get(tabs.getSelectedIndex())));
            }
        });
        search.setAriaLabel("Search");
        search.setPlaceholder("Search for a protein, a residue, a publication…");
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setClearButtonVisible(true);
        search.setMaxLength(OverviewAddress.LONGEST_SEARCH);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                map.deselect();
                host.adjust(address.searching(change.getValue()));
            }
        });
        Button export = Parts.secondary("Export", () -> new ExportDialog(studio, grounding, place()).open());
        bar = Parts.styled(Parts.row(tabs, Parts.styled(search, "at-end"), export), "overview-bar");
        addClassName("overview");
        add(bar, body, nothing);
    }

    @Override
    protected String title() {
        return "Overview";
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        address = OverviewAddress.of(event.getLocation().getQueryParameters());
        search.setValue(address.search());
    }

    @Override
    protected void show(Corpus corpus) {
        boolean empty = corpus.nuggetCount() == 0 && corpus.count(Kind.PROTOFORM) == 0;
        nothing.setVisible(corpus.nuggetCount() == 0);
        bar.setVisible(!empty);
        body.setVisible(!empty && (corpus.nuggetCount() > 0 || address.pane() != Pane.MAP));
        CorpusSearch hits = CorpusSearch.of(this::indexed, address.search());
        for (Pane pane : PANES) {
            Tab tab = tabs.getTabAt(PANES.indexOf(pane));
            tab.setLabel(labelOf(pane, hits));
            if (pane == address.pane()) {
                tabs.setSelectedTab(tab);
            }
        }
        Component pane = filledPane(corpus, hits);
        if (pane.getParent().isEmpty()) {
            body.removeAll();
            body.add(pane);
        }
    }

    private Component filledPane(Corpus corpus, CorpusSearch hits) {
        return switch (address.pane()) {
            case MAP -> {
                map.show(corpus, hits);
                yield map;
            }
            case PROTEINS -> tables.proteins(hits.proteins());
            case INTERACTIONS -> tables.interactions(hits.nuggets());
            case EVIDENCE -> tables.evidence(hits.evidence());
        };
    }

    private static String labelOf(Pane pane, CorpusSearch hits) {
        return switch (pane) {
            case MAP -> "Map";
            case PROTEINS -> counted("Proteins", hits.proteins().size());
            case INTERACTIONS -> counted("Interactions", hits.nuggets().size());
            case EVIDENCE -> counted("Evidence", hits.evidence().size());
        };
    }

    private static String counted(String label, int rows) {
        return String.format(Locale.ENGLISH, "%s (%,d)", label, rows);
    }

    private final class Host implements OverviewHost {
        @Override
        public CorpusBranch branch() {
            return place();
        }

        @Override
        public OverviewAddress address() {
            return address;
        }

        @Override
        public void visit(OverviewAddress next) {
            moveTo(next, false);
        }

        @Override
        public void adjust(OverviewAddress next) {
            moveTo(next, true);
        }

        @Override
        public boolean mayArrange() {
            return mayCurate();
        }
    }

    private void moveTo(OverviewAddress next, boolean replacing) {
        address = next;
        CorpusBranch.note(next.in(place()), replacing);
        refresh();
    }
}
