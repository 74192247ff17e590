package bio.lode.importers.graphml.internal;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.schema.DataType;
import bio.lode.engine.schema.Element;
import bio.lode.engine.schema.Element.Node;
import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.Property;
import bio.lode.engine.schema.PropertyGraph;
import bio.lode.engine.schema.internal.Identifiers;
import bio.lode.importers.propertygraph.internal.Column;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes GraphML in two passes, of which the first finds the keys. Labels are data under Neo4j's two keys and not
 * attributes, which GraphML's XML schema forbids.
 */
public final class GraphMlWriter {
    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");
    private static final Pattern KEY_ID = Pattern.compile("[A-Za-z_][\\w.-]*+");

    private final XMLStreamWriter xml;
    private final Lists lists;
    private final Set<String> keyIds = new HashSet<>(List.of("labels", "label", GraphMlReader.SCHEMA_KEY));
    private final Map<Column, String> nodeKeys = new LinkedHashMap<>();
    private final Map<Column, String> edgeKeys = new LinkedHashMap<>();
    private long replaced;

    /** How a key says that its values are lists. */
    public enum Lists {
        /** By {@code attr.list}, which Neo4j needs and readers that check against the XML schema refuse. */
        FOR_NEO4J,
        /** In its description. Other programs read the lists as text. */
        STANDARD
    }

    private GraphMlWriter(XMLStreamWriter xml, Lists lists) {
        this.xml = xml;
        this.lists = lists;
    }

    /** The writer must encode as UTF-8. Returns warnings. */
    public static List<String> write(PropertyGraph graph, String schema, Lists lists, Writer out) throws IOException {
        try {
            GraphMlWriter writer =
                    new GraphMlWriter(new WstxOutputFactory().createXMLStreamWriter(out, "UTF-8"), lists);
            writer.write(graph, schema);
            return writer.replaced == 0
                    ? List.of()
                    : List.of("XML cannot hold control characters, so they are replaced by U+FFFD in " + writer.replaced
                            + " of the texts");
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void write(PropertyGraph graph, String schema) throws XMLStreamException {
        graph.nodes().forEach(node -> noteKeys(node, nodeKeys));
        Set<Boolean> directions = new HashSet<>();
        for (Relationship link : graph.relationships()) {
            noteKeys(link, edgeKeys);
            directions.add(link.directed());
        }
        boolean directed = !directions.equals(Set.of(false));
        xml.writeStartDocument("UTF-8", "1.0");
        start("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
        key(GraphMlReader.SCHEMA_KEY, "graph", new Column("schema", DataType.STRING, false, null));
        keys("node", "labels", nodeKeys);
        keys("edge", "label", edgeKeys);
        start("graph", "id", "G", "edgedefault", directed ? "directed" : "undirected");
        xml.writeCharacters("\n");
        data(GraphMlReader.SCHEMA_KEY, schema);
        for (Node node : graph.nodes()) {
            node(node);
        }
        for (Relationship link : graph.relationships()) {
            edge(link, directed);
        }
        for (int open = 2; open > 0; open--) {
            xml.writeCharacters("\n");
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void noteKeys(Element element, Map<Column, String> keys) {
        for (Property property : element.properties()) {
            keys.computeIfAbsent(columnOf(property), column -> {
                String id = Identifiers.free(
                        KEY_ID.matcher(column.key()).matches() ? column.key() : "d" + keyIds.size(), keyIds::contains);
                keyIds.add(id);
                return id;
            });
        }
    }

    private static Column columnOf(Property property) {
        boolean kept = property.type().isPrimitive() || property.type() == DataType.ANY;
        return new Column(property.key(), kept ? property.type() : DataType.STRING, property.list(), null);
    }

    private void keys(String domain, String labelKey, Map<Column, String> keys) throws XMLStreamException {
        key(labelKey, domain, new Column(labelKey, DataType.STRING, false, null));
        for (Map.Entry<Column, String> key : keys.entrySet()) {
            key(key.getValue(), domain, key.getKey());
        }
    }

    private void key(String id, String domain, Column column) throws XMLStreamException {
        start("key", "id", id, "for", domain, "attr.name", column.key());
        if (column.type() != DataType.ANY) {
            xml.writeAttribute("attr.type", column.list() ? "string" : column.primitiveName());
            if (column.list() && lists == Lists.FOR_NEO4J) {
                xml.writeAttribute("attr.list", column.primitiveName());
            } else if (column.list()) {
                xml.writeStartElement("desc");
                xml.writeCharacters(Keys.LIST_OF + column.primitiveName());
                xml.writeEndElement();
            }
        }
        xml.writeEndElement();
    }

    private void node(Node node) throws XMLStreamException {
        start("node", "id", node.id());
        if (node.labels().stream().anyMatch(label -> label.contains(":"))) {
            data("labels", JsonLists.write(node.labels(), DataType.STRING));
        } else if (!node.labels().isEmpty()) {
            data("labels", ":" + String.join(":", node.labels()));
        }
        properties(node, nodeKeys);
    }

    private void edge(Relationship link, boolean directedByDefault) throws XMLStreamException {
        start("edge");
        if (link.id() != null) {
            xml.writeAttribute("id", fit(link.id()));
        }
        xml.writeAttribute("source", fit(link.source()));
        xml.writeAttribute("target", fit(link.target()));
        if (link.directed() != directedByDefault) {
            xml.writeAttribute("directed", String.valueOf(link.directed()));
        }
        if (link.label() != null) {
            data("label", link.label().startsWith(":") ? ":" + link.label() : link.label());
        }
        properties(link, edgeKeys);
    }

    private void properties(Element element, Map<Column, String> keys) throws XMLStreamException {
        for (Property property : element.properties()) {
            data(
                    requireNonNull(keys.get(columnOf(property))),
                    property.list()
                            ? JsonLists.write(property.values(), property.type())
                            : property.values().get(0));
        }
        xml.writeEndElement();
    }

    /** On a new line, with attributes as names and values in turn. */
    private void start(String name, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], fit(attributes[i + 1]));
        }
    }

    private void data(String key, String text) throws XMLStreamException {
        xml.writeStartElement("data");
        xml.writeAttribute("key", key);
        xml.writeCharacters(fit(text));
        xml.writeEndElement();
    }

    private String fit(String text) {
        String fit = NOT_IN_XML.matcher(text).replaceAll("\uFFFD");
        replaced += fit.equals(text) ? 0 : 1;
        return fit;
    }
}
