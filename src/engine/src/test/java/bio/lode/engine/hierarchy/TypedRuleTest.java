package bio.lode.engine.hierarchy;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.assertIsomorphic;
import static bio.lode.engine.Notation.assertSame;
import static bio.lode.engine.Notation.map;
import static bio.lode.engine.Notation.node;
import static bio.lode.engine.hierarchy.Fixture.G;
import static bio.lode.engine.hierarchy.Fixture.T;
import static bio.lode.engine.hierarchy.Fixture.rule;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypedRuleTest {
    private final Fixture fixture = new Fixture()
            .graph(T, "Person>City Person>Person")
            .graph(G, "Alice>Bob Alice>Lyon Bob>Paris")
            .typing(G, T, "Alice:Person Bob:Person Lyon:City Paris:City");
    private final Hierarchy hierarchy = fixture.hierarchy;

    private TypedRule add(RuleBuilder builder, String leftTypes, String rightTypes) {
        Rule rule = builder.build();
        TypedRule typed = TypedRule.add(hierarchy, GraphId.of("R"), rule, Attributes.NONE);
        typed.addTyping(
                hierarchy,
                T,
                arrow(rule.left(), hierarchy.graph(T), leftTypes),
                arrow(rule.right(), hierarchy.graph(T), rightTypes));
        return typed;
    }

    @Test
    void aRuleIsMatchedByItsTypes_example_2_3_10() {
        TypedRule mutual = add(rule("x>y").addEdge("y", "x"), "x:Person y:Person", "x:Person y:Person");

        List<Homomorphism> matches = mutual.matcher(hierarchy, G).all();

        assertThat(matches).extracting(Homomorphism::asMap).containsExactly(map("x:Alice y:Bob"));
        Homomorphism mistyped = arrow(matches.get(0).source(), hierarchy.graph(G), "x:Alice y:Lyon");
        fixture.assertInvalid("lacks the types", () -> mutual.apply(hierarchy, G, mistyped));
        fixture.assertInvalid("types the rule R, but not T", () -> mutual.matcher(hierarchy, T));
        mutual.apply(hierarchy, G, matches.get(0));
        assertSame(hierarchy.graph(G), "Alice>Bob Bob>Alice Alice>Lyon Bob>Paris");
    }

    @Test
    void whatItAddsHasTheTypesOfItsRightHandSide() {
        TypedRule move = add(rule("x").addNode("c").addEdge("x", "c"), "x:Person", "x:Person c:City");

        Rewrite rewrite =
                move.apply(hierarchy, G, move.matcher(hierarchy, G).first().orElseThrow());

        assertThat(hierarchy.typeOf(G, rewrite.imageOf(node("c")), T)).isEqualTo(node("City"));
        assertSame(hierarchy.graph(T), "Person>City Person>Person");
    }

    @Test
    void itFollowsClonesDeletionsAndMergesOfItsTypes() {
        TypedRule move = add(rule("x").addNode("c").addEdge("x", "c"), "x:Person", "x:Person c:City");

        NodeId town = fixture.rewrite(T, rule("City").cloneNode("City", "Town")).imageOf(node("Town"));
        assertIsomorphic(move.rule(hierarchy).right(), "x>c x>t");
        fixture.rewrite(T, rule("City").removeNode("City"));
        assertIsomorphic(move.rule(hierarchy).right(), "x>t");
        fixture.rewrite(T, rule("Person " + town).mergeNodes("Person", town.name()));

        assertThat(move.matcher(hierarchy, G).all()).hasSize(4);
        assertThat(hierarchy.faults()).isEmpty();
    }

    @Test
    void itsSidesMustAgreeOnTheInterface() {
        Rule rule = rule("x").build();
        TypedRule typed = TypedRule.add(hierarchy, GraphId.of("R"), rule, Attributes.NONE);
        Graph types = hierarchy.graph(T);

        fixture.assertRefused(
                HierarchyException.Reason.NOT_COMMUTING,
                () -> typed.addTyping(
                        hierarchy, T, arrow(rule.left(), types, "x:Person"), arrow(rule.right(), types, "x:City")));
    }

    @Test
    void itIsPartOfTheHierarchyUntilItIsRemoved() {
        State before = State.of(hierarchy);
        TypedRule typed = add(rule("x"), "x:City", "x:City");

        assertThat(TypedRule.allIn(hierarchy.copyOf(hierarchy.graphs()))).containsExactly(typed);
        typed.remove(hierarchy);
        before.assertIsStateOf(hierarchy);
    }
}
