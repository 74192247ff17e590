package bio.lode.importers.schema;

import static bio.lode.importers.schema.SchemaText.name;

import bio.lode.engine.schema.ElementType;
import bio.lode.engine.schema.GraphType;
import bio.lode.engine.schema.SchemaElement.RelationshipType;
import bio.lode.engine.schema.SchemaException;
import bio.lode.engine.schema.internal.Identifiers;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.input.Document;
import bio.lode.importers.schema.internal.GraphSchemaParser.DeclarationContext;
import bio.lode.importers.schema.internal.GraphSchemaParser.ElementTypeContext;
import bio.lode.importers.schema.internal.GraphSchemaParser.GraphTypeContext;
import bio.lode.importers.schema.internal.GraphSchemaParser.NameContext;
import bio.lode.importers.schema.internal.GraphSchemaParser.NodeOrRelationshipTypeContext;
import bio.lode.importers.text.internal.Quoting;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.apache.commons.io.IOUtils;

/** Reads the schema language. Every fault is an {@code UnreadableFileException} with its line and column. */
public final class SchemaReader {
    static final int MOST_CHARACTERS = 4 << 20;

    private final SchemaText text;
    private final Map<String, Token> declared = new LinkedHashMap<>();
    private final List<NameContext> used = new ArrayList<>();
    private final List<ElementType> elementTypes = new ArrayList<>();
    private final List<String> nodeTypes = new ArrayList<>();
    private final List<RelationshipType> relationshipTypes = new ArrayList<>();

    private SchemaReader(SchemaText text) {
        this.text = text;
    }

    /** One {@code CREATE GRAPH TYPE}. The file's name is for messages. */
    public static GraphType graphType(String file, String text) {
        return new SchemaReader(new SchemaText(file, text)).read();
    }

    public static GraphType graphType(Document document) {
        return graphType(document.name(), textOf(document));
    }

    /** Any number of operations, with or without semicolons between them. */
    public static List<PlacedChange> changes(String file, String text) {
        return new ChangeReader(new SchemaText(file, text)).read();
    }

    public static List<PlacedChange> changes(Document document) {
        return changes(document.name(), textOf(document));
    }

    private static String textOf(Document document) {
        StringWriter text = new StringWriter();
        try {
            IOUtils.copyLarge(document.text(), text, 0, MOST_CHARACTERS + 1L);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private GraphType read() {
        GraphTypeContext whole = text.parser().graphType();
        for (DeclarationContext declaration : whole.declaration()) {
            if (declaration instanceof ElementTypeContext type) {
                declare(type);
            } else {
                declare((NodeOrRelationshipTypeContext) declaration);
            }
        }
        used.forEach(this::requireDeclared);
        try {
            return new GraphType(name(whole.name()), elementTypes, nodeTypes, relationshipTypes);
        } catch (SchemaException fault) {
            throw text.fault(fault.label().map(declared::get).orElse(whole.start), String.valueOf(fault.getMessage()));
        }
    }

    private void declare(ElementTypeContext type) {
        Token earlier = declared.put(name(type.label), type.start);
        if (earlier != null) {
            throw text.fault(type.start, name(type.label) + " is declared on line " + earlier.getLine() + " already");
        }
        if (type.parents() != null) {
            used.addAll(type.parents().name());
        }
        elementTypes.add(text.elementType(type.label, type.properties(), type.parents()));
    }

    private void declare(NodeOrRelationshipTypeContext type) {
        used.add(type.source);
        if (type.link() == null) {
            nodeTypes.add(name(type.source));
        } else {
            used.addAll(type.link().name());
            relationshipTypes.add(
                    new RelationshipType(name(type.source), name(type.link().label), name(type.link().target)));
        }
    }

    private void requireDeclared(NameContext label) {
        String name = name(label);
        if (!declared.containsKey(name)) {
            String shown = Quoting.shortened(name, 60);
            throw text.fault(
                    label.start,
                    shown + " is not declared; "
                            + NearWords.nearMiss(shown, declared.keySet())
                                    .map(near -> "did you mean " + near + "?")
                                    .orElse("add the element type " + Identifiers.written(shown) + " {}"));
        }
    }
}
