package bio.lode.engine.category;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.assertIsomorphic;
import static bio.lode.engine.Notation.graph;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import org.junit.jupiter.api.Test;

class ConstructionTest {
    private final Homomorphism onA = arrow(graph("a"), graph("a"), "");
    private final Homomorphism onB = arrow(graph("b"), graph("b"), "");

    @Test
    void aLoopOutsideTheMatchJoinsAllClones() {
        Homomorphism clone = arrow(graph("a b"), graph("a"), "b:a");
        assertIsomorphic(
                PullbackComplement.of(clone, arrow(graph("a"), graph("a>a"), ""))
                        .graph(),
                "a>a a>b b>a b>b");
    }

    @Test
    void nodesThatOnlyShareANameStayApart() {
        Homomorphism side = arrow(Graph.EMPTY, graph("a>a'"), "");
        assertIsomorphic(Pushout.of(side, side).graph(), "a>b c>d");
    }

    @Test
    void arrowsThatDoNotMeetAreRefused() {
        assertThatThrownBy(() -> Pullback.of(onA, onB)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Pushout.of(onA, onB)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> PullbackComplement.of(onA, onB)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aComplementNeedsAnInjectiveMatch() {
        Graph two = graph("a b");
        assertThatThrownBy(() -> PullbackComplement.of(arrow(two, two, ""), arrow(two, graph("a"), "b:a")))
                .hasMessageContaining("injective");
    }
}
