package bio.lode.engine.hierarchy;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleHomomorphism;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A rule for each graph and a rule homomorphism for each typing, which commute (thesis 2.2.30). A graph that is not
 * listed has the empty rule, so a rule hierarchy is only as large as what it touches.
 */
public record RuleHierarchy(Map<GraphId, Rule> rules, Map<Typing, RuleHomomorphism> homomorphisms) {
    /** Throws {@link HierarchyException} if the homomorphisms form a cycle or do not commute. */
    public RuleHierarchy {
        rules = Collections.unmodifiableMap(new LinkedHashMap<>(rules));
        homomorphisms = Collections.unmodifiableMap(new LinkedHashMap<>(homomorphisms));
        for (Map.Entry<Typing, RuleHomomorphism> entry : homomorphisms.entrySet()) {
            Typing typing = entry.getKey();
            if (!entry.getValue().source().equals(rules.get(typing.graph()))
                    || !entry.getValue().target().equals(rules.get(typing.type()))) {
                throw new IllegalArgumentException("the homomorphism for " + typing + " does not join their rules");
            }
        }
        requireCommuting(rules, Rule::left, homomorphisms, RuleHomomorphism::left);
        requireCommuting(rules, Rule::preserved, homomorphisms, RuleHomomorphism::preserved);
        requireCommuting(rules, Rule::right, homomorphisms, RuleHomomorphism::right);
    }

    private static void requireCommuting(
            Map<GraphId, Rule> rules,
            Function<Rule, Graph> side,
            Map<Typing, RuleHomomorphism> homomorphisms,
            Function<RuleHomomorphism, Homomorphism> arrow) {
        Hierarchy sides = new Hierarchy();
        rules.forEach((id, rule) -> sides.addGraph(id, side.apply(rule)));
        homomorphisms.forEach((typing, each) -> sides.addTyping(typing.graph(), typing.type(), arrow.apply(each)));
    }

    /** Definition 2.2.34. */
    public RuleHierarchy reverse() {
        Map<GraphId, Rule> reversedRules = new LinkedHashMap<>();
        rules.forEach((id, rule) -> reversedRules.put(id, rule.reverse()));
        Map<Typing, RuleHomomorphism> reversed = new LinkedHashMap<>();
        homomorphisms.forEach((typing, each) -> reversed.put(typing, each.reverse()));
        return new RuleHierarchy(reversedRules, reversed);
    }
}
