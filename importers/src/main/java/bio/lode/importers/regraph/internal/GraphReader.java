package bio.lode.importers.regraph.internal;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.graph.NotAHomomorphismException;
import bio.lode.engine.rule.Rule;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import bio.lode.importers.json.internal.Fields;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.json.internal.Keys;
import bio.lode.importers.json.internal.Warnings;
import bio.lode.importers.text.internal.Quoting;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads graphs, the arrows between them, and rules. */
public final class GraphReader {
    private static final Keys GRAPH = Keys.vital("nodes", "edges");
    private static final Keys NODE = Keys.vital("id", "attrs").mistakenFor("attrs", "attributes");
    private static final Keys EDGE = Keys.vital("from", "to", "attrs").mistakenFor("attrs", "attributes");
    private static final Keys RULE = Keys.vital("lhs", "p", "rhs", "p_lhs", "p_rhs");
    private static final Keys SET = Keys.vital("type", "data");

    private final Warnings warnings;
    private final ValueSetReader sets;

    public GraphReader(Warnings warnings) {
        this.warnings = warnings;
        this.sets = new ValueSetReader(warnings);
    }

    Fields fields(JsonValue object, Keys keys) {
        return keys.read(object, unknown -> {
            Optional<String> meant = keys.vitalKeyLike(unknown.key());
            if (meant.isPresent()) {
                throw unknown.fault(Reason.UNKNOWN_KEY, "this key is unknown; did you mean '" + meant.get() + "'?");
            }
            if (!unknown.holdsNothing()) {
                leaveOut(unknown, "this key is unknown, and is left out");
            }
        });
    }

    void leaveOut(JsonValue part, String warning) {
        warnings.add(part.key(), part, warning);
    }

    public Graph graph(JsonValue json) {
        Fields fields = fields(json, GRAPH);
        GraphBuilder builder = Graph.builder();
        Set<NodeId> ids = new HashSet<>();
        for (JsonValue item : fields.required("nodes").items()) {
            Fields node = fields(item, NODE);
            NodeId id = NodeId.of(id(node, "id"));
            if (!ids.add(id)) {
                throw item.fault(Reason.MALFORMED, "there are two nodes " + Quoting.quote(id.name()) + "; keep one");
            }
            builder.node(id, attributes(node));
        }
        Graph nodes = builder.build();
        GraphBuilder graph = nodes.toBuilder();
        Set<Edge> edges = new HashSet<>();
        for (JsonValue item : fields.list("edges", each -> each)) {
            Fields edge = fields(item, EDGE);
            NodeId from = node(nodes, id(edge, "from"), item, "the graph");
            NodeId to = node(nodes, id(edge, "to"), item, "the graph");
            if (!edges.add(new Edge(from, to))) {
                throw item.fault(Reason.MALFORMED, "there are two edges " + new Edge(from, to) + "; keep one");
            }
            graph.edge(from, to, attributes(edge));
        }
        return graph.build();
    }

    public Rule rule(JsonValue json) {
        Fields fields = fields(json, RULE);
        Graph left = graph(fields.required("lhs"));
        Graph preserved = graph(fields.required("p"));
        Graph right = graph(fields.required("rhs"));
        return new Rule(
                arrow(fields.required("p_lhs"), preserved, "p", left, "lhs"),
                arrow(fields.required("p_rhs"), preserved, "p", right, "rhs"));
    }

    static Homomorphism arrow(JsonValue json, Graph source, String sourceName, Graph target, String targetName) {
        Map<NodeId, NodeId> map = new HashMap<>();
        json.exactEntries()
                .forEach((name, image) ->
                        map.put(node(source, name, image, sourceName), node(target, id(image), image, targetName)));
        try {
            return Homomorphism.of(source, target, map::get);
        } catch (NotAHomomorphismException e) {
            throw json.fault(
                    Reason.MALFORMED,
                    "this is no homomorphism from %s to %s: %s"
                            .formatted(sourceName, targetName, Quoting.printable(String.valueOf(e.getMessage()))));
        }
    }

    static NodeId node(Graph graph, String name, JsonValue place, String graphName) {
        if (!graph.contains(NodeId.of(name))) {
            boolean lookalike =
                    graph.nodes().stream().anyMatch(node -> look(node.name()).equals(look(name)));
            String hint =
                    lookalike ? ", but one that differs in spaces or in how accents are encoded; write both alike" : "";
            throw place.fault(Reason.MALFORMED, graphName + " has no node " + Quoting.quote(name) + hint);
        }
        return NodeId.of(name);
    }

    private static String look(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFKC).strip();
    }

    /** Ids are opaque, so even a blank one is an id. */
    public static String id(Fields fields, String key) {
        JsonValue given = fields.getEvenIfBlank(key);
        return id(given == null ? fields.required(key) : given);
    }

    /** A number is the same id as its digits, since it must be written so wherever it is a key. */
    public static String id(JsonValue json) {
        return json.isText() ? json.text() : json.wordOrNumber();
    }

    public Attributes attributes(Fields owner) {
        JsonValue json = owner.get("attrs");
        Attributes attributes = Attributes.NONE;
        if (json != null) {
            for (Map.Entry<String, JsonValue> entry : json.exactEntries().entrySet()) {
                if (!entry.getValue().isObject()) {
                    throw entry.getValue().expected("a set such as {\"type\": \"FiniteSet\", \"data\": [1, 2]}");
                }
                attributes = attributes.with(entry.getKey(), sets.read(fields(entry.getValue(), SET)));
            }
        }
        return attributes;
    }
}
