package bio.lode.app.studio.overview;

import bio.lode.app.browsing.CorpusSearch;
import bio.lode.app.browsing.ProteinNetwork;
import bio.lode.app.browsing.Rows;
import bio.lode.app.report.Descriptions;
import bio.lode.app.store.arrangements.Arrangements;
import bio.lode.app.studio.listing.SentenceList;
import bio.lode.app.studio.parts.FormDialog;
import bio.lode.app.studio.parts.GraphView;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The map, and beside it the interactions of whatever has been clicked or searched for. */
final class MapPane extends Div {
    private static final int MOST_SUGGESTIONS = 8;

    private final OverviewHost host;
    private final Arrangements arrangements;
    private final GraphView graph = new GraphView(
            "A map of the proteins that bind and modify each other. The table of interactions says the same in words.");
    private final H2 caption = new H2();
    private final Span notice = Parts.muted("");
    private final ComboBox<ProtoformNode> centre = new ComboBox<>();
    private final Button showAll;
    private final Button reset = Parts.quiet("Reset layout", this::askToReset);
    private final Section side = Parts.styled(new Section(), "card", "map-side");

    private final ProteinNetwork network;
    private ProteinMap map;
    private CorpusSearch hits = CorpusSearch.NOTHING;
    private String selected = "";
    private int resets;

