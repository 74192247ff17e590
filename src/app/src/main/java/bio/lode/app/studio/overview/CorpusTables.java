package bio.lode.app.studio.overview;

import static java.util.Comparator.comparing;

import bio.lode.app.browsing.CorpusSearch.Attestation;
import bio.lode.app.browsing.IndexReader;
import bio.lode.app.browsing.Rows;
import bio.lode.app.report.Descriptions;
import bio.lode.app.studio.listing.OutsideLinks;
import bio.lode.app.studio.listing.SentenceList;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The overview's three tables. The browser is sent only the rows that it scrolls to. */
final class CorpusTables {
    private static final int ROWS_AT_A_TIME = 30;
    private static final String NAME = "name";

    private final OverviewHost host;
    private final IndexReader reader;
    private final Grid<IndexedProtein> proteins = table("protein");
    private final RowsTable<Nugget> interactions = new RowsTable<>(table("interaction"));
    private final RowsTable<Attestation> evidence = new RowsTable<>(table("evidence"));

    CorpusTables(OverviewHost host, IndexReader reader) {
        this.host = host;
        this.reader = reader;
        addProteinColumns();
        addInteractionColumns();
        addEvidenceColumns();
    }

    Component proteins(List<IndexedProtein> rows) {
        proteins.getColumnByKey(NAME).setVisible(rows.isEmpty() || rows.stream().anyMatch(row -> row.name() != null));
        proteins.setItems(rows);
        return proteins;
    }

    Component interactions(Rows<Nugget> rows) {
        return interactions.show(rows);
    }

    Component evidence(Rows<Attestation> rows) {
        return evidence.show(rows);
    }

    private void addProteinColumns() {
        proteins.addComponentColumn(row -> linkTo(row.protoform()))
                .setHeader("Protein")
                .setWidth("10rem")
                .setComparator(comparing(row -> row.protoform().label()));
        proteins.addColumn(row -> row.protoform().accession())
                .setHeader("Accession")
                .setSortable(true);
        proteins.addColumn(row -> Objects.toString(row.name(), ""))
                .setKey(NAME)
                .setHeader("Name")
                .setFlexGrow(5)
                .setSortable(true);
        count(proteins, "Regions and sites", IndexedProtein::parts).setWidth("11rem");
        count(proteins, "Residues", IndexedProtein::residues);
        count(proteins, "Interactions", IndexedProtein::nuggets);
        proteins.addComponentColumn(row -> new Anchor(
                        host.address().centredOn(row.protoform().accession()).in(host.branch()), "Show on the map"))
                .setWidth("11rem")
                .setFlexGrow(0);
    }

    private void addInteractionColumns() {
        Grid<Nugget> grid = interactions.grid;
        interactions.leading(grid.addComponentColumn(nugget -> SentenceList.sentence(host.branch(), nugget))
                .setHeader("Interaction")
                .setFlexGrow(6));
        grid.addColumn(nugget -> Objects.toString(nugget.rate(), ""))
                .setHeader("Rate")
                .setFlexGrow(0);
        interactions.sortable(
                count(grid, "Evidence", nugget -> nugget.evidence().size()),
                nugget -> nugget.evidence().size());
        grid.addComponentColumn(SentenceList::publications)
                .setHeader("Publications")
                .setWidth("17.5rem")
                .setFlexGrow(0);
    }

    private void addEvidenceColumns() {
        Grid<Attestation> grid = evidence.grid;
        evidence.leading(
                grid.addComponentColumn(this::claimOf).setHeader("Interaction").setFlexGrow(6));
        evidence.sortable(
                grid.addColumn(row -> row.evidence().status().name().toLowerCase(Locale.ROOT))
                        .setHeader("Status")
                        .setWidth("8rem")
                        .setFlexGrow(0),
                row -> row.evidence().status().name());
        grid.addComponentColumn(row -> OutsideLinks.publications(row.evidence().publications()))
                .setHeader("Publications")
                .setWidth("17.5rem")
                .setFlexGrow(0);
        evidence.sortable(
                grid.addComponentColumn(row -> twoLines(
                                row.evidence().source(),
                                row.evidence().record() == null
                                        ? null
                                        : "record " + row.evidence().record()))
                        .setHeader("Source")
                        .setFlexGrow(2),
                row -> Descriptions.sourceOf(row.evidence()));
        evidence.sortable(
                grid.addComponentColumn(row -> addedBy(row.evidence()))
                        .setHeader("Added")
                        .setWidth("14rem")
                        .setFlexGrow(0),
                row -> Objects.requireNonNullElse(row.evidence().time(), Instant.EPOCH));
    }

    private Span linkTo(Entity.ProtoformNode protein) {
        Span cell = new Span(host.branch().link(protein.label(), "protein", protein.accession()));
        List<String> flags = reader.ask(index -> index.flagsOf(protein));
        if (!flags.isEmpty()) {
            cell.add(SentenceList.doubt("to review", flags));
        }
        return cell;
    }

    private Div claimOf(Attestation row) {
        Div cell = new Div(SentenceList.sentence(host.branch(), row.nugget()));
        if (row.evidence().text() != null) {
            cell.add(Parts.styled(new Div("“" + row.evidence().text() + "”"), "muted"));
        }
        return cell;
    }

    private static Div addedBy(Evidence evidence) {
        Instant time = evidence.time();
        return twoLines(evidence.author(), time == null ? null : Parts.time(time));
    }

    private static Div twoLines(@Nullable String first, @Nullable String second) {
        return new Div(new Div(Objects.toString(first, "")), Parts.muted(Objects.toString(second, "")));
    }

    private static <T> Grid.Column<T> count(Grid<T> grid, String header, ToIntFunction<T> count) {
        return grid.addColumn(count::applyAsInt)
                .setHeader(header)
                .setComparator(Comparator.comparingInt(count))
                .setTextAlign(ColumnTextAlign.END)
                .setWidth("8.5rem")
                .setFlexGrow(0);
    }

    private static <T> Grid<T> table(String noun) {
        Grid<T> grid = Parts.styled(new Grid<>(ROWS_AT_A_TIME), "corpus-table");
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setEmptyStateText("No " + noun + " matches. Try fewer words, a gene symbol or an accession.");
        return grid;
    }
}
