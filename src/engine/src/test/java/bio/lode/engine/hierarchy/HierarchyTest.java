package bio.lode.engine.hierarchy;

import static bio.lode.engine.Notation.attributes;
import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.map;
import static bio.lode.engine.Notation.node;
import static bio.lode.engine.hierarchy.Fixture.A;
import static bio.lode.engine.hierarchy.Fixture.B;
import static bio.lode.engine.hierarchy.Fixture.G;
import static bio.lode.engine.hierarchy.Fixture.T;
import static bio.lode.engine.hierarchy.Fixture.U;
import static bio.lode.engine.hierarchy.Fixture.rule;
import static bio.lode.engine.hierarchy.Propagation.canonical;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.PatternMatcher;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

class HierarchyTest {
    private final Fixture fixture = new Fixture()
            .graph(U, "u>u v")
            .graph(T, "s>t")
            .typing(T, U, "s:u t:u")
            .graph(G, "a>b")
            .typing(G, T, "a:s b:t");
    private final Hierarchy hierarchy = fixture.hierarchy;

    @Test
    void typingsCompose() {
        assertThat(hierarchy.typeOf(G, node("a"), U)).isEqualTo(node("u"));
        assertThat(hierarchy.typing(G, U)).isEqualTo(hierarchy.typing(G, T).then(hierarchy.typing(T, U)));
        assertThatThrownBy(() -> hierarchy.typing(U, G)).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void aTypingThatClosesACycleIsRefused() {
        fixture.graph(A, "x").graph(B, "x").typing(A, B, "");
        fixture.assertRefused(Reason.CYCLE, () -> fixture.typing(B, A, ""));
        fixture.assertRefused(Reason.CYCLE, () -> fixture.typing(A, A, ""));
    }

    @Test
    void aTypingThatDisagreesWithAnotherPathIsRefused() {
        fixture.graph(A, "x").typing(A, G, "x:a").graph(B, "y").typing(A, B, "x:y");
        fixture.assertRefused(Reason.NOT_COMMUTING, () -> fixture.typing(A, U, "x:v"));
        fixture.assertRefused(Reason.NOT_COMMUTING, () -> fixture.typing(B, T, "y:t"));
        fixture.typing(B, T, "y:s");
        assertThat(hierarchy.faults()).isEmpty();
    }

    @Test
    void aGraphOrATypingCannotBeAddedTwice() {
        fixture.assertInvalid("already", () -> fixture.graph(G, "x"));
        fixture.assertInvalid("already", () -> fixture.typing(G, T, "a:s b:t"));
    }

    @Test
    void aRelationIsSymmetricAndNeedsNodesOfTwoGraphs() {
        hierarchy.relate(G, node("a"), U, node("v"));
        hierarchy.relate(U, node("v"), G, node("b"));
        hierarchy.unrelate(U, node("v"), G, node("a"));
        assertThat(hierarchy.related(U, node("v"), G)).containsExactly(node("b"));
        assertThat(hierarchy.related(G, node("b"), U)).containsExactly(node("v"));
        fixture.assertInvalid("two graphs", () -> hierarchy.relate(G, node("a"), G, node("b")));
        fixture.assertInvalid("two graphs", () -> hierarchy.relate(G, node("a"), T, node("missing")));
    }

    @Test
    void aRemovedGraphTakesItsLinksAlongAndComesBackWithThem() {
        hierarchy.relate(G, node("a"), T, node("t"));
        State before = State.of(hierarchy);
        Delta removal = hierarchy.atomically(() -> hierarchy.removeGraph(T));
        assertThat(hierarchy.typesOf(G)).isEmpty();
        assertThat(hierarchy.relatedTo(G)).isEmpty();
        assertThat(hierarchy.users(U, node("u"))).isEmpty();
        hierarchy.apply(removal.inverse());
        before.assertIsStateOf(hierarchy);
    }

    @Test
    void theIndexOfGraphsFollowsEveryChange() {
        Value x = Value.of("x");
        hierarchy.setAttributes(G, attributes("k=x"));
        assertThat(hierarchy.graphsWith("k", x)).containsExactly(G);
        Delta delta = hierarchy.atomically(() -> {
            hierarchy.addGraph(A, Graph.EMPTY, attributes("k=x,y"));
            hierarchy.setAttributes(T, Attributes.of("k", ValueSet.universal()));
            hierarchy.removeGraph(G);
        });
        assertThat(hierarchy.graphsWith("k", x)).containsExactlyInAnyOrder(A, T);
        hierarchy.apply(delta.inverse());
        assertThat(hierarchy.graphsWith("k", x)).containsExactly(G);
    }

    @Test
    void workThatThrowsIsTakenBack() {
        fixture.assertInvalid(
                "changed my mind",
                () -> hierarchy.atomically(() -> {
                    fixture.rewrite(T, rule("s").cloneNode("s", "copy").addNode("new"));
                    hierarchy.removeGraph(U);
                    throw new IllegalArgumentException("changed my mind");
                }));
    }

    @Test
    void aRefusalInsideLargerWorkTakesBackOnlyItself() {
        Delta delta = hierarchy.atomically(() -> {
            fixture.graph(A, "");
            fixture.assertRefused(
                    Reason.NOT_STRICT,
                    () -> fixture.rewrite(
                            T, rule("s").removeNode("s"), canonical().strict()));
        });
        assertThat(delta.changes()).containsExactly(new Change.OfGraph(A, null, Attributes.NONE));
    }

    @Test
    void aDeltaThatDoesNotFitIsRefusedAsAWhole() {
        Delta added = fixture.rewrite(
                        G, rule("a").addNode("c").addEdge("a", "c"), canonical().keepingNames())
                .delta();
        fixture.assertRefused(Reason.CONFLICT, () -> hierarchy.apply(added));
        fixture.graph(A, "c").typing(A, G, "");
        fixture.assertRefused(Reason.CONFLICT, () -> hierarchy.apply(added.inverse()));
    }

    @Test
    void aLinkInADeltaMustJoinTwoGraphsTheWayItWasMade() {
        hierarchy.relate(G, node("a"), U, node("v"));
        hierarchy.unrelate(G, node("a"), U, node("v"));
        for (Change change : List.of(
                new Change.OfLink(Change.LinkKind.RELATION, U, G, false),
                new Change.OfLink(Change.LinkKind.RELATION, G, G, true))) {
            fixture.assertRefused(Reason.CONFLICT, () -> hierarchy.apply(new Delta(List.of(change))));
        }
    }

    @Test
    void faultsNamesWhatAForeignDeltaBroke() {
        hierarchy.apply(new Delta(List.of(new Change.OfEdge(T, node("s"), node("t"), Attributes.NONE, null))));
        assertThat(hierarchy.faults()).singleElement().asString().contains("the typing of G by T", "a -> b");
    }

    @Test
    void aCopyHoldsTheChosenGraphsAndLivesItsOwnLife() {
        hierarchy.setAttributes(G, attributes("k=x"));
        Hierarchy copy = hierarchy.view().copyOf(List.of(G, T, G));
        fixture.rewrite(T, rule("s").removeNode("s"));
        State.of(new Fixture().graph(T, "s>t").graph(G, "a>b").typing(G, T, "a:s b:t").hierarchy)
                .assertIsStateOf(copy);
        assertThat(copy.attributes(G)).isEqualTo(attributes("k=x"));
    }

    @Test
    void anAnchoredNodeMustStillHaveItsType() {
        PatternMatcher matcher = hierarchy.matcher(G, graph("p"), T, map("p:s"));
        assertThat(matcher.anchor(node("p"), node("b")).all()).isEmpty();
        assertThat(matcher.anchor(node("p"), node("a")).all()).hasSize(1);
    }

    @Test
    void attributesOfTypingsAndRelationsAreCopiedAndComeBackWithAnUndo() {
        Hierarchy hierarchy = new Fixture().graph(T, "t").graph(G, "a").typing(G, T, "a:t").hierarchy;
        hierarchy.setTypingAttributes(G, T, Attributes.of("desc", "old"));
        hierarchy.setTypingAttributes(G, T, Attributes.of("desc", "kinds"));
        hierarchy.setRelationAttributes(T, G, Attributes.of("desc", "examples"));

        hierarchy.apply(hierarchy.atomically(() -> hierarchy.removeGraph(G)).inverse());

        for (Hierarchy each : List.of(hierarchy, hierarchy.copyOf(hierarchy.graphs()))) {
            assertThat(each.typingAttributes(G, T)).isEqualTo(Attributes.of("desc", "kinds"));
            assertThat(each.relationAttributes(G, T)).isEqualTo(Attributes.of("desc", "examples"));
        }
    }
}
