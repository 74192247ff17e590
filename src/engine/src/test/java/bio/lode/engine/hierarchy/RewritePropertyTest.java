package bio.lode.engine.hierarchy;

import static bio.lode.engine.hierarchy.RandomHierarchy.ORIGIN;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.BruteForce;
import bio.lode.engine.Seeds;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import bio.lode.engine.hierarchy.RandomHierarchy.Step;
import bio.lode.engine.rule.Rule;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rewriting in place against the pure constructions. In each shape, G is the graph that is rewritten. */
class RewritePropertyTest {
    private final Set<String> outcomes = new HashSet<>();

    static List<String> shapes() {
        return List.of(
                "G",
                "A>B B>G G>C C>D",
                "A>B A>C B>G C>G",
                "G>A G>B A>C B>C",
                "A>G A>S G>T S>T",
                "A>B B>G A>G G>C C>D G>D A>D",
                "A>B A>C B>G C>G G>D G>E D>F E>F S>D A>U",
                "any");
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void canonicalPropagationGivesThePullbacksAndPushouts(String shape) {
        Seeds.forEach(40, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, shape, 3);
            check(sample.hierarchy, ORIGIN, sample.step(ORIGIN), Propagation.canonical());
        });
        assertThat(outcomes).containsExactly("done");
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void controlledPropagationIsCanonicalPropagationAndACleanUp(String shape) {
        Seeds.forEach(70, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, shape, 3);
            Step step = sample.step(ORIGIN);
            check(sample.hierarchy, ORIGIN, step, sample.controls(ORIGIN, step));
        });
        assertThat(outcomes).contains("done").hasSize(shape.equals("G") ? 1 : 2);
    }

    @Test
    void choicesOnTheTwoSidesOfADiamondMustMeet() {
        Seeds.forEach(150, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, "A>B A>C B>G C>G", 3);
            Homomorphism match = sample.graphs.injectionInto(
                    sample.hierarchy.graph(ORIGIN).toBuilder().build(), 1);
            Step step = new Step(
                    Rule.matching(match.source()).cloneNode("n0", "copy").build(), match);
            check(sample.hierarchy, ORIGIN, step, sample.controls(ORIGIN, step));
        });
        assertThat(outcomes).containsExactlyInAnyOrder("done", "NOT_COMPOSABLE");
    }

    @Test
    void strictModeRefusesExactlyTheRewritesThatChangeAGuardedGraph() {
        Seeds.forEach(200, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, "any", 2);
            Step step = sample.step(ORIGIN);
            Propagation controls = sample.controls(ORIGIN, step);
            GraphId guarded = Seeds.pick(random, sample.hierarchy.graphs());
            check(
                    sample.hierarchy,
                    ORIGIN,
                    step,
                    random.nextBoolean() ? controls.strict() : controls.strictIn(guarded));
        });
        assertThat(outcomes).contains("done", "NOT_STRICT");
    }

    @Test
    void graphsAndLinksThatAreTooLargeToBePackedBehaveTheSame() {
        Seeds.forEach(16, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, "A>G A>S G>C S>C C>D", 22 + random.nextInt(8));
            assertIndexesAreRight(sample.hierarchy);
            GraphId origin = GraphId.of(Seeds.pick(random, List.of("G", "C", "D")));
            Step step = sample.step(origin);
            check(
                    sample.hierarchy,
                    origin,
                    step,
                    random.nextBoolean() ? Propagation.canonical() : sample.controls(origin, step));
        });
        assertThat(outcomes).contains("done");
    }

    @Test
    void aGraphWithManyInstancesAndRelationsStaysRightThroughASeriesOfRewrites() {
        String star = IntStream.range(0, 12).mapToObj(i -> "N" + i + ">G").collect(joining(" ", "G>T ", ""));
        Seeds.forEach(10, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, star, 2);
            for (int round = 0; round < 4; round++) {
                for (GraphId other : sample.hierarchy.typedBy(ORIGIN)) {
                    for (NodeId node :
                            Seeds.some(random, sample.hierarchy.graph(ORIGIN).nodes(), 0.3)) {
                        sample.hierarchy.graph(other).nodes().stream()
                                .limit(1)
                                .forEach(partner -> sample.hierarchy.relate(other, partner, ORIGIN, node));
                    }
                }
                check(sample.hierarchy, ORIGIN, sample.step(ORIGIN), Propagation.canonical());
            }
        });
        assertThat(outcomes).containsExactly("done");
    }

    @Test
    void aSeriesOfRewritesAnywhereCanBeReplayedAndUndoneAsOne() {
        Seeds.forEach(30, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, "any", 2);
            Hierarchy hierarchy = sample.hierarchy;
            State start = State.of(hierarchy);
            Hierarchy replica = new Hierarchy();
            replica.apply(hierarchy.snapshot());
            Delta all = hierarchy.atomically(() -> {
                for (int round = 0; round < 3; round++) {
                    GraphId origin = Seeds.pick(random, hierarchy.graphs());
                    Step step = sample.step(origin);
                    check(hierarchy, origin, step, sample.controls(origin, step));
                }
                hierarchy.removeGraph(Seeds.pick(random, hierarchy.graphs()));
            });
            replica.apply(all);
            State.of(hierarchy).assertIsStateOf(replica);
            hierarchy.apply(all.inverse());
            start.assertIsStateOf(hierarchy);
            assertIndexesAreRight(hierarchy);
        });
    }

    @Test
    void typedMatchingFindsExactlyTheMatchesWithThoseTypes() {
        Seeds.forEach(120, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, "G>A A>B G>C C>B", random.nextInt(10) == 0 ? 26 : 4);
            State state = State.of(sample.hierarchy);
            GraphId descendant = Seeds.pick(random, List.of(GraphId.of("A"), GraphId.of("B")));
            Homomorphism typing = state.typing(ORIGIN, descendant).orElseThrow();
            Graph pattern = sample.graphs.injectionInto(typing.source(), 2).source();
            Map<NodeId, NodeId> types = new HashMap<>();
            Seeds.some(random, pattern.nodes(), 0.7)
                    .forEach(node ->
                            types.put(node, Seeds.pick(random, typing.target().nodes())));
            assertThat(sample.hierarchy
                            .matcher(ORIGIN, pattern, descendant, types)
                            .all())
                    .containsExactlyInAnyOrderElementsOf(BruteForce.homomorphisms(pattern, typing.source()).stream()
                            .filter(Homomorphism::isInjective)
                            .filter(match -> types.keySet().stream()
                                    .allMatch(node ->
                                            typing.apply(match.apply(node)).equals(types.get(node))))
                            .toList());
        });
    }

    private void check(Hierarchy hierarchy, GraphId origin, Step step, Propagation propagation) {
        State before = State.of(hierarchy);
        Oracle oracle = new Oracle(origin, step.rule(), step.match(), propagation);
        Optional<State> expected = oracle.rewrite(before);
        if (expected.isEmpty() || oracle.changed.stream().anyMatch(propagation::isStrictIn)) {
            Reason reason = expected.isEmpty() ? Reason.NOT_COMPOSABLE : Reason.NOT_STRICT;
            Fixture.assertRefused(
                    hierarchy, reason, () -> hierarchy.rewrite(origin, step.rule(), step.match(), propagation));
            outcomes.add(reason.name());
        } else {
            Hierarchy replica = hierarchy.copyOf(hierarchy.graphs());
            Rewrite rewrite = hierarchy.rewrite(origin, step.rule(), step.match(), propagation);
            assertThat(hierarchy.faults()).isEmpty();
            expected.get().assertIsLike(hierarchy);
            assertThat(Homomorphism.of(step.rule().right(), hierarchy.graph(origin), rewrite::imageOf)
                            .isInjective())
                    .isTrue();
            replica.apply(rewrite.delta());
            State.of(hierarchy).assertIsStateOf(replica);
            replica.apply(rewrite.delta().inverse());
            before.assertIsStateOf(replica);
            outcomes.add("done");
        }
        assertIndexesAreRight(hierarchy);
    }

    private static void assertIndexesAreRight(HierarchyView view) {
        State state = State.of(view);
        state.graphs().forEach((id, graph) -> {
            Value value = Value.of("x");
            assertSameMembers(
                    view.graph(id).nodesWith("k", value),
                    graph.nodes().stream()
                            .filter(node -> graph.attributes(node).get("k").contains(value)));
            for (GraphId ancestor : view.graphs()) {
                state.typing(ancestor, id)
                        .ifPresent(typing -> graph.nodes()
                                .forEach(node -> assertSameMembers(
                                        view.instances(ancestor, id, node), typing.preimage(node).stream())));
            }
            for (NodeId node : graph.nodes()) {
                assertSameMembers(
                        view.users(id, node).toList(),
                        view.typedBy(id).stream()
                                .filter(user -> !state.typings()
                                        .get(new State.Arrow(user, id))
                                        .preimage(node)
                                        .isEmpty()));
                assertThat(view.users(id, node).count()).isEqualTo(view.userCount(id, node));
            }
        });
    }

    private static <T extends Comparable<T>> void assertSameMembers(Collection<T> actual, Stream<T> expected) {
        assertThat(actual.stream().sorted().toList())
                .isEqualTo(expected.sorted().toList());
    }
}
