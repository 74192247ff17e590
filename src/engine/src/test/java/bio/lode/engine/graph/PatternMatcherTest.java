package bio.lode.engine.graph;

import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.node;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.BruteForce;
import bio.lode.engine.RandomGraphs;
import bio.lode.engine.Seeds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternMatcherTest {
    /** Allows every node, and records what the search asks. */
    private static final class Watcher implements PatternMatcher.Restriction {
        private final Graph graph;
        final List<NodeId> tried = new ArrayList<>();
        boolean listed;

        Watcher(Graph graph) {
            this.graph = graph;
        }

        @Override
        public boolean allows(NodeId node) {
            return tried.add(node);
        }

        @Override
        public Collection<NodeId> candidates() {
            listed = true;
            return graph.nodes();
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 0.4, 300", "12, 0.8, 10", "26, 0.1, 10", "36, 0.97, 6"})
    void itFindsExactlyTheInjectiveHomomorphisms(int size, double density, int runs) {
        Seeds.forEach(runs, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            Graph graph = graphs.graph(size, density);
            Graph pattern =
                    random.nextBoolean() ? graphs.into(graph, size > 30 ? 2 : 3).source() : graphs.graph(2, 0.4);
            List<Homomorphism> expected = BruteForce.homomorphisms(pattern, graph).stream()
                    .filter(Homomorphism::isInjective)
                    .toList();
            PatternMatcher matcher = new PatternMatcher(pattern, graph);
            assertFinds(matcher, expected);
            if (pattern.nodeCount() > 0) {
                NodeId anchored = Seeds.pick(random, pattern.nodes());
                NodeId at = Seeds.pick(random, graph.nodes());
                assertFinds(
                        matcher.anchor(anchored, at),
                        expected.stream()
                                .filter(match -> match.apply(anchored).equals(at))
                                .toList());
            }
        });
    }

    private static void assertFinds(PatternMatcher matcher, List<Homomorphism> expected) {
        List<Homomorphism> found = matcher.all();
        assertThat(found.stream().map(Homomorphism::toString).sorted())
                .isEqualTo(
                        expected.stream().map(Homomorphism::toString).sorted().toList());
        assertThat(matcher.first()).isEqualTo(found.stream().findFirst());
    }

    @Test
    void theEmptyPatternMatchesOnce() {
        assertThat(new PatternMatcher(Graph.EMPTY, graph("a")).all()).hasSize(1);
    }

    @Test
    void anAnchorOutsideTheGraphMatchesNothingAndOneOutsideThePatternIsRefused() {
        PatternMatcher matcher = new PatternMatcher(graph("p"), graph("a"));
        assertThat(matcher.anchor(node("p"), node("b")).all()).isEmpty();
        assertThatThrownBy(() -> matcher.anchor(node("q"), node("a"))).hasMessage("the pattern has no node q");
    }

    @Test
    void itStartsFromAnIndexAndFollowsEdges() {
        Graph chain = chain();
        Watcher watcher = new Watcher(chain);
        assertThat(new PatternMatcher(graph("p>q q[name=n500]"), chain)
                        .restrict(node("p"), watcher)
                        .all())
                .hasSize(1);
        assertThat(watcher.tried).containsExactly(node("n499"));
    }

    @Test
    void anAnchoredSearchDoesNotAskForTheCandidatesOfARestriction() {
        Graph chain = chain();
        Watcher watcher = new Watcher(chain);
        assertThat(new PatternMatcher(graph("p>q"), chain)
                        .restrict(node("p"), watcher)
                        .anchor(node("q"), node("n500"))
                        .all())
                .hasSize(1);
        assertThat(watcher.listed).isFalse();
    }

    private static Graph chain() {
        return graph(IntStream.range(0, 1000)
                .mapToObj(i -> "n%d[name=n%d] n%d>n%d".formatted(i, i, i, i + 1))
                .collect(joining(" ")));
    }
}
