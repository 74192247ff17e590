package bio.lode.corpus.internal.storage;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.Propagation;
import bio.lode.engine.rule.Rule;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers what one graph should come to hold, and turns the difference into a single rule. */
public final class Patch {
    private final Hierarchy hierarchy;
    private final GraphId id;
    private final Graph graph;
    private final Map<NodeId, Attributes> nodes = new LinkedHashMap<>();
    private final Map<NodeId, NodeId> kindsOfAdded = new HashMap<>();
    private final Set<NodeId> removedNodes = new LinkedHashSet<>();
    private final Set<Edge> addedEdges = new LinkedHashSet<>();
    private final Set<Edge> removedEdges = new LinkedHashSet<>();

    public Patch(Hierarchy hierarchy, GraphId id) {
        this.hierarchy = hierarchy;
        this.id = id;
        this.graph = hierarchy.graph(id);
    }

    /** The node's attributes as they will be. */
    public Attributes attributes(NodeId node) {
        Attributes attributes = nodes.containsKey(node) ? nodes.get(node) : graph.node(node);
        return attributes == null ? Attributes.NONE : attributes;
    }

    /** Adds the node if it is missing. */
    public void set(NodeId node, Attributes attributes) {
        if (attributes.equals(graph.node(node))) {
            nodes.remove(node);
        } else {
            nodes.put(node, attributes);
        }
    }

    /** The same, in a graph that the meta-model types. */
    public void set(NodeId node, Kind kind, Attributes attributes) {
        set(node, attributes);
        if (!graph.contains(node)) {
            kindsOfAdded.put(node, kind.node());
        }
    }

    public void remove(NodeId node) {
        removedNodes.add(node);
    }

    public void addEdge(NodeId from, NodeId to) {
        if (!graph.hasEdge(from, to)) {
            addedEdges.add(new Edge(from, to));
        }
    }

    public void removeEdge(NodeId from, NodeId to) {
        removedEdges.add(new Edge(from, to));
    }

    /** The rewrite is strict: tidying the action graph must never reach into a nugget or the meta-model. */
    public void apply() {
        if (nodes.isEmpty() && removedNodes.isEmpty() && addedEdges.isEmpty() && removedEdges.isEmpty()) {
            return;
        }
        GraphBuilder left = Graph.builder();
        GraphBuilder preserved = Graph.builder();
        GraphBuilder right = Graph.builder();
        Set<NodeId> touched = new LinkedHashSet<>(nodes.keySet());
        Stream.concat(addedEdges.stream(), removedEdges.stream())
                .forEach(edge -> Collections.addAll(touched, edge.from(), edge.to()));
        touched.addAll(removedNodes);
        for (NodeId node : touched) {
            Attributes before = graph.node(node);
            Attributes after = attributes(node);
            if (before != null) {
                left.node(node, before.difference(after));
            }
            if (!removedNodes.contains(node)) {
                if (before != null) {
                    preserved.node(node, Attributes.NONE);
                }
                right.node(node, before == null ? after : after.difference(before));
            }
        }
        removedEdges.forEach(edge -> left.edge(edge.from(), edge.to(), Attributes.NONE));
        addedEdges.forEach(edge -> right.edge(edge.from(), edge.to(), Attributes.NONE));
        Rule rule = Rule.of(left.build(), preserved.build(), right.build());
        Propagation strict = Propagation.canonical().strict().keepingNames();
        hierarchy.rewrite(
                id,
                rule,
                Homomorphism.inclusion(rule.left(), graph),
                kindsOfAdded.isEmpty() ? strict : strict.typing(Vocabulary.META_MODEL, kindsOfAdded));
    }
}
