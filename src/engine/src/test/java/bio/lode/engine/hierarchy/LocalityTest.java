package bio.lode.engine.hierarchy;

import static bio.lode.engine.Notation.attributes;
import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.map;
import static bio.lode.engine.Notation.node;
import static bio.lode.engine.hierarchy.Fixture.A;
import static bio.lode.engine.hierarchy.Fixture.B;
import static bio.lode.engine.hierarchy.Fixture.G;
import static bio.lode.engine.hierarchy.Fixture.T;
import static bio.lode.engine.hierarchy.Fixture.rule;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.RandomGraphs;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.history.Merge;
import bio.lode.engine.history.ReversibleRewrite;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleBuilder;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/**
 * An operation must cost the same in a small hierarchy and in a large one. Cost is read from the delta and from the
 * bytes that the thread allocates, which a scan drives up and a busy machine does not.
 */
class LocalityTest {
    private static final int LARGE = 10_000;
    private static final Fixture FEW = corpus(30);
    private static final Fixture MANY = corpus(LARGE);

    /** G has a hub, with an edge and a small graph for each of many nodes. A, a small graph too, stands aside. */
    private static Fixture corpus(int size) {
        List<NodeId> spokes = RandomGraphs.names("n", size);
        Fixture fixture = new Fixture().graph(T, "t>t t>rare");
        fixture.graph(G, spokes.stream().map(spoke -> "hub>" + spoke).collect(joining(" ", "hub>a a>b hub>rare ", "")));
        Hierarchy hierarchy = fixture.hierarchy;
        hierarchy.addTyping(
                G,
                T,
                Homomorphism.of(
                        hierarchy.graph(G), hierarchy.graph(T), node -> node.equals(node("rare")) ? node : node("t")));
        for (NodeId spoke : spokes) {
            GraphId id = GraphId.of(spoke.name());
            fixture.graph(id, "hub>" + spoke).typing(id, G, "");
            hierarchy.relate(id, spoke, G, spoke);
        }
        fixture.graph(A, "hub>a a>b").typing(A, G, "");
        hierarchy.relate(G, node("a"), A, node("a"));
        return fixture;
    }

    private record Cost(int changes, long bytes) {}

    private static Cost cost(Fixture fixture, Consumer<Fixture> operation) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Delta delta = fixture.hierarchy.atomically(() -> operation.accept(fixture));
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        fixture.hierarchy.apply(delta.inverse());
        return new Cost(delta.changes().size(), bytes);
    }

    private static void assertLocal(Consumer<Fixture> operation) {
        // The first runs load classes and build indexes.
        cost(FEW, operation);
        cost(MANY, operation);
        Cost small = cost(FEW, operation);
        Cost large = cost(MANY, operation);
        assertThat(large.changes()).isEqualTo(small.changes());
        assertThat(large.bytes()).isLessThan(2 * small.bytes() + LARGE);
    }

    @Test
    void addingAtTheHubVisitsNoneOfItsInstances() {
        assertLocal(fixture -> fixture.rewrite(
                A,
                rule("hub").addAttributes("hub", attributes("k=x")).addNode("c").addEdge("hub", "c")));
    }

    @Test
    void deletingCloningAndMergingVisitOnlyTheGraphsThatUseTheNode() {
        assertLocal(fixture -> fixture.rewrite(G, rule("hub>a").removeNode("a")));
        assertLocal(fixture -> fixture.rewrite(G, rule("hub>a").cloneNode("a", "copy")));
        assertLocal(fixture -> fixture.rewrite(G, rule("a hub").mergeNodes("hub", "a")));
    }

    @Test
    void ruleHierarchiesAndMergesCostWhatTheyTouch() {
        for (RuleBuilder builder : List.of(
                rule("hub>a").removeEdge("hub", "a"),
                rule("hub>a").cloneNode("a", "copy"),
                rule("hub a b").mergeNodes("a", "b").addAttributes("hub", attributes("k=x")))) {
            Rule rule = builder.build();
            assertLocal(fixture -> {
                Hierarchy hierarchy = fixture.hierarchy;
                Homomorphism match = Homomorphism.inclusion(rule.left(), hierarchy.graph(G));
                MatchedRules rules = hierarchy.rulesOf(G, rule, match, Propagation.canonical());
                Delta delta =
                        ReversibleRewrite.perform(hierarchy, rules).applied().delta();
                Merge.into(hierarchy, delta.inverse(), Map.of());
            });
        }
    }

    @Test
    void anEdgeIsDeletedFromItsLessUsedEnd() {
        assertLocal(fixture -> fixture.rewrite(G, rule("hub>a").removeEdge("hub", "a")));
        assertLocal(fixture -> fixture.rewrite(T, rule("t>rare").removeEdge("t", "rare")));
    }

    @Test
    void theEndOfAnEdgeIsChosenByAllItsInstancesAndNotByItsOwnEdges() {
        List<NodeId> many = RandomGraphs.names("n", 100);
        Fixture fixture = new Fixture()
                .graph(T, "common>rare")
                .graph(G, many.stream().map(NodeId::name).collect(joining(" ", "n0>rare ", "")))
                .typing(G, T, many.stream().map(node -> node + ":common").collect(joining(" ")));
        Rewrite rewrite = fixture.rewrite(T, rule("common>rare").removeEdge("common", "rare"));
        assertThat(fixture.hierarchy.graph(G).edgeCount()).isZero();
        assertThat(rewrite.copiesOf(G, node("n1"))).isNull();
    }

    @Test
    void addingAndRemovingASmallGraphLeavesTheLargeOneUnread() {
        assertLocal(fixture -> fixture.graph(B, "hub>a").typing(B, G, ""));
        assertLocal(fixture -> fixture.hierarchy.removeGraph(A));
    }

    @Test
    void typedMatchingDoesNotListTheInstancesOfADistantType() {
        assertLocal(fixture -> assertThat(fixture.hierarchy
                        .matcher(A, graph("p>q"), T, map("p:t q:t"))
                        .all())
                .hasSize(2));
        assertLocal(fixture -> assertThat(fixture.hierarchy
                        .matcher(G, graph("p>q"), T, map("p:t q:t"))
                        .anchor(node("p"), node("a"))
                        .all())
                .hasSize(1));
    }
}
