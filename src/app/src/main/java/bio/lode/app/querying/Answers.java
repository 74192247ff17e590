package bio.lode.app.querying;

import static java.util.stream.Collectors.joining;

import bio.lode.app.report.Cells;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Datum;
import bio.lode.engine.query.Hop;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes an answer for a terminal, a spreadsheet or a program. */
public final class Answers {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    /** A longer cell is not cut, but the rest of its column does not move over for it. */
    private static final int WIDEST_COLUMN = 60;

    private Answers() {}

    public static List<String> columnsOf(Answer answer) {
        return answer.columns().stream().map(Answer.Column::name).toList();
    }

    /** A header and the rows, in columns. A dash stands for an empty cell. */
    public static List<String> lines(Answer answer) {
        List<List<String>> table = new ArrayList<>(List.of(columnsOf(answer)));
        for (Answer.Row row : answer.rows()) {
            table.add(row.cells().stream()
                    .map(cell -> cell.isEmpty() ? "-" : Cells.line(answer.text(cell)))
                    .toList());
        }
        int[] widths = IntStream.range(0, answer.columns().size())
                .map(column -> table.stream()
                        .mapToInt(row -> row.get(column).length())
                        .filter(width -> width <= WIDEST_COLUMN)
                        .max()
                        .orElse(0))
                .toArray();
        return table.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> row.get(i)
                                + " ".repeat(Math.max(0, widths[i] - row.get(i).length())))
                        .collect(joining("  "))
                        .stripTrailing())
                .toList();
    }

    /** No cell can run as a formula. */
    public static void writeCsv(Answer answer, Writer out) throws IOException {
        out.write(columnsOf(answer).stream().map(Cells::csv).collect(joining(",", "", "\r\n")));
        for (Answer.Row row : answer.rows()) {
            String line = row.cells().stream()
                    .map(cell -> isNumber(cell) ? answer.text(cell) : Cells.csv(answer.text(cell)))
                    .collect(joining(","));
            out.write((line.isEmpty() ? "\"\"" : line) + "\r\n");
        }
    }

    public static boolean isNumber(List<Datum> cell) {
        return cell.size() == 1
                && cell.get(0) instanceof Datum.Scalar scalar
                && (scalar.value() instanceof Value.Whole || scalar.value() instanceof Value.Decimal);
    }

    /** An answer as programs read it. Each row is an object with a field for each column. */
    public record Table(List<String> columns, List<JsonNode> rows, List<String> warnings) {}

    public static Table table(Answer answer) {
        return new Table(
                columnsOf(answer),
                answer.rows().stream().<JsonNode>map(row -> json(answer, row)).toList(),
                answer.notes());
    }

    /** By column. One that can have several values is always a list; any other is one value or null. */
    public static ObjectNode json(Answer answer, Answer.Row row) {
        ObjectNode json = JSON.objectNode();
        for (int i = 0; i < answer.columns().size(); i++) {
            Answer.Column column = answer.columns().get(i);
            ArrayNode all = JSON.arrayNode();
            row.cells().get(i).forEach(datum -> all.add(json(answer, datum)));
            json.set(column.name(), column.many() || all.size() > 1 ? all : all.get(0));
        }
        return json;
    }

    private static JsonNode json(Answer answer, Datum datum) {
        if (datum instanceof Datum.Vertex vertex) {
            return JSON.objectNode()
                    .put("label", vertex.label())
                    .put("id", vertex.id())
                    .put("name", answer.text(vertex));
        }
        if (datum instanceof Datum.Path path) {
            ObjectNode json = JSON.objectNode().put("text", answer.text(path));
            path.vertices().map(vertex -> json(answer, vertex)).forEach(json.putArray("nodes")::add);
            ArrayNode links = json.putArray("links");
            for (Hop hop : path.hops()) {
                links.addObject()
                        .put("relationship", hop.relationship())
                        .put("direction", hop.direction().name().toLowerCase(Locale.ROOT));
            }
            return json;
        }
        Value value = ((Datum.Scalar) datum).value();
        if (value instanceof Value.Whole whole) {
            return JSON.numberNode(whole.number());
        }
        if (value instanceof Value.Decimal decimal) {
            return JSON.numberNode(decimal.number());
        }
        return value instanceof Value.Truth truth ? JSON.booleanNode(truth.holds()) : JSON.textNode(value.toString());
    }
}
