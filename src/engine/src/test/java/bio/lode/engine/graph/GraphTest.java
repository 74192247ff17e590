package bio.lode.engine.graph;

import static bio.lode.engine.Notation.assertSame;
import static bio.lode.engine.Notation.attributes;
import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.RandomGraphs;
import bio.lode.engine.Seeds;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTest {
    private final StorageEditor editor = new StorageEditor();

    /** The sizes lie on both sides of where a graph, and a node's list of neighbours, change their layout. */
    @ParameterizedTest
    @ValueSource(ints = {4, 12, 40})
    void aGraphAgreesWithTwoPlainMapsThroughRandomEdits(int size) {
        Seeds.forEach(8, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            StorageEditor edited = new StorageEditor();
            Map<NodeId, Attributes> nodes = new LinkedHashMap<>();
            Map<Edge, Attributes> edges = new HashMap<>();
            List<NodeId> names = RandomGraphs.names("n", size);
            for (int step = 0; step < 500; step++) {
                NodeId from = Seeds.pick(random, names);
                NodeId to = Seeds.pick(random, names);
                Attributes attributes = random.nextInt(6) == 0 ? null : graphs.attributes();
                if (random.nextInt(4) > 0 && nodes.containsKey(from) && nodes.containsKey(to)) {
                    edited.setEdge(from, to, attributes);
                    edges.compute(new Edge(from, to), (edge, old) -> attributes);
                } else {
                    if (attributes == null) {
                        edited.graph().edgesAt(from).forEach(edge -> edited.setEdge(edge.from(), edge.to(), null));
                        edges.keySet()
                                .removeIf(edge ->
                                        edge.from().equals(from) || edge.to().equals(from));
                    }
                    edited.setNode(from, attributes);
                    nodes.compute(from, (node, old) -> attributes);
                }
                if (step % 20 == 0) {
                    assertHolds(edited.graph(), nodes, edges);
                }
            }
        });
    }

    private static void assertHolds(Graph graph, Map<NodeId, Attributes> nodes, Map<Edge, Attributes> edges) {
        assertThat(List.copyOf(graph.nodes())).isEqualTo(List.copyOf(nodes.keySet()));
        Map<Edge, Attributes> visited = new HashMap<>();
        graph.forEachEdge((from, to, attributes) -> visited.put(new Edge(from, to), attributes));
        assertThat(visited).isEqualTo(edges).hasSize(graph.edgeCount());
        nodes.forEach((node, attributes) -> {
            assertThat(graph.attributes(node)).isEqualTo(attributes);
            assertThat(graph.edgesAt(node))
                    .containsExactlyInAnyOrderElementsOf(edges.keySet().stream()
                            .filter(edge ->
                                    edge.from().equals(node) || edge.to().equals(node))
                            .toList());
        });
        for (Value value : RandomGraphs.VALUES) {
            assertThat(graph.nodesWith("k", value))
                    .containsExactlyInAnyOrderElementsOf(nodes.keySet().stream()
                            .filter(node -> nodes.get(node).get("k").contains(value))
                            .toList());
        }
    }

    @Test
    void anIndexFollowsASetThatChangesFromListedToDescribed() {
        RandomGraphs.names("n", 30).forEach(node -> editor.setNode(node, Attributes.NONE));
        ValueSet listed =
                ValueSet.of(LongStream.range(0, 100).mapToObj(Value::of).toList());
        editor.setNode(node("n0"), Attributes.of("k", listed));
        assertThat(editor.graph().nodesWith("k", Value.of(7))).containsExactly(node("n0"));
        editor.setNode(node("n0"), Attributes.of("k", ValueSet.interval(0, 99)));
        assertThat(editor.graph().nodesWith("k", Value.of(7))).containsExactly(node("n0"));
        editor.setNode(node("n0"), null);
        assertThat(editor.graph().nodesWith("k", Value.of(7))).isEmpty();
    }

    @Test
    void noEdgeIsLeftWithoutAnEnd() {
        editor.setNode(node("a"), Attributes.NONE);
        editor.setEdge(node("a"), node("a"), Attributes.NONE);
        assertThatThrownBy(() -> editor.setNode(node("a"), null)).hasMessageContaining("still has edges");
        assertThatThrownBy(() -> editor.setEdge(node("a"), node("b"), Attributes.NONE))
                .hasMessageContaining("lacks");
        assertSame(editor.graph(), "a>a");
    }

    @Test
    void namingAnElementAgainAddsToItsAttributes() {
        Graph graph = graph("a[k=x] a[k=y] a>a[k=x] a>a[m=y]");
        assertThat(graph.attributes(node("a"))).isEqualTo(attributes("k=x,y"));
        assertThat(graph.edge(node("a"), node("a"))).isEqualTo(attributes("k=x;m=y"));
    }

    @Test
    void aBuiltGraphIsOutOfItsBuildersReach() {
        GraphBuilder builder = Graph.builder().nodes("a");
        Graph graph = builder.build();
        assertThatThrownBy(() -> builder.nodes("b")).isInstanceOf(IllegalStateException.class);
        assertSame(graph.toBuilder().nodes("b").build(), "a b");
        assertSame(graph, "a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "b>a", "a>c", "a>b c", "a>b[k=x]", "a>b a[k=x]", "a>b a>a"})
    void anyDifferenceMakesGraphsNotTheSame(String other) {
        assertThat(graph("a>b").sameAs(graph(other))).isFalse();
        assertThat(graph(other).sameAs(graph("a>b"))).isFalse();
    }
}
