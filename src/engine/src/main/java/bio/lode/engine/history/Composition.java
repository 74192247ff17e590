package bio.lode.engine.history;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.category.Pullback;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleHomomorphism;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Two consecutive rewrites as one rule (diagram 2.22). The first must be reversible.
 *
 * <p>H is the union of R1 and L2 over their overlap, and undoing the first rule on H gives L. The thesis now applies the
 * second rule to H. That is wrong if the first clones a node: L can then have an edge of which H shows only one copy, so
 * the composed rule would delete the others. Here the first rule is applied to L again, and the second to that result.
 */
final class Composition {
    private final Homomorphism firstInUnion;
    private final Homomorphism secondInUnion;
    private final Rule secondRule;
    private final Extension undone;
    private final Extension first;
    private final Extension second;
    private final Pullback shared;
    private final Rule rule;

    /** The two maps say where R1 and L2 lie in the graph between the rewrites. */
    Composition(Rule firstRule, Map<NodeId, NodeId> instance, Rule secondRule, Map<NodeId, NodeId> match) {
        this.secondRule = secondRule;
        Graph union = Graph.builder()
                .image(firstRule.right(), node -> requireNonNull(instance.get(node)))
                .image(secondRule.left(), node -> requireNonNull(match.get(node)))
                .build();
        firstInUnion = Homomorphism.of(firstRule.right(), union, instance::get);
        secondInUnion = Homomorphism.of(secondRule.left(), union, match::get);
        undone = Extension.of(firstRule.reverse(), firstInUnion);
        first = Extension.of(firstRule, undone.derivation().instance());
        second = Extension.of(
                secondRule,
                Homomorphism.of(secondRule.left(), first.rule().right(), node -> redone(secondInUnion.apply(node))));
        shared = Pullback.of(first.rule().expansive(), second.rule().restrictive());
        rule = new Rule(
                shared.toB().then(first.rule().restrictive()),
                shared.toC().then(second.rule().expansive()));
    }

    private NodeId redone(NodeId inUnion) {
        List<NodeId> ofFirst = firstInUnion.preimage(inUnion);
        return ofFirst.isEmpty() ? first.carried(undone.carried(inUnion)) : first.imageOf(ofFirst.get(0));
    }

    Rule rule() {
        return rule;
    }

    /** Where L lies before the first rewrite, which left the ids outside its match as they were. */
    Map<NodeId, NodeId> match(Map<NodeId, NodeId> firstMatch) {
        return undone.mapRight(firstMatch::get, node -> node);
    }

    /** The ids that the nodes of R get from the two steps, as far as the second step's are known. */
    Map<NodeId, NodeId> ids(Map<NodeId, NodeId> secondIds) {
        Map<NodeId, NodeId> between = first.mapRight(firstInUnion::apply, node -> null);
        return second.mapRight(
                node -> secondIds.containsKey(node) ? secondIds.get(node) : inheritedId(node), between::get);
    }

    private @Nullable NodeId inheritedId(NodeId rightNode) {
        return secondRule.expansive().preimage(rightNode).stream()
                .map(secondRule.restrictive()::apply)
                .filter(node -> secondRule.restrictive().preimage(node).size() == 1)
                .map(secondInUnion::apply)
                .findFirst()
                .orElse(null);
    }

    /** The composite of the two steps' homomorphisms to the rules of a type (diagrams 2.122 to 2.130). */
    RuleHomomorphism homomorphismTo(Composition type, RuleHomomorphism ofFirst, RuleHomomorphism ofSecond) {
        Homomorphism unions = Homomorphism.of(firstInUnion.target(), type.firstInUnion.target(), node -> {
            List<NodeId> inFirst = firstInUnion.preimage(node);
            return inFirst.isEmpty()
                    ? type.secondInUnion.apply(
                            ofSecond.left().apply(secondInUnion.preimage(node).get(0)))
                    : type.firstInUnion.apply(ofFirst.right().apply(inFirst.get(0)));
        });
        Homomorphism left =
                undone.homomorphismTo(type.undone, ofFirst.reverse(), unions).right();
        RuleHomomorphism one = first.homomorphismTo(type.first, ofFirst, left);
        RuleHomomorphism two = second.homomorphismTo(type.second, ofSecond, one.right());
        Homomorphism preserved = type.shared.mediating(
                shared.toB().then(one.preserved()), shared.toC().then(two.preserved()));
        return new RuleHomomorphism(rule, type.rule, left, preserved, two.right());
    }
}
