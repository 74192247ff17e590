package bio.lode.importers.schema;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.schema.ElementType;
import bio.lode.engine.schema.GraphType;
import bio.lode.engine.schema.PropertyType;
import bio.lode.engine.schema.SchemaElement.NodeType;
import bio.lode.engine.schema.internal.Identifiers;
import java.util.Collection;
import java.util.StringJoiner;

/** Writes a graph type as {@link SchemaReader} reads it, laid out like example 3.1.1 of the thesis. */
public final class SchemaWriter {
    private SchemaWriter() {}

    public static String text(GraphType type) {
        StringJoiner sections =
                new StringJoiner(",\n", "CREATE GRAPH TYPE " + Identifiers.written(type.name()) + " (\n", "\n)\n");
        add(
                sections,
                "element types",
                type.elementTypes().stream().map(SchemaWriter::declaration).toList());
        add(sections, "node types", type.nodeTypes().stream().map(NodeType::new).toList());
        add(sections, "relationship types", type.relationshipTypes());
        return sections.toString();
    }

    private static void add(StringJoiner sections, String title, Collection<?> declarations) {
        if (!declarations.isEmpty()) {
            sections.add(declarations.stream()
                    .map(Object::toString)
                    .collect(joining(",\n  ", "  // " + title + "\n  ", "")));
        }
    }

    private static String declaration(ElementType type) {
        String parents = type.parents().stream().map(Identifiers::written).collect(joining(", "));
        String properties =
                type.properties().stream().map(PropertyType::toString).collect(joining(",\n    "));
        return Identifiers.written(type.label())
                + (parents.isEmpty() ? "" : " <: " + parents)
                + (properties.isEmpty() ? " {}" : " {\n    " + properties + "\n  }");
    }
}
