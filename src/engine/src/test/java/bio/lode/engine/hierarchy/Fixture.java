package bio.lode.engine.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.Notation;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleBuilder;

/** A hierarchy that tests write in {@link Notation}. */
public final class Fixture {
    public static final GraphId A = GraphId.of("A");
    public static final GraphId B = GraphId.of("B");
    public static final GraphId G = GraphId.of("G");
    public static final GraphId T = GraphId.of("T");
    public static final GraphId U = GraphId.of("U");

    public final Hierarchy hierarchy = new Hierarchy();

    public Fixture graph(GraphId id, String content) {
        hierarchy.addGraph(id, Notation.graph(content));
        return this;
    }

    public Fixture typing(GraphId graph, GraphId type, String map) {
        hierarchy.addTyping(graph, type, Notation.arrow(hierarchy.graph(graph), hierarchy.graph(type), map));
        return this;
    }

    /** The rule's nodes match the graph's nodes of the same name. */
    public Rewrite rewrite(GraphId graph, RuleBuilder builder, Propagation propagation) {
        Rule rule = builder.build();
        return hierarchy.rewrite(graph, rule, Homomorphism.inclusion(rule.left(), hierarchy.graph(graph)), propagation);
    }

    public Rewrite rewrite(GraphId graph, RuleBuilder builder) {
        return rewrite(graph, builder, Propagation.canonical());
    }

    public static RuleBuilder rule(String pattern) {
        return Rule.matching(Notation.graph(pattern));
    }

    public void assertIsLike(Fixture expected) {
        State.of(expected.hierarchy).assertIsLike(hierarchy);
    }

    public void assertRefused(Reason reason, Runnable change) {
        assertRefused(hierarchy, reason, change);
    }

    public static void assertRefused(Hierarchy hierarchy, Reason reason, Runnable change) {
        State before = State.of(hierarchy);
        assertThatThrownBy(change::run)
                .isInstanceOfSatisfying(
                        HierarchyException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason));
        before.assertIsStateOf(hierarchy);
    }

    public void assertInvalid(String message, Runnable change) {
        State before = State.of(hierarchy);
        assertThatThrownBy(change::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        before.assertIsStateOf(hierarchy);
    }
}
