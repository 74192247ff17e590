package bio.lode.kappa.script;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.graph.NodeId;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A script's rules. Each is there once, since KaSim would silently add up the rates of two that are the same. */
final class RuleSet {
    private final KappaNotation notation;
    private final Map<Set<String>, KappaRule> rules = new LinkedHashMap<>();

    RuleSet(KappaNotation notation) {
        this.notation = notation;
    }

    void add(Nugget nugget, List<RuleAction> actions) {
        Map<Set<String>, List<String>> firstSeenAs = new HashMap<>();
        for (RuleAction action : actions) {
            List<String> sides = notation.canonical(action);
            KappaRule rule = rules.computeIfAbsent(Set.copyOf(sides), any -> ruleOf(nugget, action));
            List<String> earlier = firstSeenAs.putIfAbsent(Set.copyOf(sides), sides);
            if (earlier == null) {
                rule.nuggets.add(nugget);
            } else if (!earlier.equals(sides)) {
                rule.mirroring.add(nugget.id());
            }
        }
    }

    private static KappaRule ruleOf(Nugget nugget, RuleAction action) {
        String products = action.left().agents().stream()
                .filter(agent -> !agent.isAnyProduct())
                .map(agent -> agent.products().get(0))
                .collect(joining(", "));
        String suffix = products.isEmpty() ? "" : " for " + products;
        return new KappaRule(action, Sentences.briefly(nugget.reaction()) + suffix, nugget.sentence() + suffix);
    }

    /** Adds a dissociation for each of these bonds that no rule breaks. */
    void reverse(Collection<BondKind> made, Map<NodeId, Protein> proteins) {
        Set<BondKind> broken = new HashSet<>();
        for (KappaRule rule : rules.values()) {
            if (rule.action instanceof RuleAction.OfBond bond && !bond.forms()) {
                broken.add(bond.bondKind().unoriented());
            }
        }
        for (BondKind bondKind : made) {
            if (!broken.contains(bondKind)) {
                String name = bondKind.label("unbinds");
                RuleAction dissociation = new RuleAction.OfBond(complexOf(bondKind, proteins), bondKind, false);
                rules.put(
                        Set.copyOf(notation.canonical(dissociation)),
                        new KappaRule(dissociation, name, name + " (assumed)"));
            }
        }
    }

    /** Any two molecules that are joined by the bond. */
    static SiteGraph complexOf(BondKind bondKind, Map<NodeId, Protein> proteins) {
        return new SiteGraph(Stream.of(bondKind.near(), bondKind.far())
                        .map(port -> Agent.any(requireNonNull(proteins.get(port.protoform()))))
                        .toList())
                .bonding(0, 1, bondKind);
    }

    List<KappaRule> all() {
        return List.copyOf(rules.values());
    }
}
