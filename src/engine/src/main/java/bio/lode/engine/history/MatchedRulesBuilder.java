package bio.lode.engine.history;

import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.MatchedRules;
import bio.lode.engine.hierarchy.RuleHierarchy;
import bio.lode.engine.hierarchy.Typing;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.rule.RuleHomomorphism;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Gathers a rule hierarchy graph by graph. */
final class MatchedRulesBuilder {
    private final Map<GraphId, Rule> rules = new LinkedHashMap<>();
    private final Map<GraphId, Map<NodeId, NodeId>> matches = new LinkedHashMap<>();
    private final Map<GraphId, Map<NodeId, NodeId>> ids = new LinkedHashMap<>();

    void add(GraphId graph, Rule rule, Map<NodeId, NodeId> match, Map<NodeId, NodeId> wantedIds) {
        rules.put(graph, rule);
        matches.put(graph, match);
        ids.put(graph, wantedIds);
    }

    MatchedRules build(Function<GraphId, Collection<GraphId>> typesOf, Function<Typing, RuleHomomorphism> along) {
        Map<Typing, RuleHomomorphism> homomorphisms = new LinkedHashMap<>();
        for (GraphId graph : rules.keySet()) {
            typesOf.apply(graph).forEach(type -> homomorphisms.computeIfAbsent(new Typing(graph, type), along));
        }
        return new MatchedRules(new RuleHierarchy(rules, homomorphisms), matches, ids);
    }
}
