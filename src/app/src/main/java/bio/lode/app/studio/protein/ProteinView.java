package bio.lode.app.studio.protein;

import bio.lode.app.browsing.ProteinNetwork;
import bio.lode.app.browsing.ProteinNetwork.Partner;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Lookups;
import bio.lode.app.curation.Things;
import bio.lode.app.editing.Removals;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.CorpusLayout;
import bio.lode.app.studio.CorpusPage;
import bio.lode.app.studio.Studio;
import bio.lode.app.studio.listing.SentenceList;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** All that a corpus knows of one protein. */
@Dependent
@Route(value = "protein/:accession", layout = CorpusLayout.class)
final class ProteinView extends CorpusPage {
    private static final int PARTNERS_WITHOUT_SCROLLING = 8;

    private final Section interactions = Parts.styled(new Section(), "card");
    private String asked = "";
    private String label = "";
    private final ProteinNetwork network = new ProteinNetwork(this::indexed);
    private List<IndexedNugget> all = List.of();

    ProteinView(Studio studio) {
        super(studio);
        addClassName("protein-page");
        interactions.getElement().setAttribute("aria-label", "Interactions");
    }

    @Override
    protected String title() {
        return label;
    }

    @Override
    protected void enter(BeforeEnterEvent event) {
        asked = CorpusBranch.parameter(event, "accession");
    }

    @Override
    protected void show(Corpus corpus) {
        Anatomy anatomy = Lookups.protein(corpus, asked);
        Entity.ProtoformNode protein = anatomy.protoform();
        Optional<ProteinRecord> reference = corpus.reference(protein.accession());
        label = protein.label();
        all = network.mentioning(protein);
        removeAll();
        add(ProteinCards.identity(place(), anatomy, reference, mayCurate() ? edits(anatomy) : List.of()));
        if (!anatomy.flagTexts().isEmpty()) {
            add(ProteinCards.flags(place(), anatomy));
        }
        add(
                structure(anatomy, reference.map(ProteinRecord::knownSites).orElse(List.of())),
                Parts.styled(
                        new Div(
                                interactions,
                                Parts.stack(
                                        partners(protein, network.partnersOf(protein)),
                                        ProteinCards.variants(place(), productsOf(corpus, protein)),
                                        ProteinCards.isoforms(anatomy, reference))),
                        "split"));
        list("", all);
    }

    private List<Component> edits(Anatomy anatomy) {
        return List.of(
                place().link(
                                "Copy to a similar protein",
                                "protein",
                                anatomy.protoform().accession(),
                                "transfer"),
                Parts.quiet("Remove…", () -> askToRemove(anatomy)));
    }

    private void askToRemove(Anatomy anatomy) {
        String accession = anatomy.protoform().accession();
        CommitRequest request = request()
                .editing(
                        "the protein " + label,
                        corpus -> corpus.protein(accession).map(protein -> corpus.nuggetsOf(protein.protoform())));
        Consumer<Entity> remove = thing -> {
            store(request, Removals.ofThing(Things.nameOf(thing)));
            if (read(corpus -> corpus.protein(accession).isEmpty())) {
                leaveFor();
            } else {
                refresh();
            }
        };
        RemovalDialog.of(anatomy, thing -> read(corpus -> corpus.nuggetsNeeding(thing)), remove)
                .open();
    }

    private static List<Product> productsOf(Corpus corpus, Entity.ProtoformNode protein) {
        return corpus.definitions().stream()
                .filter(definition -> definition.protein().equals(protein.accession()))
                .flatMap(definition -> definition.products().stream())
                .toList();
    }

    private Section structure(Anatomy anatomy, List<ProteinRecord.KnownSite> knownSites) {
        Div legend = Parts.styled(Parts.legend(Kind.REGION, Kind.SITE, Kind.RESIDUE), "at-end");
        if (!knownSites.isEmpty()) {
            legend.add(Parts.styled(new Div("modified, says UniProt"), "kind-state"));
        }
        Section card = Parts.styled(
                new Section(
                        Parts.row(
                                new H2("Domains and sites"),
                                Parts.muted("Click one to list its interactions."),
                                legend),
                        new SequenceDrawing(
                                anatomy,
                                knownSites,
                                part -> narrow("that mention " + part.label(), network.mentioning(part)))),
                "card");
        String sequence = anatomy.sequence();
        if (sequence != null) {
            card.add(ProteinCards.letters(sequence));
        } else if (mayCurate() && Accessions.isAccession(anatomy.protoform().accession())) {
            card.add(new Div(place().link("Look up the missing sequences", "import")));
        }
        return card;
    }

    private Section partners(Entity.ProtoformNode protein, List<Partner> partners) {
        if (partners.isEmpty()) {
            return Parts.card(
                    "Partners", Parts.muted("No protein is known to bind it, modify it or be modified by it."));
        }
        Grid<Partner> grid = Parts.styled(new Grid<>(), "partners");
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER, GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.addColumn(ProteinView::tiesOf).setHeader(protein.label() + "…").setFlexGrow(2);
        grid.addComponentColumn(partner -> partner.protein().equals(protein)
                        ? new Div("itself")
                        : place().link(
                                        partner.protein().label(),
                                        "protein",
                                        partner.protein().accession()))
                .setHeader("Partner");
        grid.addComponentColumn(partner -> Parts.quiet(
                        Counted.of(partner.nuggets().size(), "interaction"),
                        () -> narrow("with " + partner.protein().label(), partner.nuggets())))
                .setWidth("8.5rem")
                .setFlexGrow(0);
        grid.setAllRowsVisible(partners.size() <= PARTNERS_WITHOUT_SCROLLING);
        grid.setItems(partners);
        return Parts.card("Partners (" + partners.size() + ")", grid);
    }

    private static String tiesOf(Partner partner) {
        return partner.ties().stream()
                .map(tie -> switch (tie) {
                    case BINDS -> "binds";
                    case MODIFIES -> "modifies";
                    case IS_MODIFIED_BY -> "is modified by";
                })
                .collect(Collectors.joining(", "));
    }

    private void narrow(String which, List<IndexedNugget> nuggets) {
        list(" " + which, nuggets);
        interactions.getElement().executeJs("this.firstElementChild.scrollIntoView({block: 'center'})");
    }

    private void list(String which, List<IndexedNugget> nuggets) {
        Div heading = Parts.row(new H2("Interactions" + which + " (" + nuggets.size() + ")"));
        if (!which.isEmpty()) {
            heading.add(Parts.quiet("Show all", () -> list("", all)));
        }
        if (mayCurate() && !all.isEmpty()) {
            heading.add(Parts.styled(
                    place().link("Change a condition for all", "conditions", asked), "button", "quiet", "at-end"));
        }
        interactions.removeAll();
        interactions.add(
                heading,
                nuggets.isEmpty()
                        ? Parts.muted("The corpus has none.")
                        : new SentenceList(place(), network.rows(nuggets)));
    }
}
