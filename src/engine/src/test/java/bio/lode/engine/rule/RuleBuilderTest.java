package bio.lode.engine.rule;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.assertIsomorphic;
import static bio.lode.engine.Notation.assertSame;
import static bio.lode.engine.Notation.attributes;
import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class RuleBuilderTest {
    private final RuleBuilder builder = Rule.matching(graph("a[k=x,y] b[m=z] a>b[k=x,y]"));

    @Test
    void aRuleWithoutOperationsChangesNothing() {
        Rule rule = builder.build();
        assertThat(rule.restrictive().isIsomorphism()).isTrue();
        assertThat(rule.expansive().isIsomorphism()).isTrue();
    }

    @Test
    void aCloneHasTheAttributesAndEdgesOfItsOriginal() {
        Rule rule =
                builder.cloneNode("a", "c").cloneNode("c", "d").removeNode("c").build();
        assertSame(rule.preserved(), "a[k=x,y] d[k=x,y] b[m=z] a>b[k=x,y] d>b[k=x,y]");
        assertThat(rule.restrictive().preimage(node("a"))).containsExactly(node("a"), node("d"));
    }

    @Test
    void cloningALoopJoinsBothNodesInEveryWay() {
        assertSame(Rule.matching(graph("a>a")).cloneNode("a", "b").build().preserved(), "a>a a>b b>a b>b");
    }

    @Test
    void removalsShowInTheInterfaceAndAdditionsOnTheRight() {
        Rule rule = builder.removeAttributes("a", attributes("k=x"))
                .removeEdgeAttributes("a", "b", attributes("k=y"))
                .addAttributes("b", attributes("m=w"))
                .addEdge("a", "b", attributes("m=v"))
                .addNode("c", attributes("k=u"))
                .addEdge("c", "c")
                .build();
        assertSame(rule.left(), "a[k=x,y] b[m=z] a>b[k=x,y]");
        assertSame(rule.preserved(), "a[k=y] b[m=z] a>b[k=x]");
        assertSame(rule.right(), "a[k=y] b[m=z,w] a>b[k=x;m=v] c[k=u] c>c");
    }

    @Test
    void aMergeUnitesAttributesAndTurnsAnEdgeIntoALoop() {
        Rule rule =
                builder.mergeNodes("b", "a").addNode("c").mergeNodes("c", "b").build();
        assertSame(rule.right(), "c[k=x,y;m=z] c>c[k=x,y]");
        assertThat(rule.expansive().preimage(node("c"))).containsExactly(node("a"), node("b"));
    }

    @Test
    void aNodeThatIsRemovedAndAddedAgainIsANewNode() {
        Rule rule = Rule.matching(graph("a")).removeNode("a").addNode("a").build();
        assertIsomorphic(
                rule.applyTo(arrow(rule.left(), graph("a[k=x] a>b"), "")).result(), "a b");
    }

    @Test
    void aBuiltRuleIsUntouchedByLaterOperations() {
        Rule first = builder.removeNode("a").build();
        builder.addNode("c");
        assertSame(first.right(), "b[m=z]");
    }

    @Test
    void restrictionsMustComeFirst() {
        builder.addNode("c");
        assertThatThrownBy(() -> builder.removeNode("a")).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> builder.cloneNode("a", "d")).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anOperationThatDoesNotFitThePatternIsRefused() {
        assertThatThrownBy(() -> builder.removeNode("c")).hasMessage("the rule has no node c");
        assertThatThrownBy(() -> builder.removeEdge("b", "a")).hasMessage("the rule has no edge b -> a");
        assertThatThrownBy(() -> builder.cloneNode("a", "b")).hasMessage("the rule already has a node b");
        assertThatThrownBy(() -> builder.removeAttributes("a", attributes("k=z")))
                .hasMessageContaining("lacks {k: {z}}");
        assertThatThrownBy(() -> builder.mergeNodes("a", "a")).hasMessageContaining("itself");
    }

    @Test
    void theArrowsOfARuleMustShareTheirSource() {
        assertThatThrownBy(() -> new Rule(arrow(graph("a"), graph("a"), ""), arrow(graph("b"), graph("b"), "")))
                .hasMessageContaining("same interface");
    }
}
