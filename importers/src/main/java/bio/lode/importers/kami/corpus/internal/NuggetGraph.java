package bio.lode.importers.kami.corpus.internal;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.shape.NuggetShape;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.importers.text.internal.Quoting;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a KAMI nugget that is typed by the meta-model and well-formed by the grammar: what each is, and what lies
 * in what. Any fault is a {@link KnowledgeException}.
 */
final class NuggetGraph {
    private static final int MOST_NODES = 1000;
    private static final List<Kind> OUTSIDE_IN =
            List.of(Kind.PROTOFORM, Kind.REGION, Kind.SITE, Kind.RESIDUE, Kind.STATE);

    final Graph graph;
    final Graph actionGraph;
    private final SavedNugget.Content content;
    private final Map<NodeId, Kind> kinds = new HashMap<>();
    private final Map<NodeId, List<NodeId>> carriers = new HashMap<>();

    NuggetGraph(SavedNugget.Content content, SavedNugget.SavedCorpus corpus) {
        this.content = content;
        this.graph = content.graph();
        this.actionGraph = corpus.actionGraph();
        if (graph.nodeCount() > MOST_NODES) {
            throw new KnowledgeException("it has more than " + MOST_NODES + " nodes");
        }
        graph.nodes().forEach(node -> kinds.put(node, kindOf(node, corpus)));
        graph.forEachEdge((from, to, attributes) -> requireEdge(from, to));
        new NuggetShape().faultIn(graph, this::kind, this::bond).ifPresent(found -> {
            NodeId node = found.node();
            throw node == null ? new KnowledgeException("it " + found.problem()) : fault(node, found.problem());
        });
        for (Kind kind : OUTSIDE_IN.subList(1, OUTSIDE_IN.size())) {
            all(kind).forEach(this::findCarriers);
        }
    }

    private Kind kindOf(NodeId node, SavedNugget.SavedCorpus corpus) {
        NodeId type = content.types().get(node);
        NodeId kind = type == null || !actionGraph.contains(type)
                ? null
                : corpus.kinds().get(type);
        if (kind == null) {
            throw fault(node, "has no type in the action graph");
        }
        String name = kind.name().equals("gene") ? "protoform" : kind.name();
        return Stream.of(Kind.values())
                .filter(known -> known.node().name().equals(name))
                .findFirst()
                .orElseThrow(() -> fault(node, "is a " + Quoting.quote(name) + ", which no interaction has"));
    }

    private void requireEdge(NodeId from, NodeId to) {
        boolean allowed;
        if (kind(from).isAction()) {
            allowed = kind(from) == Kind.MOD && kind(to) == Kind.STATE;
        } else if (kind(to).isAction()) {
            allowed = kind(from) == Kind.PROTOFORM || kind(from).isPart();
        } else {
            allowed = OUTSIDE_IN.indexOf(kind(to)) < OUTSIDE_IN.indexOf(kind(from));
        }
        if (!allowed) {
            throw fault(from, "is a %s with an edge to a %s".formatted(kind(from), kind(to)));
        }
    }

    NuggetShape.Bond bond(NodeId bnd) {
        if (!"be".equals(text(bnd, "type"))) {
            return NuggetShape.Bond.ACTION;
        }
        return truth(bnd, "test") ? NuggetShape.Bond.BOUND : NuggetShape.Bond.UNBOUND;
    }

    private void findCarriers(NodeId node) {
        carriers.put(
                node,
                innermost(graph.successors(node).stream()
                        .filter(next -> !kind(next).isAction())
                        .toList()));
    }

    /** Without those that the others lie in. An inferred site stands for its carrier, since Lode infers it again. */
    List<NodeId> innermost(Collection<NodeId> nodes) {
        return withoutOuter(withoutOuter(nodes).stream()
                .map(node -> isInferred(node) ? carriers(node).get(0) : node)
                .distinct()
                .toList());
    }

    private List<NodeId> withoutOuter(Collection<NodeId> nodes) {
        return nodes.stream()
                .filter(outer -> nodes.stream().noneMatch(inner -> liesIn(inner, outer)))
                .sorted()
                .toList();
    }

    private boolean isInferred(NodeId node) {
        return kind(node) == Kind.SITE && content.inferredSites().contains(node);
    }

    boolean liesIn(NodeId inner, NodeId outer) {
        return carriers(inner).stream().anyMatch(carrier -> carrier.equals(outer) || liesIn(carrier, outer));
    }

    Kind kind(NodeId node) {
        return requireNonNull(kinds.get(node));
    }

    NodeId type(NodeId node) {
        return requireNonNull(content.types().get(node));
    }

    List<NodeId> all(Kind kind) {
        return graph.nodes().stream()
                .filter(node -> kind(node) == kind)
                .sorted()
                .toList();
    }

    /** What a component lies directly in: one thing, or several that overlap. */
    List<NodeId> carriers(NodeId node) {
        return carriers.getOrDefault(node, List.of());
    }

    /** The components that lie directly in a node. */
    List<NodeId> on(NodeId carrier, Kind kind) {
        return all(kind).stream()
                .filter(node -> carriers(node).contains(carrier) && !isInferred(node))
                .toList();
    }

    NodeId owner(NodeId node) {
        return kind(node) == Kind.PROTOFORM ? node : owner(carriers(node).get(0));
    }

    /** The node itself, or the one that it lies in, of this kind. */
    @Nullable
    NodeId around(NodeId node, Kind kind) {
        if (kind(node) == kind) {
            return node;
        }
        return kind(node) == Kind.PROTOFORM ? null : around(carriers(node).get(0), kind);
    }

    /** The attribute's one value, if it has any. */
    @Nullable
    String text(NodeId node, String attribute) {
        List<String> values = NodeFacts.words(graph.attributes(node), attribute);
        if (values.size() > 1) {
            throw fault(node, "has several values for '" + attribute + "'");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    /** KAMI takes a test or value that is not given to be true. */
    boolean truth(NodeId node, String attribute) {
        String text = text(node, attribute);
        if (text != null && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw fault(node, "has %s for '%s', not true or false".formatted(Quoting.quote(text), attribute));
        }
        return text == null || text.equalsIgnoreCase("true");
    }

    static KnowledgeException fault(NodeId node, String problem) {
        return new KnowledgeException("the node " + Quoting.quote(node.name()) + " " + problem);
    }
}
