package bio.lode.importers.neo4j.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.schema.DataType;
import bio.lode.engine.schema.Element;
import bio.lode.engine.schema.Element.Node;
import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.GraphType;
import bio.lode.engine.schema.Property;
import bio.lode.engine.schema.PropertyGraph;
import bio.lode.engine.text.internal.Spreadsheets;
import bio.lode.importers.propertygraph.internal.Column;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * Writes the files that {@code neo4j-admin database import} takes, with their arguments. It goes through the graph once to
 * find the columns, and once for each file. Nodes share a file unless they give one key different types.
 */
public final class CsvWriter {
    private static final String ARRAY_DELIMITERS = ";|\u001F";

    private final PropertyGraph graph;
    private final List<Sheet> nodeSheets = new ArrayList<>();
    private final List<Sheet> relationshipSheets = new ArrayList<>();
    private final Set<Integer> usedInLists = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final String arrayDelimiter;

    public interface Target {
        /** A new file, which is closed before the next is asked for. */
        Writer open(String name) throws IOException;
    }

    /** The columns of one file, by key. */
    private static final class Sheet {
        final Map<String, Column> columns = new LinkedHashMap<>();

        boolean fits(Element element) {
            return element.properties().stream()
                    .map(Column::of)
                    .allMatch(column -> column.equals(columns.getOrDefault(column.key(), column)));
        }
    }

    private CsvWriter(PropertyGraph graph) {
        this.graph = graph;
        for (Node node : graph.nodes()) {
            survey(node, nodeSheets);
            node.labels().forEach(label -> label.chars().forEach(usedInLists::add));
        }
        for (Relationship link : graph.relationships()) {
            survey(link, relationshipSheets);
            if (!link.directed()) {
                warnings.add("Neo4j has no undirected relationships, so each is written from its source to its target");
            }
        }
        arrayDelimiter = Character.toString(IntStream.concat(ARRAY_DELIMITERS.chars(), IntStream.range(0xE000, 0xF900))
                .filter(character -> !usedInLists.contains(character))
                .findFirst()
                .orElseThrow());
    }

    /** Returns warnings. */
    public static List<String> write(PropertyGraph graph, Target target) throws IOException {
        return new CsvWriter(graph).writeTo(target);
    }

    private void survey(Element element, List<Sheet> sheets) {
        Sheet sheet = sheetOf(element, sheets);
        for (Property property : element.properties()) {
            sheet.columns.putIfAbsent(property.key(), Column.of(property));
            if (property.list()) {
                property.values().forEach(value -> value.chars().forEach(usedInLists::add));
            }
        }
    }

    /** The first that fits. Columns are only ever added, so each pass finds the same one. */
    private static Sheet sheetOf(Element element, List<Sheet> sheets) {
        return sheets.stream().filter(sheet -> sheet.fits(element)).findFirst().orElseGet(() -> {
            sheets.add(new Sheet());
            return sheets.get(sheets.size() - 1);
        });
    }

    private List<String> writeTo(Target target) throws IOException {
        StringBuilder arguments = new StringBuilder();
        if (nodeSheets.isEmpty()) {
            nodeSheets.add(new Sheet());
        }
        arguments.append(write("nodes", ":ID,:LABEL", graph.nodes(), nodeSheets, target));
        arguments.append(
                write("relationships", ":START_ID,:END_ID,:TYPE", graph.relationships(), relationshipSheets, target));
        if (!arrayDelimiter.equals(";")) {
            arguments.append("--array-delimiter=U+%04X\n".formatted(arrayDelimiter.codePointAt(0)));
        }
        try (Writer out = target.open("import.args")) {
            out.write(arguments + "--multiline-fields=true\n");
        }
        return List.copyOf(warnings);
    }

    /** Returns the arguments that name the files. */
    private String write(
            String kind, String firstFields, Iterable<? extends Element> elements, List<Sheet> sheets, Target target)
            throws IOException {
        StringBuilder arguments = new StringBuilder();
        for (int number = 1; number <= sheets.size(); number++) {
            Sheet sheet = sheets.get(number - 1);
            String name = kind + (number == 1 ? "" : "-" + number) + ".csv";
            arguments.append("--").append(kind).append('=').append(name).append('\n');
            try (Writer out = target.open(name)) {
                out.write(firstFields
                        + sheet.columns.values().stream()
                                .map(column -> "," + heading(column))
                                .collect(joining()) + "\n");
                for (Element element : elements) {
                    if (sheetOf(element, sheets).equals(sheet)) {
                        out.write(row(element, sheet));
                    }
                }
            }
        }
        return arguments.toString();
    }

    private String heading(Column column) {
        String type = Objects.requireNonNullElse(
                column.notation(),
                switch (column.type()) {
                    case DATE, TIME, DURATION, POINT -> column.type().name().toLowerCase(Locale.ROOT);
                    case TIMESTAMP -> "datetime";
                    default -> column.primitiveName();
                });
        String heading = column.key() + ":" + (column.list() ? type.replaceFirst("^\\w+", "$0[]") : type);
        return heading.matches("\\w[\\w:\\[\\]]*+") ? heading : inert(heading);
    }

    private String row(Element element, Sheet sheet) {
        StringJoiner row = new StringJoiner(",", "", "\n");
        if (element instanceof Relationship link) {
            row.add(inert(link.source()))
                    .add(inert(link.target()))
                    .add(inert(Objects.requireNonNullElse(link.label(), GraphType.UNLABELLED_RELATIONSHIP)));
        } else if (element instanceof Node node) {
            row.add(inert(node.id()))
                    .add(node.labels().isEmpty() ? "" : inert(String.join(arrayDelimiter, node.labels())));
        }
        Map<String, String> cells = new HashMap<>();
        for (Property property : element.properties()) {
            String text = String.join(arrayDelimiter, property.values());
            boolean bare = !property.list() && property.type().isPrimitive() && property.type() != DataType.STRING;
            cells.put(property.key(), bare ? text : Column.of(property).holdsText() ? inert(text) : quoted(text));
        }
        sheet.columns.keySet().forEach(key -> row.add(cells.getOrDefault(key, "")));
        return row.toString();
    }

    private String inert(String text) {
        String inert = Spreadsheets.inert(text);
        if (!inert.equals(text)) {
            warnings.add("texts that a spreadsheet would run as formulas have an apostrophe before their =, +, - or @."
                    + " Lode reads them back without it, but Neo4j keeps it");
        }
        return quoted(inert);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
