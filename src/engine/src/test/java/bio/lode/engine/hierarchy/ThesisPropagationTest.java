package bio.lode.engine.hierarchy;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.assertIsomorphic;
import static bio.lode.engine.Notation.assertSame;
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

import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The worked examples of thesis 2.1 and 2.2, rebuilt from their prose. */
class ThesisPropagationTest {
    private static final Map<NodeId, Set<NodeId>> ONE_WHITE_TWO_BLACK =
            Map.of(node("1"), nodes("white"), node("2"), nodes("black"));

    private static RuleBuilder split(RuleBuilder rule, String node, String one, String other) {
        return rule.cloneNode(node, one).cloneNode(node, other).removeNode(node);
    }

    private static RuleBuilder splitSquareAndRemoveCircle() {
        return split(rule("square circle"), "square", "white", "black").removeNode("circle");
    }

    private static Fixture threeSquares() {
        return new Fixture()
                .graph(T, "square circle")
                .graph(G, "1 2 3 c")
                .typing(G, T, "1:square 2:square 3:square c:circle");
    }

    @Test
    void aRuleDeletesAndClonesThenMergesAndAdds_figure_2_1() {
        Fixture fixture =
                new Fixture().graph(G, "filled>circle circle>triangle triangle>square x>filled x>circle square>y");
        RuleBuilder builder = rule("filled>circle circle>triangle square")
                .removeNode("filled")
                .cloneNode("circle", "clone")
                .mergeNodes("triangle", "square")
                .addNode("diamond")
                .addEdge("diamond", "triangle");
        Rule rule = builder.build();
        Rule.Derivation pure = rule.applyTo(arrow(rule.left(), fixture.hierarchy.graph(G), ""));
        assertIsomorphic(pure.restriction().graph(), "x>c x>d c>triangle d>triangle triangle>square square>y");
        String result = "x>c x>d c>merged d>merged merged>merged merged>y diamond>merged";
        assertIsomorphic(pure.result(), result);
        fixture.rewrite(G, builder);
        assertIsomorphic(fixture.hierarchy.graph(G), result);
    }

    @Test
    void instancesAreRetypedByTheirCloneAndDeletedWithTheirType_example_2_2_1() {
        Fixture fixture = new Fixture()
                .graph(T, "square circle")
                .graph(G, "1 2 c d")
                .typing(G, T, "1:square 2:square c:circle d:circle");
        Rewrite rewrite =
                fixture.rewrite(T, splitSquareAndRemoveCircle(), canonical().keeping(G, ONE_WHITE_TWO_BLACK));
        assertSame(fixture.hierarchy.graph(G), "1 2");
        assertThat(fixture.hierarchy.typeOf(G, node("1"), T)).isEqualTo(rewrite.imageOf(node("white")));
        assertThat(fixture.hierarchy.typeOf(G, node("2"), T)).isEqualTo(rewrite.imageOf(node("black")));
    }

    @Test
    void aCloneIsStrictOnlyIfEveryInstanceIsRetyped_example_2_2_2() {
        Fixture fixture = threeSquares();
        RuleBuilder clone = split(rule("square"), "square", "white", "black");
        fixture.assertRefused(
                Reason.NOT_STRICT,
                () -> fixture.rewrite(
                        T, clone, canonical().keeping(G, ONE_WHITE_TWO_BLACK).strict()));
        Map<NodeId, Set<NodeId>> all = new HashMap<>(ONE_WHITE_TWO_BLACK);
        all.put(node("3"), nodes("black"));
        fixture.rewrite(T, clone, canonical().keeping(G, all).strict());
        assertSame(fixture.hierarchy.graph(G), "1 2 3 c");
    }

    @Test
    void theCleanUpLeavesBothClonesOfAnUndecidedInstance_example_2_2_3() {
        Fixture fixture = threeSquares();
        fixture.rewrite(T, splitSquareAndRemoveCircle(), canonical().keeping(G, ONE_WHITE_TWO_BLACK));
        fixture.assertIsLike(new Fixture().graph(T, "w b").graph(G, "1 2 3w 3b").typing(G, T, "1:w 2:b 3w:w 3b:b"));
    }

    private static Fixture twoCircles() {
        return new Fixture()
                .graph(T, "white black square")
                .graph(G, "white black other")
                .typing(G, T, "other:black");
    }

    private static RuleBuilder mergeCircles() {
        return rule("white black").mergeNodes("white", "black");
    }

