package bio.lode.corpus.internal.aggregation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static bio.lode.corpus.internal.background.Vocabulary.SEMANTIC_ACTION_GRAPH;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Patch;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.tables.internal.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Takes nuggets out, and afterwards whatever only they had brought to the action graph. Protoforms, mentioned parts
 * and what lies in them are left to the {@link Bookkeeping}.
 */
final class Sweep {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final Set<Trace> traces = Tables.set();
    private final Map<NodeId, Set<Integer>> residues = new LinkedHashMap<>();

    /** Something that a nugget leaves in the action graph. */
    private sealed interface Trace {
        NodeId node();
    }

    private record Presence(NodeId node) implements Trace {}

    private record Attribute(NodeId node, String name, Value value) implements Trace {}

    private record Link(NodeId node, NodeId successor) implements Trace {}

    private record Tag(NodeId node, NodeId semantics) implements Trace {}

    Sweep(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
    }

    void remove(GraphId nugget) {
        traces.addAll(tracesOf(nugget));
        for (NodeId node : hierarchy.graph(nugget).nodes()) {
            NodeId type = hierarchy.typeOf(nugget, node, ACTION_GRAPH);
            if (actionGraph.kindOf(type) == Kind.PROTOFORM) {
                residues.computeIfAbsent(type, any -> new TreeSet<>());
            }
            Integer position = Vocabulary.number(hierarchy.graph(nugget).attributes(node), Vocabulary.POSITION);
            if (position != null) {
                residues.computeIfAbsent(protoformOf(nugget, node), any -> new TreeSet<>())
                        .add(position);
            }
        }
        hierarchy.removeGraph(nugget);
    }

    private NodeId protoformOf(GraphId nugget, NodeId component) {
        NodeId type = hierarchy.typeOf(nugget, component, ACTION_GRAPH);
        if (actionGraph.kindOf(type) == Kind.PROTOFORM) {
            return type;
        }
        return protoformOf(
                nugget,
                hierarchy.graph(nugget).successors(component).stream()
                        .filter(next -> !actionGraph
                                .kindOf(hierarchy.typeOf(nugget, next, ACTION_GRAPH))
                                .isAction())
                        .findFirst()
                        .orElseThrow());
    }

    /** For each protoform of the nuggets that were taken out, the positions of their residues. */
    Map<NodeId, Set<Integer>> residues() {
        return residues;
    }

    void finish() {
        Patch patch = new Patch(hierarchy, ACTION_GRAPH);
        for (Trace trace : traces) {
            if (isLeftByAnyNugget(trace)) {
                continue;
            }
            if (trace instanceof Attribute attribute) {
                Attributes lost = Attributes.of(attribute.name(), ValueSet.of(attribute.value()));
                patch.set(trace.node(), patch.attributes(trace.node()).difference(lost));
            } else if (trace instanceof Link link) {
                patch.removeEdge(link.node(), link.successor());
            } else if (trace instanceof Tag tag) {
                hierarchy.unrelate(ACTION_GRAPH, tag.node(), SEMANTIC_ACTION_GRAPH, tag.semantics());
            } else {
                patch.remove(trace.node());
            }
        }
        patch.apply();
    }

    private boolean isLeftByAnyNugget(Trace trace) {
        NodeId rarest = trace.node();
        if (trace instanceof Link link
                && hierarchy.userCount(ACTION_GRAPH, link.successor()) < hierarchy.userCount(ACTION_GRAPH, rarest)) {
            rarest = link.successor();
        }
        return hierarchy
                .users(ACTION_GRAPH, rarest)
                .anyMatch(
                        nugget -> trace instanceof Presence || tracesOf(nugget).contains(trace));
    }

    private List<Trace> tracesOf(GraphId nugget) {
        Graph graph = hierarchy.graph(nugget);
        List<Trace> left = new ArrayList<>();
        for (NodeId node : graph.nodes()) {
            NodeId type = hierarchy.typeOf(nugget, node, ACTION_GRAPH);
            Attributes attributes = graph.attributes(node);
            Kind kind = actionGraph.kindOf(type);
            // A nugget says nothing about a part that a source has mentioned.
            if (kind != Kind.PROTOFORM && !attributes.isEmpty()) {
                left.add(new Presence(type));
            }
            attributes.names().stream()
                    .filter(name -> !name.equals(Vocabulary.UNIPROT_ID))
                    .forEach(name ->
                            attributes.values(name).forEach(value -> left.add(new Attribute(type, name, value))));
            for (NodeId next : graph.successors(node)) {
                NodeId successor = hierarchy.typeOf(nugget, next, ACTION_GRAPH);
                if (kind == Kind.STATE || actionGraph.kindOf(successor) != Kind.PROTOFORM) {
                    left.add(new Link(type, successor));
                }
            }
            if (kind != Kind.REGION) {
                tagsOf(nugget, node).forEach(tag -> left.add(new Tag(type, tag)));
            }
        }
        return left;
    }

    private Stream<NodeId> tagsOf(GraphId nugget, NodeId node) {
        return hierarchy.relatedTo(nugget).stream()
                .filter(related -> hierarchy.typesOf(related).contains(SEMANTIC_ACTION_GRAPH))
                .flatMap(semantic -> hierarchy.related(nugget, node, semantic).stream()
                        .map(meaning -> hierarchy.typeOf(semantic, meaning, SEMANTIC_ACTION_GRAPH)));
    }
}
