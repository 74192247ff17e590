package bio.lode.importers.schema;

import bio.lode.engine.schema.DataType;
import bio.lode.engine.schema.ElementType;
import bio.lode.engine.schema.PropertyType;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.SyntaxFault;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.schema.internal.GraphSchemaLexer;
import bio.lode.importers.schema.internal.GraphSchemaParser;
import bio.lode.importers.schema.internal.GraphSchemaParser.NameContext;
import bio.lode.importers.schema.internal.GraphSchemaParser.ParentsContext;
import bio.lode.importers.schema.internal.GraphSchemaParser.PropertiesContext;
import bio.lode.importers.schema.internal.GraphSchemaParser.PropertyContext;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** One text in the schema language: parses it within limits, reads what schemas and operations share, and places faults. */
final class SchemaText {
    private static final int MOST_NESTING = 50;
    private static final int MOST_PROPERTIES = 10_000;
    private static final Map<String, DataType> TYPES = dataTypes();

    private final String file;
    private final String text;

    SchemaText(String file, String text) {
        this.file = file;
        if (text.length() > SchemaReader.MOST_CHARACTERS) {
            throw new UnreadableFileException(
                    Place.of(file),
                    "the text is longer than " + SchemaReader.MOST_CHARACTERS
                            + " characters; check that it is the right file");
        }
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Map<String, DataType> dataTypes() {
        Map<String, DataType> types = new LinkedHashMap<>();
        Stream.of(DataType.values()).forEach(type -> types.put(type.name(), type));
        Stream.of("INT", "LONG").forEach(name -> types.put(name, DataType.INTEGER));
        Stream.of("DATETIME", "LOCALDATETIME").forEach(name -> types.put(name, DataType.TIMESTAMP));
        types.put("DOUBLE", DataType.FLOAT);
        types.put("BOOL", DataType.BOOLEAN);
        types.put("LOCALTIME", DataType.TIME);
        return types;
    }

    GraphSchemaParser parser() {
        return SyntaxFault.stopping(
                new GraphSchemaParser(new CommonTokenStream(new ListTokenSource(tokens()))),
                fault -> fault(fault.found(), explain(fault)));
    }

    private List<Token> tokens() {
        GraphSchemaLexer lexer = new GraphSchemaLexer(CharStreams.fromString(text));
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        Token token;
        do {
            token = lexer.nextToken();
            tokens.add(token);
            depth += token.getText().equals("(") ? 1 : token.getText().equals(")") ? -1 : 0;
            if (depth > MOST_NESTING) {
                throw fault(token, "the brackets are nested more than " + MOST_NESTING + " deep");
            }
            if (token.getType() == GraphSchemaLexer.UNCLOSED) {
                throw fault(token, "the " + token.getText() + " here is never closed");
            }
            // The parser says what it expected in the place of a stray sign, and reads no further.
        } while (token.getType() != Token.EOF && token.getType() != GraphSchemaLexer.OTHER && depth >= 0);
        return tokens;
    }

    private static String explain(SyntaxFault fault) {
        Token found = fault.found();
        boolean takesAName = fault.expected().contains(GraphSchemaLexer.NAME);
        return SyntaxFault.sentence(
                fault.expected().stream()
                        .map(type -> describe(type, takesAName))
                        .distinct()
                        .toList(),
                found.getType() == Token.EOF ? "the end of the text" : Quoting.quote(found.getText()));
    }

    private static String describe(int type, boolean takesAName) {
        if (type == Token.EOF) {
            return "the end of the text";
        }
        String symbol = GraphSchemaLexer.VOCABULARY.getSymbolicName(type);
        if (symbol == null) {
            return GraphSchemaLexer.VOCABULARY.getDisplayName(type);
        }
        return switch (type) {
            case GraphSchemaLexer.STRING -> "a 'text'";
            case GraphSchemaLexer.NUMBER -> "a number";
            default -> takesAName ? "a name" : symbol;
        };
    }

    Place placeOf(Token token) {
        return new Place(file, 0, token.getLine());
    }

    UnreadableFileException fault(Token token, String problem) {
        return new UnreadableFileException(placeOf(token), token.getCharPositionInLine() + 1L, problem, null);
    }

    /** The text of a part, on one line. */
    static String excerpt(ParserRuleContext part) {
        return part.start
                .getInputStream()
                .getText(Interval.of(part.start.getStartIndex(), part.stop.getStopIndex()))
                .replaceAll("\\s+", " ");
    }

    static String name(NameContext name) {
        String text = name.getText();
        return name.QUOTED() == null
                ? text
                : text.substring(1, text.length() - 1).replace("``", "`");
    }

    ElementType elementType(
            NameContext label, @Nullable PropertiesContext properties, @Nullable ParentsContext parents) {
        Map<String, PropertyType> own = new LinkedHashMap<>();
        for (PropertyContext declared : properties == null ? List.<PropertyContext>of() : properties.property()) {
            PropertyType property = property(declared);
            PropertyType earlier = own.put(property.key(), property);
            if (earlier != null) {
                throw fault(
                        declared.start,
                        "%s has the property %s twice%s"
                                .formatted(
                                        name(label),
                                        property.key(),
                                        earlier.types().equals(property.types()) ? "" : ", with types that clash"));
            }
            if (own.size() > MOST_PROPERTIES) {
                throw fault(declared.start, "a type may declare " + MOST_PROPERTIES + " properties");
            }
        }
        return new ElementType(
                name(label),
                List.copyOf(own.values()),
                parents == null
                        ? List.of()
                        : parents.name().stream().map(SchemaText::name).toList());
    }

    PropertyType property(PropertyContext property) {
        Set<DataType> types = EnumSet.noneOf(DataType.class);
        for (NameContext name : property.dataType().alternatives().name()) {
            DataType type = TYPES.get(name(name).toUpperCase(Locale.ROOT));
            if (type == null) {
                throw fault(
                        name.start,
                        "there is no data type " + Quoting.quote(name(name)) + "; "
                                + NearWords.advice(
                                        name(name),
                                        Stream.of(DataType.values())
                                                .map(DataType::name)
                                                .toList()));
            }
            types.add(type);
        }
        return new PropertyType(name(property.key), types, property.dataType().list != null, property.optional != null);
    }
}