    @Test
    void aMergeOfInstancesMergesTheirTypes_example_2_2_4() {
        Fixture fixture = twoCircles();
        fixture.rewrite(G, mergeCircles().addNode("new"), canonical().typing(T, map("new:square")));
        fixture.assertIsLike(new Fixture()
                .graph(T, "circle square")
                .graph(G, "circle other square")
                .typing(G, T, "other:circle"));
    }

    @Test
    void addedNodesCanShareANewType_example_2_2_5() {
        Fixture fixture = twoCircles();
        fixture.rewrite(G, mergeCircles().addNode("1").addNode("2"), canonical().typing(T, map("1:filled 2:filled")));
        fixture.assertIsLike(new Fixture()
                .graph(T, "circle square filled")
                .graph(G, "circle other 1 2")
                .typing(G, T, "other:circle 1:filled 2:filled"));
        assertThat(fixture.hierarchy.instances(G, T, node("filled"))).hasSize(2);
    }

    @Test
    void aRelationControlsBackwardPropagation_example_2_2_6() {
        Fixture fixture = new Fixture()
                .graph(T, "circle>square")
                .graph(G, "blackCircle>blackSquare whiteCircle>whiteSquare")
                .typing(G, T, "blackCircle:circle whiteCircle:circle blackSquare:square whiteSquare:square");
        fixture.rewrite(
                T,
                split(split(rule("circle>square"), "circle", "left", "right"), "square", "upper", "lower"),
                canonical()
                        .keeping(
                                G,
                                Map.of(
                                        node("blackCircle"),
                                        nodes("left"),
                                        node("whiteCircle"),
                                        nodes("right"),
                                        node("blackSquare"),
                                        nodes("upper"))));
        fixture.assertIsLike(new Fixture()
                .graph(T, "left>upper left>lower right>upper right>lower")
                .graph(G, "left>black right>upper right>lower")
                .typing(G, T, "black:upper"));
    }

    @Test
    void aRelationControlsForwardPropagation_example_2_2_7() {
        Fixture fixture = twoCircles();
        fixture.rewrite(
                G,
                mergeCircles().addNode("box").addNode("triangle").addEdge("box", "triangle"),
                canonical().typing(T, map("box:square")));
        fixture.assertIsLike(new Fixture()
                .graph(T, "circle square>triangle")
                .graph(G, "circle other square>triangle")
                .typing(G, T, "other:circle"));
    }

    @Test
    void backwardPropagationsComposeOnlyIfInstancesFollowTheirTypes_example_2_2_8() {
        Fixture fixture = new Fixture()
                .graph(T, "circle")
                .graph(B, "white black")
                .typing(B, T, "white:circle black:circle")
                .graph(A, "white black")
                .typing(A, B, "")
                .typing(A, T, "white:circle black:circle");
        RuleBuilder rule = split(rule("circle"), "circle", "left", "right");
        Map<NodeId, Set<NodeId>> straight = Map.of(node("white"), nodes("left"), node("black"), nodes("right"));
        Map<NodeId, Set<NodeId>> crossed = Map.of(node("white"), nodes("right"), node("black"), nodes("left"));
        fixture.assertRefused(
                Reason.NOT_COMPOSABLE,
                () -> fixture.rewrite(T, rule, canonical().keeping(A, straight).keeping(B, crossed)));
        fixture.rewrite(T, rule, canonical().keeping(A, straight).keeping(B, straight));
        fixture.assertIsLike(new Fixture()
                .graph(T, "l r")
                .graph(B, "l r")
                .graph(A, "l r")
                .typing(B, T, "")
                .typing(A, B, "")
                .typing(A, T, ""));
    }

    @Test
    void forwardPropagationsComposeOnlyIfAnOldTypeKeepsItsTypes_example_2_2_9() {
        Fixture fixture = new Fixture()
                .graph(U, "square")
                .graph(T, "square")
                .graph(G, "")
                .typing(T, U, "")
                .typing(G, T, "")
                .typing(G, U, "");
        RuleBuilder rule = rule("").addNode("black");
        fixture.assertRefused(
                Reason.NOT_COMPOSABLE,
                () -> fixture.rewrite(
                        G, rule, canonical().typing(T, map("black:square")).typing(U, map("black:new"))));
        fixture.rewrite(G, rule, canonical().typing(U, map("black:square")));
        fixture.assertIsLike(new Fixture()
                .graph(U, "square")
                .graph(T, "square black")
                .graph(G, "black")
                .typing(T, U, "black:square")
                .typing(G, T, "")
                .typing(G, U, "black:square"));
    }
}
