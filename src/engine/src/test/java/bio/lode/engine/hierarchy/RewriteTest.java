package bio.lode.engine.hierarchy;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.assertIsomorphic;
import static bio.lode.engine.Notation.assertSame;
import static bio.lode.engine.Notation.attributes;
import static bio.lode.engine.Notation.map;
import static bio.lode.engine.Notation.node;
import static bio.lode.engine.Notation.nodes;
import static bio.lode.engine.hierarchy.Fixture.A;
import static bio.lode.engine.hierarchy.Fixture.B;
import static bio.lode.engine.hierarchy.Fixture.G;
import static bio.lode.engine.hierarchy.Fixture.T;
import static bio.lode.engine.hierarchy.Fixture.U;
import static bio.lode.engine.hierarchy.Fixture.rule;
import static bio.lode.engine.hierarchy.Propagation.canonical;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleBuilder;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the comparison up to isomorphism cannot see: ids, reports and the refusal of bad arguments. */
class RewriteTest {
    private final Fixture fixture = new Fixture()
            .graph(T, "s>t s[k=x,y]")
            .graph(G, "c a>b a[k=x,y]")
            .typing(G, T, "a:s b:t c:t")
            .graph(A, "i>j")
            .typing(A, G, "i:a j:b");
    private final Hierarchy hierarchy = fixture.hierarchy;

    @Test
    void aRuleThatChangesNothingYieldsAnEmptyDelta() {
        assertThat(fixture.rewrite(G, rule("a>b").addEdge("a", "b"), canonical().strict())
                        .delta()
                        .isEmpty())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"a, b, s", "b, a, t"})
    void theNodeThatAMergeKeepsKeepsItsIdAndSoDoesItsType(String kept, String absorbed, String type) {
        Rewrite rewrite = fixture.rewrite(G, rule("c a b").mergeNodes(kept, absorbed));
        assertThat(rewrite.imageOf(node(kept))).isEqualTo(node(kept));
        assertThat(hierarchy.graph(T).nodes()).containsExactly(node(type));
    }

    @Test
    void theOriginalOfACloneKeepsItsIdAndTheRewriteReportsTheCopies() {
        Rewrite rewrite = fixture.rewrite(G, rule("a b").cloneNode("a", "copy").removeNode("b"));
        Map<NodeId, NodeId> copies = rewrite.copiesOf(A, node("i"));
        assertThat(copies).hasSize(2).containsEntry(node("a"), node("i"));
        assertThat(hierarchy.typeOf(A, copies.get(node("copy")), G)).isEqualTo(rewrite.imageOf(node("copy")));
        assertThat(rewrite.copiesOf(A, node("j"))).isEmpty();
        assertThat(rewrite.copiesOf(G, node("c"))).isNull();
    }

    @Test
    void addedNodesGetFreshIdsUnlessTheyKeepTheirNames() {
        assertThat(fixture.rewrite(G, rule("").addNode("a")).imageOf(node("a"))).isNotIn(nodes("a b c"));
        assertThat(fixture.rewrite(G, rule("").addNode("d"), canonical().keepingNames())
                        .imageOf(node("d")))
                .isEqualTo(node("d"));
        fixture.assertInvalid(
                "already has a node a",
                () -> fixture.rewrite(
                        G, rule("b").removeNode("b").addNode("a"), canonical().keepingNames()));
    }

    @Test
    void aMatchMustBeInjectiveAndStillHold() {
        Rule two = rule("p q").build();
        fixture.assertInvalid(
                "injective", () -> hierarchy.rewrite(G, two, arrow(two.left(), hierarchy.graph(G), "p:a q:a")));
        Homomorphism stale = arrow(two.left(), hierarchy.graph(G), "p:a q:b");
        fixture.rewrite(G, rule("b").removeNode("b"));
        fixture.assertInvalid("lacks", () -> hierarchy.rewrite(G, two, stale));
    }

    @Test
    void aControlMustNameGraphsAndNodesThatTheRewriteReaches() {
        RuleBuilder rule = rule("a").cloneNode("a", "copy").addNode("new");
        fixture.assertInvalid(
                "no descendant", () -> fixture.rewrite(G, rule, canonical().typing(A, map("new:i"))));
        fixture.assertInvalid(
                "no node other", () -> fixture.rewrite(G, rule, canonical().typing(T, map("other:s"))));
        fixture.assertInvalid(
                "no ancestor", () -> fixture.rewrite(G, rule, canonical().keeping(T, Map.of(node("s"), nodes("a")))));
        fixture.assertInvalid(
                "no instance", () -> fixture.rewrite(G, rule, canonical().keeping(A, Map.of(node("j"), nodes("a")))));
        fixture.assertInvalid("already", () -> canonical().typing(T, map("")).typing(T, map("")));
    }

    @Test
    void aControlIsDetachedFromTheSetsThatItWasGiven() {
        Set<NodeId> chosen = new HashSet<>(nodes("a"));
        Propagation propagation = canonical().keeping(A, Map.of(node("i"), chosen));
        chosen.clear();
        fixture.rewrite(G, rule("a").cloneNode("a", "copy"), propagation);
        assertSame(hierarchy.graph(A), "i>j");
    }

    @Test
    void anInstanceWhoseTypesKeepDifferentClonesIsNotSilentlyDeleted() {
        fixture.graph(B, "i").typing(B, G, "i:a").graph(U, "i").typing(U, A, "").typing(U, B, "");
        RuleBuilder clone = rule("a").cloneNode("a", "copy");
        Propagation apart =
                canonical().keeping(A, Map.of(node("i"), nodes("a"))).keeping(B, Map.of(node("i"), nodes("copy")));
        fixture.assertRefused(Reason.NOT_COMPOSABLE, () -> fixture.rewrite(G, clone, apart));
        fixture.rewrite(G, clone, apart.keeping(U, Map.of(node("i"), nodes(""))));
        assertSame(hierarchy.graph(U), "");
    }

    @Test
    void theRewrittenGraphCanServeAsItsOwnPattern() {
        fixture.rewrite(
                G,
                Rule.matching(hierarchy.graph(G))
                        .cloneNode("a", "copy")
                        .removeAttributes("a", attributes("k=x"))
                        .removeAttributes("copy", attributes("k=x")));
        assertIsomorphic(hierarchy.graph(G), "a[k=y] copy[k=y] a>b copy>b c");
    }

    @Test
    void aValueCanBeTakenOutOfAnInfiniteSet() {
        Fixture typed = new Fixture();
        Attributes any = Attributes.of("k", ValueSet.universal());
        typed.hierarchy.addGraph(T, Graph.builder().node("t", any).build());
        typed.graph(G, "a[k=x,y]").typing(G, T, "a:t");
        Delta delta = typed.rewrite(T, rule("t[k=x]").removeAttributes("t", attributes("k=x")))
                .delta();
        assertSame(typed.hierarchy.graph(G), "a[k=y]");
        typed.assertRefused(
                Reason.NOT_STRICT,
                () -> typed.rewrite(
                        G,
                        rule("a").addAttributes("a", attributes("k=x")),
                        canonical().strict()));
        typed.hierarchy.apply(delta.inverse());
        assertThat(typed.hierarchy.graph(T).attributes(node("t"))).isEqualTo(any);
    }
}
