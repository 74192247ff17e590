package bio.lode.engine.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.Notation;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleBuilder;

/** A hierarchy that tests write in {@link Notation}. */
final class Fixture {
    static final GraphId A = GraphId.of("A");
    static final GraphId B = GraphId.of("B");
    static final GraphId G = GraphId.of("G");
    static final GraphId T = GraphId.of("T");
    static final GraphId U = GraphId.of("U");

    final Hierarchy hierarchy = new Hierarchy();

    Fixture graph(GraphId id, String content) {
        hierarchy.addGraph(id, Notation.graph(content));
        return this;
    }

    Fixture typing(GraphId graph, GraphId type, String map) {
        hierarchy.addTyping(graph, type, Notation.arrow(hierarchy.graph(graph), hierarchy.graph(type), map));
        return this;
    }

    /** The rule's nodes match the graph's nodes of the same name. */
    Rewrite rewrite(GraphId graph, RuleBuilder builder, Propagation propagation) {
        Rule rule = builder.build();
        return hierarchy.rewrite(graph, rule, Homomorphism.inclusion(rule.left(), hierarchy.graph(graph)), propagation);
    }

    Rewrite rewrite(GraphId graph, RuleBuilder builder) {
        return rewrite(graph, builder, Propagation.canonical());
    }

    static RuleBuilder rule(String pattern) {
        return Rule.matching(Notation.graph(pattern));
    }

    void assertIsLike(Fixture expected) {
        State.of(expected.hierarchy).assertIsLike(hierarchy);
    }

    void assertRefused(Reason reason, Runnable change) {
        assertRefused(hierarchy, reason, change);
    }

    static void assertRefused(Hierarchy hierarchy, Reason reason, Runnable change) {
        State before = State.of(hierarchy);
        assertThatThrownBy(change::run)
                .isInstanceOfSatisfying(
                        HierarchyException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason));
        before.assertIsStateOf(hierarchy);
    }

    void assertInvalid(String message, Runnable change) {
        State before = State.of(hierarchy);
        assertThatThrownBy(change::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        before.assertIsStateOf(hierarchy);
    }
}
