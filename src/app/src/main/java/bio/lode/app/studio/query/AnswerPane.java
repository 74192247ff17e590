package bio.lode.app.studio.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.querying.Answers;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.listing.OutsideLinks;
import bio.lode.app.studio.parts.Download;
import bio.lode.app.studio.parts.GraphView;
import bio.lode.app.studio.parts.Parts;
import bio.lode.corpus.internal.query.Sketch;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Datum;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An answer as a table or in the graph. The browser is sent only the rows that it scrolls to. */
final class AnswerPane extends Div {
    private static final int ROWS_WITHOUT_SCROLLING = 12;
    private static final int MOST_IN_A_CELL = 40;
    private static final int ROWS_MEASURED = 100;

    /** For the labels whose nodes have a page, where that is. */
    private static final Map<String, String> SECTIONS =
            Map.of("protoform", "protein", "nugget", "interaction", "pathway", "pathways", "collection", "pathways");

    private final Answer answer;
    private final CorpusBranch place;
    private final Div bar;

    AnswerPane(Answer answer, Sketch sketch, CorpusBranch place) {
        this.answer = answer;
        this.place = place;
        addClassNames("card", "answer");
        Component table = table();
        Component graph = graph(sketch);
        graph.setVisible(false);
        Tab ofGraph = new Tab("Graph");
        ofGraph.setEnabled(!sketch.nodes().isEmpty());
        Tabs tabs = new Tabs(new Tab("Table"), ofGraph);
        tabs.addSelectedChangeListener(change -> {
            graph.setVisible(ofGraph.isSelected());
            table.setVisible(!ofGraph.isSelected());
            getElement().executeJs("this.scrollIntoView({block: 'nearest'})");
        });
        Span count = Parts.styled(Parts.muted(Counted.of(answer.rows().size(), "row")), "at-end");
        count.getElement().setAttribute("role", "status");
        bar = Parts.row(tabs, count, new Download("Download CSV", place.corpus() + "-answer.csv", bytes -> {
            Writer out = new OutputStreamWriter(bytes, UTF_8);
            // Without this mark, Excel does not take the file for UTF-8.
            out.write('\uFEFF');
            Answers.writeCsv(answer, out);
            out.flush();
        }));
        add(bar, table, graph);
    }

    void offer(Component action) {
        bar.add(action);
    }

    private Component table() {
        Grid<Integer> grid = new Grid<>();
        grid.setAriaLabel("Answer");
        grid.addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT, GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.setAllRowsVisible(answer.rows().size() <= ROWS_WITHOUT_SCROLLING);
        for (int i = 0; i < answer.columns().size(); i++) {
            int column = i;
            String name = answer.columns().get(column).name();
            int width = answer.rows().stream()
                    .limit(ROWS_MEASURED)
                    .mapToInt(row -> answer.text(row.cells().get(column)).length())
                    .max()
                    .orElse(0);
            boolean numbers = Answers.isNumber(answer.rows().get(0).cells().get(column));
            grid.addComponentColumn(row -> cell(answer.rows().get(row).cells().get(column)))
                    .setHeader(name)
                    .setTextAlign(numbers ? ColumnTextAlign.END : ColumnTextAlign.START)
                    .setWidth((3 + Math.min(24, Math.max(width, name.length())) / 2) + "rem")
                    .setFlexGrow(numbers ? 0 : 1 + Math.min(width, 100) / 15)
                    .setResizable(true);
        }
        grid.setItems(IntStream.range(0, answer.rows().size()).boxed().toList());
        return grid;
    }

    private Span cell(List<Datum> data) {
        Span cell = new Span();
        for (Datum datum : data.subList(0, Math.min(data.size(), MOST_IN_A_CELL))) {
            if (cell.getElement().getChildCount() > 0) {
                cell.add(new Text("; "));
            }
            cell.add(shown(datum));
        }
        if (data.size() > MOST_IN_A_CELL) {
            cell.add(Parts.muted(" and " + (data.size() - MOST_IN_A_CELL) + " more in the download"));
        }
        return cell;
    }

    private Component shown(Datum datum) {
        String text = answer.text(datum);
        if (datum instanceof Datum.Vertex vertex) {
            String section = SECTIONS.get(vertex.label());
            if (section != null) {
                return place.link(text, section, vertex.id());
            }
        }
        return OutsideLinks.orText(text);
    }

    private Component graph(Sketch sketch) {
        GraphView graph = new GraphView("What the query has matched");
        List<GraphView.Edge> edges = new ArrayList<>();
        sketch.lines()
                .forEach(line ->
                        edges.add(new GraphView.Edge("\n" + edges.size(), line.from(), line.to(), line.kind())));
        graph.show(
                sketch.nodes().stream()
                        .map(node -> new GraphView.Node(node.id(), node.label(), node.kind()))
                        .toList(),
                edges);
        graph.onDoubleClick(id -> sketch.nodes().stream()
                .filter(node -> node.kind() == Kind.PROTOFORM && node.id().equals(id))
                .forEach(node -> place.open("protein", id)));
        Kind[] kinds = Stream.concat(
                        sketch.nodes().stream().map(Sketch.Node::kind),
                        sketch.lines().stream().map(Sketch.Line::kind))
                .distinct()
                .sorted()
                .toArray(Kind[]::new);
        String caption = (sketch.whole() ? "" : "Only the first part of the answer is drawn. ")
                + "Double-click a protein to open it.";
        return new Div(graph, Parts.row(Parts.legend(kinds), Parts.styled(Parts.muted(caption), "at-end")));
    }
}
