package bio.lode.engine.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.Isomorphism;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A hierarchy as plain values, detached from the engine's own storage. */
public record State(Map<GraphId, Graph> graphs, Map<Arrow, Homomorphism> typings, Set<Pair> relations) {
    public record Arrow(GraphId from, GraphId to) {}

    /** Each related pair is held in both directions. */
    public record Pair(GraphId graph, NodeId node, GraphId other, NodeId otherNode) {}

    public static State empty() {
        return new State(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashSet<>());
    }

    public static State of(HierarchyView view) {
        State state = empty();
        view.graphs()
                .forEach(id -> state.graphs.put(id, view.graph(id).toBuilder().build()));
        state.graphs.forEach((id, graph) -> {
            view.typesOf(id).forEach(type -> state.type(new Arrow(id, type), node -> view.typeOf(id, node, type)));
            for (GraphId other : view.relatedTo(id)) {
                for (NodeId node : graph.nodes()) {
                    view.related(id, node, other)
                            .forEach(partner -> state.relations.add(new Pair(id, node, other, partner)));
                }
            }
        });
        return state;
    }

    public void type(Arrow arrow, UnaryOperator<NodeId> map) {
        typings.put(arrow, Homomorphism.of(graphs.get(arrow.from()), graphs.get(arrow.to()), map));
    }

    /** The composite along some path, if there is one. */
    public Optional<Homomorphism> typing(GraphId from, GraphId to) {
        if (from.equals(to)) {
            return Optional.of(Homomorphism.inclusion(graphs.get(from), graphs.get(from)));
        }
        return typesOf(from).stream()
                .filter(next -> reaches(next, to))
                .findFirst()
                .map(next ->
                        typings.get(new Arrow(from, next)).then(typing(next, to).orElseThrow()));
    }

    public NodeId typeOf(GraphId from, NodeId node, GraphId to) {
        if (from.equals(to)) {
            return node;
        }
        GraphId next = typesOf(from).stream()
                .filter(type -> reaches(type, to))
                .findFirst()
                .orElseThrow();
        return typeOf(next, typings.get(new Arrow(from, next)).apply(node), to);
    }

    public boolean reaches(GraphId from, GraphId to) {
        return from.equals(to) || typesOf(from).stream().anyMatch(next -> reaches(next, to));
    }

    public List<GraphId> typesOf(GraphId id) {
        return typings.keySet().stream()
                .filter(arrow -> arrow.from().equals(id))
                .map(Arrow::to)
                .toList();
    }

    /** One graph whose isomorphisms are those of the hierarchy that respect its typings and relations. */
    public Graph flattened() {
        GraphBuilder all = Graph.builder();
        graphs.forEach((id, graph) -> {
            graph.nodes()
                    .forEach(node ->
                            all.node(in(id, node), graph.attributes(node).with("in", ValueSet.of(id.name()))));
            graph.forEachEdge((from, to, attributes) -> all.edge(in(id, from), in(id, to), attributes));
        });
        typings.forEach((arrow, typing) -> typing.source()
                .nodes()
                .forEach(node -> all.edge(
                        in(arrow.from(), node), in(arrow.to(), typing.apply(node)), Attributes.of("link", "typing"))));
        relations.forEach(pair -> all.edge(
                in(pair.graph(), pair.node()), in(pair.other(), pair.otherNode()), Attributes.of("link", "relation")));
        return all.build();
    }

    private static NodeId in(GraphId graph, NodeId node) {
        return NodeId.of(graph + "/" + node);
    }

    /** With the same ids. */
    public void assertIsStateOf(HierarchyView view) {
        State actual = of(view);
        assertThat(actual.graphs.keySet()).isEqualTo(graphs.keySet());
        assertThat(actual.typings.keySet()).isEqualTo(typings.keySet());
        Graph found = actual.flattened();
        Graph expected = flattened();
        assertThat(found.sameAs(expected)).as("%s%nis%n%s", found, expected).isTrue();
    }

    public void assertIsLike(HierarchyView view) {
        Graph found = of(view).flattened();
        Graph expected = flattened();
        assertThat(Isomorphism.exists(found, expected))
                .as("%s%nis like%n%s", found, expected)
                .isTrue();
    }
}
