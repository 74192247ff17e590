package bio.lode.app.studio;

import static java.util.Comparator.comparing;

import bio.lode.app.access.Role;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.studio.parts.Parts;
import bio.lode.app.studio.parts.Polling;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RoutePrefix;
import com.vaadin.flow.router.RouterLayout;
import jakarta.enterprise.context.Dependent;
import java.util.List;

/** What is above each page of a corpus: its name, the branch and the tabs. */
@Dependent
@ParentLayout(MainLayout.class)
@RoutePrefix(CorpusBranch.PREFIX)
public class CorpusLayout extends Div implements RouterLayout, BeforeEnterObserver {
    private final Studio studio;
    private final Header header = new Header();
    private final Select<String> switcher = new Select<>();
    private CorpusBranch place = CorpusBranch.of("");
    private List<String> branches = List.of();

    /** The first segment of the address below the corpus, which names a tab; empty for the overview. */
    private String section = "";

    private record Tab(CorpusTab tab, String section) {}

    public CorpusLayout(Studio studio) {
        this.studio = studio;
        header.addClassName("corpus-bar");
        switcher.setAriaLabel("Branch");
        switcher.setPrefixComponent(VaadinIcon.ROAD_BRANCH.create());
        switcher.addValueChangeListener(event -> {
            if (event.isFromClient() && event.getValue() != null) {
                switchTo(event.getValue());
            }
        });
        add(header);
        Polling.whileShown(this, this::listBranches);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        place = CorpusBranch.of(event);
        studio.user().requireReaderOf(place.corpus());
        studio.store().head(place.corpus(), place.branch());
        List<String> segments = event.getLocation().getSegments();
        section = segments.size() > 2 ? segments.get(2) : "";
        branches = List.of();
        listBranches();
        Div title = Parts.row(new H1(place.corpus()), switcher);
        if (studio.user().has(Role.CURATOR)) {
            title.add(Parts.styled(place.link("Add interaction", "interaction", "new"), "button", "primary", "at-end"));
        }
        header.removeAll();
        header.add(title, tabs());
    }

    private void listBranches() {
        List<String> now = studio.store().branches(place.corpus()).stream()
                .map(BranchInfo::name)
                .toList();
        if (!now.equals(branches)) {
            branches = now;
            switcher.setItems(now);
            switcher.setValue(place.branch());
        }
    }

    /** Stays on the tab, but leaves what lies below it, which the other branch may not have. */
    private void switchTo(String branch) {

        CorpusBranch.go(addressOf(new CorpusBranch(place.corpus(), branch), onATab() ? section : ""));
    }

    /** The pages of proteins and interactions count as part of the overview. */
    private boolean onATab() {
        return knownTabs().stream().anyMatch(tab -> tab.section().equals(section));
    }

    private Nav tabs() {
        Nav tabs = Parts.styled(new Nav(), "tabs");
        tabs.setAriaLabel("Pages of the corpus");
        for (Tab one : knownTabs()) {
            if (one.tab().role() == Role.READER || studio.user().has(one.tab().role())) {
                tabs.add(Parts.tab(
                        one.tab().label(),
                        addressOf(place, one.section()),
                        one.section().equals(onATab() ? section : "")));
            }
        }
        return tabs;
    }

    private static String addressOf(CorpusBranch place, String section) {
        return section.isEmpty() ? place.address() : place.address(section);
    }

    private static List<Tab> knownTabs() {
        return RouteConfiguration.forApplicationScope().getAvailableRoutes().stream()
                .map(route -> route.getNavigationTarget())
                .filter(view -> view.isAnnotationPresent(CorpusTab.class))
                .map(view -> new Tab(
                        view.getAnnotation(CorpusTab.class),
                        view.getAnnotation(Route.class).value()))
                .sorted(comparing((Tab one) -> one.tab().order()))
                .toList();
    }
}
