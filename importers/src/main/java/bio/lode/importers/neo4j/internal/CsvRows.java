package bio.lode.importers.neo4j.internal;

import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.Property;
import bio.lode.engine.text.internal.Spreadsheets;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.neo4j.internal.CsvHeader.Field;
import bio.lode.importers.neo4j.internal.CsvHeader.Role;
import bio.lode.importers.propertygraph.internal.Column;
import bio.lode.importers.propertygraph.internal.GraphCollector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/** Makes nodes or relationships of the rows under one header. */
final class CsvRows {
    private final CsvHeader header;
    private final List<String> givenLabels;
    private final Pattern arrayDelimiter;
    private final GraphCollector graph;

    CsvRows(CsvHeader header, List<String> givenLabels, String arrayDelimiter, GraphCollector graph) {
        this.header = header;
        this.givenLabels = givenLabels;
        this.arrayDelimiter = Pattern.compile(arrayDelimiter, Pattern.LITERAL);
        this.graph = graph;
    }

    void read(CSVRecord row, Place place) {
        List<Field> fields = header.fields();
        checkWidth(row, place);
        List<String> labels = new ArrayList<>(givenLabels);
        List<Property> properties = new ArrayList<>();
        String type = givenLabels.isEmpty() ? null : givenLabels.get(0);
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (field.role() == Role.LABEL) {
                arrayDelimiter
                        .splitAsStream(text(row, i))
                        .map(Typed::trim)
                        .filter(label -> !label.isEmpty())
                        .forEach(labels::add);
            } else if (field.role() == Role.TYPE && !text(row, i).isBlank()) {
                type = Typed.trim(text(row, i));
            }
            if (field.label() != null) {
                labels.add(field.label());
            }
            if (field.column() != null && i < row.size() && row.get(i) != null) {
                add(field.column(), text(row, i), place, properties);
            }
        }
        if (header.isOfNodes()) {
            graph.addNode(
                    place,
                    header.has(Role.ID) ? id(row, Role.ID, place) : place.file() + ":" + place.line(),
                    labels,
                    properties);
        } else {
            graph.addRelationship(
                    place,
                    new Relationship(
                            null, id(row, Role.START_ID, place), id(row, Role.END_ID, place), type, true, properties));
        }
    }

    private void checkWidth(CSVRecord row, Place place) {
        List<Field> fields = header.fields();
        for (int i = fields.size(); i < row.size(); i++) {
            if (!text(row, i).isEmpty()) {
                throw new UnreadableFileException(
                        place,
                        "the row has %d cells under %d headings; quote a cell that holds the separator"
                                .formatted(row.size(), fields.size()));
            }
        }
        if (row.size() < fields.size()) {
            graph.warn(
                    place,
                    "short rows",
                    "the row fills %d of %d columns; check that it is data, and whole"
                            .formatted(row.size(), fields.size()));
        }
    }

    private void add(Column column, String cell, Place place, List<Property> properties) {
        if (cell.isEmpty() && !column.list() && !column.holdsText()) {
            return;
        }
        List<String> texts =
                !column.list() ? List.of(cell) : cell.isEmpty() ? List.of() : List.of(arrayDelimiter.split(cell, -1));
        properties.add(column.read(texts, warning -> graph.warn(place, "type of " + column.key(), warning)));
    }

    /** After its id space, if it has one. Several columns make one id together, as in Neo4j. */
    private String id(CSVRecord row, Role role, Place place) {
        StringBuilder id = new StringBuilder();
        String space = "";
        for (int i = 0; i < header.fields().size(); i++) {
            if (header.fields().get(i).role() == role) {
                id.append(text(row, i));
                space = header.fields().get(i).space();
            }
        }
        if (id.isEmpty()) {
            throw new UnreadableFileException(place, "the row has no :" + role + "; fill it in, or remove the row");
        }
        return space.isEmpty() ? id.toString() : space + ":" + id;
    }

    static String text(CSVRecord row, int index) {
        return index < row.size() ? Spreadsheets.restored(Objects.requireNonNullElse(row.get(index), "")) : "";
    }
}