    MapPane(OverviewHost host, Arrangements arrangements, ProteinNetwork network) {
        this.network = network;
        this.map = new ProteinMap(network);
        this.host = host;
        this.arrangements = arrangements;
        showAll = Parts.quiet("Show all", () -> centreOn(null));
        centre.setAriaLabel("Show the partners of");
        centre.setPlaceholder("Show the partners of…");
        centre.setItems(query -> network.proteins(query.getFilter().orElse("")).stream()
                .skip(query.getOffset())
                .limit(query.getLimit()));
        centre.setItemLabelGenerator(Descriptions::inBrief);
        centre.addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                centreOn(change.getValue());
                centre.clear();
            }
        });
        graph.onClick(this::select);
        graph.onDoubleClick(id -> map.chosen(id).map(ProteinMap.Chosen::protein).ifPresent(this::toggle));
        graph.onArrange(this::keep);
        Div tools = Parts.row(
                Parts.legend(Kind.PROTOFORM, Kind.REGION, Kind.SITE, Kind.RESIDUE, Kind.BND, Kind.MOD),
                Parts.styled(
                        new Div(
                                Parts.quiet("Fit", graph::fit),
                                reset,
                                Parts.quiet(
                                        "Save as image",
                                        () -> graph.exportImage(host.branch().corpus() + ".png"))),
                        "actions",
                        "at-end"));
        Div top = Parts.row(caption, showAll, notice, Parts.styled(centre, "at-end"));
        side.getElement().setAttribute("aria-label", "Selection");
        addClassNames("split", "map-pane");
        add(Parts.styled(new Section(top, graph, tools), "card"), side);
    }

    void show(Corpus corpus, CorpusSearch found) {
        hits = found;
        OverviewAddress address = host.address();
        Optional<Anatomy> around = address.around().isBlank() ? Optional.empty() : corpus.protein(address.around());
        map = new ProteinMap(
                network,
                around.map(Anatomy::protoform).orElse(null),
                address.opened().stream()
                        .map(corpus::protein)
                        .flatMap(Optional::stream)
                        .toList());
        caption.setText(map.caption());
        notice.setText("This corpus has no protein “" + address.around() + "”.");
        notice.setVisible(around.isEmpty() && !address.around().isBlank());
        showAll.setVisible(map.centre() != null && !ProteinMap.isLarge(network));
        reset.setVisible(host.mayArrange());
        draw();
        fillSide();
    }

    /** So that the side shows what a new search finds. */
    void deselect() {
        selected = "";
    }

    private void draw() {
        Map<String, GraphView.Point> kept = new HashMap<>();
        arrangements
                .of(host.branch().corpus(), map.picture())
                .forEach((id, at) -> kept.put(id, new GraphView.Point((double) at.x(), (double) at.y())));
        ProtoformNode middle = map.centre();
        graph.showMap(
                new GraphView.Layout(
                        host.branch().corpus() + " " + map.picture() + " " + resets,
                        middle == null ? null : ProteinMap.idOf(middle)),
                map.nodes(kept::get),
                map.edges());
    }

    private void keep(String moved, Map<String, GraphView.Point> places) {
        if (host.mayArrange() && map.hasProtein(moved)) {
            Map<String, Arrangements.Placement> seen = new HashMap<>();
            places.forEach((id, at) -> {
                if (map.hasProtein(id)) {
                    seen.put(id, new Arrangements.Placement(Math.round(at.x()), Math.round(at.y())));
                }
            });
            arrangements.move(host.branch().corpus(), map.picture(), moved, seen);
        }
    }

    private void askToReset() {
        String corpus = host.branch().corpus();
        String picture = map.picture();
        Runnable forget = () -> {
            if (host.mayArrange()) {
                arrangements.forget(corpus, picture);
                resets++;
                draw();
            }
        };
        new FormDialog(
                        "Reset the layout",
                        "Reset",
                        forget,
                        new Paragraph("The proteins of this map go back to where Lode puts them, for all users."))
                .destructive()
                .open();
    }

    private void select(String id) {
        selected = id;
        fillSide();
    }

    private void centreOn(@Nullable ProtoformNode protein) {
        selected = protein == null ? "" : ProteinMap.idOf(protein);
        host.visit(host.address().centredOn(protein == null ? "" : protein.accession()));
    }

    private void toggle(ProtoformNode protein) {
        selected = ProteinMap.idOf(protein);
        host.adjust(host.address().toggling(protein.accession()));
    }

    private void fillSide() {
        side.removeAll();
        Optional<ProteinMap.Chosen> chosen = map.chosen(selected);
        graph.select(chosen.isPresent() ? selected : "");
        if (chosen.isPresent()) {
            side.add(new H2(chosen.get().title()));
            Optional.ofNullable(chosen.get().protein()).ifPresent(protein -> side.add(actionsOn(protein)));
            list(network.rows(chosen.get().nuggets()), "No interaction mentions it.");
        } else if (host.address().search().isBlank()) {
            ProtoformNode middle = map.centre();
            side.add(
                    new H2(middle == null ? "Interactions" : "Interactions of " + middle.label()),
                    Parts.muted("Click a protein or a line to read what is known of it. Double-click a protein to"
                            + " see its regions, sites and residues."));
            list(
                    middle == null ? hits.nuggets() : network.rows(network.mentioning(middle)),
                    "No interaction mentions it.");
        } else {
            side.add(new H2("Found for “" + host.address().search().strip() + "”"), suggestions());
            list(hits.nuggets(), "No interaction matches. Try fewer words, a gene symbol or an accession.");
        }
    }

    private void list(Rows<Nugget> nuggets, String ifNone) {
        side.add(
                nuggets.isEmpty()
                        ? Parts.muted(ifNone)
                        : Parts.styled(new SentenceList(host.branch(), nuggets), "scrolling"));
    }

    private Div actionsOn(ProtoformNode protein) {
        boolean open = host.address().opened().contains(protein.accession());
        Div actions = Parts.styled(
                new Div(Parts.quiet(open ? "Hide its parts" : "Show its parts", () -> toggle(protein))), "actions");
        if (!protein.equals(map.centre())) {
            actions.add(Parts.quiet("Show its partners", () -> centreOn(protein)));
        }
        actions.add(
                Parts.styled(host.branch().link("Protein page", "protein", protein.accession()), "button", "quiet"));
        return actions;
    }

    private Div suggestions() {
        Div row = Parts.styled(new Div(Parts.muted("Show on the map:")), "actions");
        hits.proteins().stream()
                .limit(MOST_SUGGESTIONS)
                .map(IndexedProtein::protoform)
                .forEach(protein -> row.add(Parts.quiet(protein.label(), () -> centreOn(protein))));
        row.setVisible(!hits.proteins().isEmpty());
        return row;
    }
}
