package bio.lode.engine.history;

import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleHomomorphism;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A rule applied to a pattern that holds its left-hand side. The lower span is a rule again, and has the same effect
 * wherever that larger pattern matches (diagrams 2.8, 2.10 and 2.114).
 *
 * <pre>
 *   L  &lt;---- P  ----&gt; R      original
 *   |        |        |
 *   v        v        v
 *   L' &lt;---- P' ----&gt; R'     rule
 * </pre>
 */
record Extension(Rule rule, Rule.Derivation derivation) {
    static Extension of(Rule original, Homomorphism embedding) {
        Rule.Derivation squares = original.applyTo(embedding);
        return new Extension(
                new Rule(squares.restriction().toD(), squares.expansion().fromB()), squares);
    }

    /** The node of R' for a node of R. */
    NodeId imageOf(NodeId rightNode) {
        return derivation.instance().apply(rightNode);
    }

    /** The node of R' for a node of L' that lies outside L. */
    NodeId carried(NodeId contextNode) {
        return rule.expansive().apply(soleCopy(contextNode));
    }

    private NodeId soleCopy(NodeId leftNode) {
        return rule.restrictive().preimage(leftNode).get(0);
    }

    /** A map out of R', from one for the nodes of R and one for those of L' outside L. Either may leave nodes out. */
    Map<NodeId, NodeId> mapRight(
            Function<NodeId, @Nullable NodeId> ofOriginal, Function<NodeId, @Nullable NodeId> ofContext) {
        Map<NodeId, NodeId> map = new LinkedHashMap<>();
        for (NodeId node : rule.right().nodes()) {
            List<NodeId> original = derivation.instance().preimage(node);
            NodeId image = original.isEmpty()
                    ? ofContext.apply(rule.restrictive()
                            .apply(rule.expansive().preimage(node).get(0)))
                    : ofOriginal.apply(original.get(0));
            if (image != null) {
                map.put(node, image);
            }
        }
        return map;
    }

    /** Extends a homomorphism of applicable rules, given the arrow between the larger patterns (diagram 2.115). */
    RuleHomomorphism homomorphismTo(Extension type, RuleHomomorphism original, Homomorphism left) {
        Homomorphism ownInterface = derivation.restriction().fromA();
        Homomorphism preserved = Homomorphism.of(rule.preserved(), type.rule.preserved(), node -> {
            List<NodeId> kept = ownInterface.preimage(node);
            return kept.isEmpty()
                    ? type.soleCopy(left.apply(rule.restrictive().apply(node)))
                    : type.derivation
                            .restriction()
                            .fromA()
                            .apply(original.preserved().apply(kept.get(0)));
        });
        Homomorphism right = derivation
                .expansion()
                .mediating(
                        preserved.then(type.rule.expansive()), original.right().then(type.derivation.instance()));
        return new RuleHomomorphism(rule, type.rule, left, preserved, right);
    }
}
