package bio.lode.engine.category;

import static bio.lode.engine.BruteForce.homomorphisms;
import static bio.lode.engine.Notation.graph;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.RandomGraphs;
import bio.lode.engine.Seeds;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each construction is compared with every competitor that a few small test objects give. */
class UniversalPropertyTest {
    private static final int RUNS = 200;

    private int competitors;

    @AfterEach
    void competitorsWereFound() {
        assertThat(competitors).isPositive();
    }

    private void assertOneMediator(List<Homomorphism> candidates, Predicate<Homomorphism> commutes) {
        competitors++;
        assertThat(candidates.stream().filter(commutes)).hasSize(1);
    }

    /** Nodes, edges and loops with one value or none tell any two graphs apart; the random graph adds larger shapes. */
    private static List<Graph> probes(RandomGraphs graphs, Graph near) {
        List<Graph> probes = new ArrayList<>(List.of(graphs.into(near, 3).source()));
        Stream.of("p", "p[k=x]", "p[m=y]", "p>q", "p>p", "p>q[k=x]", "p>p[m=y]")
                .forEach(text -> probes.add(graph(text)));
        return probes;
    }

    @Test
    void everyConeFactorsThroughThePullbackInOneWay() {
        Seeds.forEach(RUNS, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            Graph d = graphs.graph(1 + random.nextInt(3), 0.6);
            Homomorphism h = graphs.into(d, 3);
            Homomorphism i = graphs.into(d, 3);
            Pullback pullback = Pullback.of(h, i);
            assertThat(pullback.toB().then(h)).isEqualTo(pullback.toC().then(i));
            for (Graph x : probes(graphs, h.source())) {
                List<Homomorphism> mediators = homomorphisms(x, pullback.graph());
                for (Homomorphism toB : homomorphisms(x, h.source())) {
                    for (Homomorphism toC : homomorphisms(x, i.source())) {
                        if (agree(toB, h, toC, i)) {
                            assertOneMediator(
                                    mediators,
                                    u -> composes(u, pullback.toB(), toB) && composes(u, pullback.toC(), toC));
                        }
                    }
                }
            }
        });
    }

    @Test
    void everyCoconeFactorsThroughThePushoutInOneWay() {
        Seeds.forEach(RUNS, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            Graph a = graphs.graph(random.nextInt(3), 0.4);
            Homomorphism f = graphs.outOf(a);
            Homomorphism g = graphs.outOf(a);
            Pushout pushout = Pushout.of(f, g);
            assertThat(f.then(pushout.fromB())).isEqualTo(g.then(pushout.fromC()));
            for (Graph x : List.of(graphs.graph(2, 0.9), saturated())) {
                List<Homomorphism> mediators = homomorphisms(pushout.graph(), x);
                List<Homomorphism> outOfC = homomorphisms(g.target(), x);
                for (Homomorphism fromB : homomorphisms(f.target(), x)) {
                    for (Homomorphism fromC : outOfC) {
                        if (agree(f, fromB, g, fromC)) {
                            assertOneMediator(
                                    mediators,
                                    u -> composes(pushout.fromB(), u, fromB) && composes(pushout.fromC(), u, fromC));
                        }
                    }
                }
            }
        });
    }

    /** Takes any map of nodes, so it finds a pushout that glues too much or too little. */
    private static Graph saturated() {
        ValueSet values = ValueSet.of(RandomGraphs.VALUES);
        Attributes all = Attributes.of("k", values).with("m", values);
        GraphBuilder builder = Graph.builder().node("p", all).node("q", all);
        graph("p>p p>q q>p q>q").forEachEdge((from, to, none) -> builder.edge(from, to, all));
        return builder.build();
    }

    @Test
    void thePushoutHoldsNothingButWhatItsTwoSidesBring() {
        Seeds.forEach(RUNS, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            Graph a = graphs.graph(random.nextInt(4), 0.4);
            Pushout pushout = Pushout.of(graphs.outOf(a), graphs.outOf(a));
            GraphBuilder brought = Graph.builder();
            for (Homomorphism side : List.of(pushout.fromB(), pushout.fromC())) {
                side.source()
                        .nodes()
                        .forEach(node ->
                                brought.node(side.apply(node), side.source().attributes(node)));
                side.source()
                        .forEachEdge(
                                (from, to, attributes) -> brought.edge(side.apply(from), side.apply(to), attributes));
            }
            competitors++;
            assertThat(pushout.graph().sameAs(brought.build())).isTrue();
        });
    }

    @Test
    void theComplementCompletesAPullbackAndEveryOtherFactorsThroughItInOneWay() {
        Seeds.forEach(2 * RUNS, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            Graph d = graphs.graph(1 + random.nextInt(3), 0.6);
            Homomorphism h = graphs.injectionInto(d, 2);
            Homomorphism f = graphs.into(h.source(), 3);
            PullbackComplement complement = PullbackComplement.of(f, h);
            assertThat(complement.fromA().then(complement.toD())).isEqualTo(f.then(h));
            Pullback square = Pullback.of(h, complement.toD());
            assertThat(homomorphisms(f.source(), square.graph()))
                    .anyMatch(u -> u.isIsomorphism()
                            && composes(u, square.toB(), f)
                            && composes(u, square.toC(), complement.fromA()));
            probes(graphs, d).forEach(x -> assertFinalFor(x, f, h, complement));
        });
    }

    private void assertFinalFor(Graph x, Homomorphism f, Homomorphism h, PullbackComplement complement) {
        List<Homomorphism> mediators = homomorphisms(x, complement.graph());
        for (Homomorphism toD : homomorphisms(x, h.target())) {
            Pullback other = Pullback.of(h, toD);
            for (Homomorphism toA : homomorphisms(other.graph(), f.source())) {
                if (composes(toA, f, other.toB())) {
                    assertOneMediator(
                            mediators,
                            u -> composes(u, complement.toD(), toD) && agree(other.toC(), u, toA, complement.fromA()));
                }
            }
        }
    }

    @Test
    void theImageLiesWithinEverySubgraphThatTheArrowPassesThrough() {
        Seeds.forEach(RUNS, random -> {
            RandomGraphs graphs = new RandomGraphs(random);
            Homomorphism subgraph = graphs.injectionInto(graphs.graph(4, 0.6), 4);
            Homomorphism f = graphs.into(subgraph.source(), 4).then(subgraph);
            ImageFactorisation image = ImageFactorisation.of(f);
            assertThat(image.onto().then(image.inclusion())).isEqualTo(f);
            assertThat(image.inclusion().isInjective()).isTrue();
            assertOneMediator(
                    homomorphisms(image.graph(), subgraph.source()), u -> composes(u, subgraph, image.inclusion()));
        });
    }

    private static boolean composes(Homomorphism first, Homomorphism second, Homomorphism whole) {
        return first.source().nodes().stream()
                .allMatch(node -> second.apply(first.apply(node)).equals(whole.apply(node)));
    }

    private static boolean agree(Homomorphism a, Homomorphism afterA, Homomorphism b, Homomorphism afterB) {
        return a.source().nodes().stream()
                .allMatch(node -> afterA.apply(a.apply(node)).equals(afterB.apply(b.apply(node))));
    }
}
