package bio.lode.importers.neo4j.internal;

import bio.lode.engine.schema.DataType;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.Spreadsheets;
import bio.lode.importers.input.Document;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.propertygraph.internal.Column;
import bio.lode.importers.table.internal.Row;
import bio.lode.importers.table.internal.Table;
import bio.lode.importers.text.internal.Quoting;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The header of a file of nodes or of relationships, whose fields are written {@code name:type(space){options}}. */
record CsvHeader(Place place, char separator, List<String> cells, List<Field> fields) {
    private static final Pattern FIELD =
            Pattern.compile("([^{]*):\\s*+(\\w++)(?:\\(([^)]*+)\\))?(\\[])?\\s*+(\\{.*})?(\\[])?", Pattern.DOTALL);
    private static final Pattern SIGN =
            Pattern.compile("(?i)(?:[^,;|\\t{:]*+:(?:ID|START_ID)(?:\\([^)]*+\\))?(?:\\{[^}]*+})?|:LABEL)");
    private static final Pattern OPTION = Pattern.compile("(label|id-type)\\s*+:\\s*+['\"]?([^,'\"}]++)");
    private static final int LONGEST_FIELD = 1000;
    private static final List<String> USUAL_TYPES = List.of(
            "string", "int", "long", "float", "double", "boolean", "date", "datetime", "LABEL", "TYPE", "IGNORE");

    enum Role {
        ID,
        START_ID,
        END_ID,
        LABEL,
        TYPE,
        IGNORE,
        PROPERTY
    }

    /**
     * @param column null unless the field is kept as a property, as a named id is
     * @param space of an id; empty for the global one
     * @param label that an id's options give to its nodes
     */
    record Field(
            Role role,
            @Nullable Column column,
            String space,
            @Nullable String label) {}

    static Optional<CsvHeader> in(Document document) {
        return Table.withHeader(
                        document,
                        header -> header.row().cells().stream()
                                .anyMatch(cell -> SIGN.matcher(cell).matches()))
                .map(table ->
                        of(document.name(), table.separator(), table.header().row()));
    }

    private static CsvHeader of(String file, char separator, Row row) {
        Place place = new Place(file, 0, row.line());
        List<String> cells = row.cells().subList(0, row.width()).stream()
                .map(Spreadsheets::restored)
                .toList();
        CsvHeader header = new CsvHeader(
                place,
                separator,
                cells,
                cells.stream().map(cell -> field(cell, place)).toList());
        Set<String> keys = new HashSet<>();
        for (Field field : header.fields) {
            if (field.column() != null && !keys.add(field.column().key())) {
                throw new UnreadableFileException(
                        place,
                        "two columns are named " + Quoting.quote(field.column().key()) + "; remove or rename one");
            }
        }
        if (header.has(Role.START_ID) != header.has(Role.END_ID)
                || (header.isOfNodes() ? header.has(Role.TYPE) : header.has(Role.ID) || header.has(Role.LABEL))) {
            throw new UnreadableFileException(
                    place,
                    "a header has either :ID and :LABEL, for nodes, or :START_ID, :END_ID and :TYPE, for relationships");
        }
        return header;
    }

    private static Field field(String cell, Place place) {
        if (cell.length() > LONGEST_FIELD) {
            throw new UnreadableFileException(place, "a heading is longer than " + LONGEST_FIELD + " characters");
        }
        Matcher parts = FIELD.matcher(cell);
        if (!parts.matches()) {
            if (cell.contains(":")) {
                throw new UnreadableFileException(
                        place,
                        "the heading " + Quoting.quote(cell)
                                + " is not of the form name:type; put it in quotes if it holds the separator");
            }
            return cell.isEmpty()
                    ? new Field(Role.IGNORE, null, "", null)
                    : new Field(Role.PROPERTY, new Column(cell, DataType.STRING, false, null), "", null);
        }
        String name = parts.group(1).strip();
        String word = parts.group(2);
        String options = Objects.toString(parts.group(5), "");
        for (Role role : EnumSet.range(Role.ID, Role.IGNORE)) {
            if (role.name().equalsIgnoreCase(word)) {
                // Whether ids are numbers is mostly said on the importer's command line, so their spelling decides.
                DataType type = Objects.requireNonNullElse(
                        Column.typeNamed(Objects.toString(option(options, "id-type"), "")), DataType.ANY);
                Column stored = role == Role.ID && !name.isEmpty() ? new Column(name, type, false, null) : null;
                return new Field(role, stored, Objects.toString(parts.group(3), ""), option(options, "label"));
            }
        }
        return property(cell, parts, place);
    }

    private static Field property(String cell, Matcher parts, Place place) {
        String name = parts.group(1).strip();
        String word = parts.group(2);
        String options = Objects.toString(parts.group(5), "");
        DataType type = Column.typeNamed(word);
        if (type == null || name.isEmpty()) {
            String fault = type != null ? "no name" : "an unknown type; " + NearWords.advice(word, USUAL_TYPES);
            throw new UnreadableFileException(place, "the heading " + Quoting.quote(cell) + " has " + fault);
        }
        boolean list = parts.group(4) != null || parts.group(6) != null;
        return new Field(
                Role.PROPERTY,
                new Column(name, type, list, type.isPrimitive() ? null : word.toLowerCase(Locale.ROOT) + options),
                "",
                null);
    }

    private static @Nullable String option(String options, String name) {
        return OPTION.matcher(options)
                .results()
                .filter(one -> one.group(1).equals(name))
                .map(one -> one.group(2).strip())
                .findFirst()
                .orElse(null);
    }

    boolean isOfNodes() {
        return !has(Role.START_ID);
    }

    boolean has(Role role) {
        return fields.stream().anyMatch(field -> field.role() == role);
    }
}
