package bio.lode.engine.hierarchy;

import static bio.lode.engine.Notation.arrow;
import static bio.lode.engine.Notation.assertIsomorphic;
import static bio.lode.engine.Notation.assertSame;
import static bio.lode.engine.Notation.graph;
import static bio.lode.engine.Notation.map;
import static bio.lode.engine.Notation.node;
import static bio.lode.engine.Notation.nodes;
import static bio.lode.engine.hierarchy.Fixture.A;
import static bio.lode.engine.hierarchy.Fixture.G;
import static bio.lode.engine.hierarchy.Fixture.T;
import static bio.lode.engine.hierarchy.Fixture.rule;
import static bio.lode.engine.hierarchy.Propagation.canonical;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.graph.PatternMatcher;
import bio.lode.engine.rule.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The listings of thesis 2.3, said with this engine. */
class ThesisLibraryTest {
    private static Fixture people() {
        return new Fixture()
                .graph(T, "Person>City Person>Person")
                .graph(G, "Alice>Bob Alice>Lyon Bob>Paris")
                .typing(G, T, "Alice:Person Bob:Person Lyon:City Paris:City");
    }

    private static Rule declaredRule() {
        Graph preserved = graph("1>2 1_clone>2 3");
        return new Rule(
                arrow(preserved, graph("1>2 2>3"), "1_clone:1"),
                arrow(preserved, graph("1>2 1_clone>2 3 new_node>1"), ""));
    }

    @Test
    void aClonedNodeHasTheEdgesOfItsOriginal_example_2_3_1() {
        Fixture fixture = new Fixture().graph(G, "a>b b>c");
        NodeId clone = fixture.rewrite(G, rule("a").cloneNode("a", "a_clone")).imageOf(node("a_clone"));
        assertSame(fixture.hierarchy.graph(G), "a>b b>c " + clone + ">b");
    }

    @Test
    void anAttributeCanBeAnInterval_example_2_3_2() {
        Graph graph = Graph.builder()
                .node("a", Attributes.of("name", "Bob").with("age", ValueSet.interval(18, Long.MAX_VALUE)))
                .nodes("b")
                .node("b", Attributes.of("name", "Alice").with("age", ValueSet.of(19)))
                .edge(node("a"), node("b"), Attributes.of("type", "friends"))
                .build();
        assertThat(graph.nodesWith("age", Value.of(19))).containsExactly(node("a"), node("b"));
        assertThat(graph.nodesWith("age", Value.of(90))).containsExactly(node("a"));
        assertThat(graph.nodesWith("age", Value.of(17))).isEmpty();
    }

    @Test
    void aDeclaredRuleEqualsOneBuiltFromOperations_examples_2_3_3_and_2_3_4() {
        assertThat(rule("1>2 2>3")
                        .cloneNode("1", "1_clone")
                        .removeEdge("2", "3")
                        .addNode("new_node")
                        .addEdge("new_node", "1")
                        .build())
                .isEqualTo(declaredRule());
    }

    @Test
    void aRuleIsAppliedAtAMatchThatWasSearchedFor_example_2_3_5() {
        Rule rule = declaredRule();
        List<Homomorphism> matches = new PatternMatcher(rule.left(), graph("a>b b>c")).all();
        assertThat(matches).hasSize(1);
        assertIsomorphic(rule.applyTo(matches.get(0)).result(), "a>b clone>b c new>a");
    }

    @Test
    void aGraphIsTypedByAnother_example_2_3_6() {
        Hierarchy hierarchy = people().hierarchy;
        assertThat(hierarchy.instances(G, T, node("City"))).containsExactly(node("Lyon"), node("Paris"));
        assertThat(hierarchy.faults()).isEmpty();
    }

    @Test
    void anAddedNodeTakesAnExistingType_example_2_3_7() {
        Fixture fixture = people();
        Rule rule = rule("x>y").addNode("Eric").addEdge("Eric", "x").build();
        fixture.hierarchy.rewrite(
                G,
                rule,
                arrow(rule.left(), fixture.hierarchy.graph(G), "x:Alice y:Bob"),
                canonical().typing(T, map("Eric:Person")).keepingNames());
        assertSame(fixture.hierarchy.graph(G), "Alice>Bob Alice>Lyon Bob>Paris Eric>Alice");
        assertSame(fixture.hierarchy.graph(T), "Person>City Person>Person");
        assertThat(fixture.hierarchy.typeOf(G, node("Eric"), T)).isEqualTo(node("Person"));
    }

    @Test
    void aRelationJoinsPeopleToTheirAccountsAndFollowsAMerge_example_2_3_9() {
        Fixture fixture = people().graph(A, "alice93 a.dubuffet bob.evans");
        map("alice93:Alice a.dubuffet:Alice bob.evans:Bob")
                .forEach((account, person) -> fixture.hierarchy.relate(G, person, A, account));
        assertThat(fixture.hierarchy.related(G, node("Alice"), A)).hasSameElementsAs(nodes("alice93 a.dubuffet"));
        fixture.rewrite(G, rule("Alice Bob").mergeNodes("Alice", "Bob"));
        assertThat(fixture.hierarchy.related(A, node("bob.evans"), G)).containsExactly(node("Alice"));
    }
}
