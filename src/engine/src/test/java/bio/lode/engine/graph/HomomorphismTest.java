package bio.lode.engine.graph;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.BruteForce;
import bio.lode.engine.Isomorphism;
import bio.lode.engine.Seeds;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomomorphismTest {
    @ParameterizedTest
    @CsvSource({"c, node c", "a[k=y], node a", "b>a, edge b -> a", "a>a, edge a -> a", "a>b[k=y], edge a -> b"})
    void aMapThatLosesSomethingIsRefusedByName(String source, String culprit) {
        assertThatThrownBy(() -> Homomorphism.inclusion(graph(source), graph("a[k=x] a>b[k=x]")))
                .isInstanceOf(NotAHomomorphismException.class)
                .hasMessageStartingWith(culprit);
    }

    @Test
    void aMapMustCoverTheSourceAndNothingElse() {
        assertThatThrownBy(() -> Homomorphism.of(graph("a b"), graph("t"), Map.of("a", "t")))
                .hasMessage("node b has no image");
        assertThatThrownBy(() -> Homomorphism.of(graph("a"), graph("t"), Map.of("a", "t", "b", "t")))
                .hasMessage("the source has no node b");
    }

    @Test
    void arrowsComposeWhereTheyMeet() {
        Homomorphism first = arrow(graph("a>b"), graph("c>d"), "a:c b:d");
        Homomorphism second = arrow(graph("c>d"), graph("t>t"), "c:t d:t");
        assertThat(first.then(second).preimage(node("t"))).containsExactly(node("a"), node("b"));
        assertThat(first.then(second).isInjective()).isFalse();
        assertThatThrownBy(() -> second.then(first)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @CsvSource({"a>b, true", "a>b c, false", "a>b b>a, false", "a>b[k=x], false", "a>b b[k=x], false"})
    void anIsomorphismMissesNothingOfItsTarget(String target, boolean expected) {
        assertThat(arrow(graph("a>b"), graph(target), "").isIsomorphism()).isEqualTo(expected);
    }

    /** The other tests lean on this checker. */
    @Test
    void colourRefinementAgreesWithTheSearchForAnIsomorphism() {
        assertThat(Isomorphism.exists(graph("a>b b>a c>d d>c"), graph("a>b b>c c>d d>a")))
                .isFalse();
        List<String> edges = List.of("a>a", "a>b", "b>a", "b>c", "c>b", "c>a", "a>c", "b>b");
        Seeds.forEach(500, random -> {
            Graph one = graph("a b c " + String.join(" ", Seeds.some(random, edges, 0.25)));
            Graph other = graph("a b c " + String.join(" ", Seeds.some(random, edges, 0.25)));
            assertThat(Isomorphism.exists(one, other))
                    .isEqualTo(BruteForce.homomorphisms(one, other).stream().anyMatch(Homomorphism::isIsomorphism));
        });
    }
}
