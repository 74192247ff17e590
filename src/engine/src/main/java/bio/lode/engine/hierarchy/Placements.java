package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleHomomorphism;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** A rule hierarchy laid over a hierarchy: its matches hold, and they commute with the typings. */
final class Placements {
    private final RuleHierarchy hierarchy;
    private final Map<Slot, Placement> placements = new LinkedHashMap<>();

    Placements(Diagram diagram, MatchedRules rules) {
        hierarchy = rules.hierarchy();
        hierarchy.rules().forEach((id, rule) -> {
            if (!diagram.ids().contains(id)) {
                throw refusal("there is no graph " + id);
            }
            place(diagram.slot(id), rule, requireNonNull(rules.matches().get(id)));
        });
        for (Typing typing : hierarchy.homomorphisms().keySet()) {
            if (diagram.slot(typing.graph()).typings.get(typing.type()) == null) {
                throw refusal("the hierarchy lacks " + typing);
            }
        }
        placements.keySet().forEach(slot -> slot.typings.values().forEach(this::requireCommuting));
    }

    static HierarchyException refusal(String obstacle) {
        return new HierarchyException(HierarchyException.Reason.NOT_APPLICABLE, obstacle);
    }

    private void place(Slot slot, Rule rule, Map<NodeId, NodeId> match) {
        try {
            placements.put(slot, Placement.of(slot, rule, match::get));
        } catch (IllegalArgumentException fault) {
            throw refusal("the rule for %s does not match: %s".formatted(slot.id, fault.getMessage()));
        }
    }

    private void requireCommuting(Link typing) {
        Homomorphism left = along(typing).left();
        Homomorphism below = in(typing.target).match();
        in(typing.source).match().asMap().forEach((patternNode, node) -> {
            NodeId expected = below.apply(left.apply(patternNode));
            if (!typing.typeOf(node).equals(expected)) {
                throw refusal("%s of %s is not typed by %s in %s, as the rules expect"
                        .formatted(node, typing.source.id, expected, typing.target.id));
            }
        });
    }

    Collection<Placement> all() {
        return placements.values();
    }

    Placement in(Slot slot) {
        Placement placement = placements.get(slot);
        return placement == null ? Placement.of(slot, Rule.EMPTY, node -> null) : placement;
    }

    /** For a typing of a graph that has a rule. */
    RuleHomomorphism along(Link link) {
        Typing typing = new Typing(link.source.id, link.target.id);
        RuleHomomorphism homomorphism = hierarchy.homomorphisms().get(typing);
        if (homomorphism == null) {
            throw refusal("there is no rule homomorphism for " + typing);
        }
        return homomorphism;
    }
}
