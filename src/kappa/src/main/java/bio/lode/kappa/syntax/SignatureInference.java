package bio.lode.kappa.syntax;

import static java.util.Objects.requireNonNull;

import bio.lode.kappa.syntax.internal.KappaParser;
import bio.lode.kappa.syntax.internal.KappaParser.AgentContext;
import bio.lode.kappa.syntax.internal.KappaParser.KappaRuleContext;
import bio.lode.kappa.syntax.internal.KappaParser.ModelContext;
import bio.lode.kappa.syntax.internal.KappaParser.PatternContext;
import bio.lode.kappa.syntax.internal.KappaParser.SiteContext;
import bio.lode.kappa.syntax.internal.KappaParser.SlotContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.jspecify.annotations.Nullable;

/**
 * Finds the signatures of a model that declares none.
 *
 * <p>KaSim goes through the initial conditions and then through what the rules test, the right side of a reversible
 * rule before its left. It also meets the {@code p} of {@code x{u/p}}, but only at a site that it knows by then. The
 * last new state that it meets at a site is the default. It refuses any other result of a rule. That is read here too,
 * unless the model then depends on a default.
 */
final class SignatureInference {
    private static final String ADVICE = "declare every agent, with each site's default first, as in %agent: A(x{u p})";

    private final Map<String, Map<String, Site>> agents = new LinkedHashMap<>();

    /** The agents of which the model makes molecules. */
    private final List<AgentContext> made = new ArrayList<>();

    private static final class Site {
        final Set<String> met = new LinkedHashSet<>();
        final Set<String> results = new LinkedHashSet<>();
        boolean known;

        /** With the default first. */
        List<String> states() {
            List<String> states = new ArrayList<>(met);
            Collections.reverse(states);
            results.stream().filter(state -> !met.contains(state)).forEach(states::add);
            return states;
        }
    }

    private SignatureInference() {}

    /** The listener hears of each default that the model depends on, with the first place that does. */
    static List<Signature> of(ModelContext model, BiConsumer<Token, String> warnings) {
        SignatureInference inference = new SignatureInference();
        model.initial().stream().flatMap(initial -> agentsIn(initial.pattern())).forEach(agent -> {
            inference.learn(agent, true);
            inference.made.add(agent);
        });
        model.kappaRule().forEach(inference::learn);
        Trees.findAllRuleNodes(model, KappaParser.RULE_agent).forEach(inference::requireKnown);
        inference.examineDefaults(warnings);
        return inference.signatures();
    }

    private void learn(KappaRuleContext rule) {
        boolean reversible = rule.arrow() != null && rule.arrow().BOTH_WAYS() != null;
        agentsIn(rule.right).forEach(agent -> learn(agent, reversible));
        agentsIn(rule.left).forEach(agent -> learn(agent, true));
        agentsIn(rule.left)
                .filter(agent -> agent.edit != null && agent.edit.getText().equals("+"))
                .forEach(made::add);
        if (rule.left == null || rule.right == null) {
            return;
        }
        List<SlotContext> left = rule.left.slot();
        List<SlotContext> right = rule.right.slot();
        for (int place = 0; place < Math.min(left.size(), right.size()); place++) {
            AgentContext before = left.get(place).agent();
            AgentContext after = right.get(place).agent();
            if (before == null && after != null) {
                made.add(after);
            } else if (reversible && before != null && after == null) {
                made.add(before);
            }
        }
    }

    private void learn(AgentContext agent, boolean metByKaSim) {
        Map<String, Site> sites = agents.computeIfAbsent(agent.getStart().getText(), any -> new LinkedHashMap<>());
        for (SiteContext text : agent.site()) {
            String name = text.getStart().getText();
            if (name.indexOf('~') > 0) {
                // Kappa 4 would take x~u and x~p for two sites, and a rule between them for one that does nothing.
                throw KappaException.at(text.getStart(), "x~p is Kappa 3, and x{p} in Kappa 4");
            }
            Site site = sites.computeIfAbsent(name, any -> new Site());
            String state = stateOf(text);
            if (state != null) {
                (metByKaSim ? site.met : site.results).add(state);
            }
            if (text.states() != null && text.states().edit != null) {
                (site.known ? site.met : site.results).add(text.states().edit.getText());
            }
            site.known |= metByKaSim;
        }
    }

    /** An agent that is only counted is most likely misspelt. */
    private void requireKnown(ParseTree agent) {
        Token name = ((AgentContext) agent).getStart();
        if (!agents.containsKey(name.getText())) {
            throw KappaException.at(
                    name, "the agent " + name.getText() + " is in no rule and no %init, and there are no %agent lines");
        }
    }

    private void examineDefaults(BiConsumer<Token, String> warnings) {
        Map<String, Set<String>> unexamined = new HashMap<>();
        made.sort(Comparator.comparingInt(agent -> agent.getStart().getStartIndex()));
        for (AgentContext agent : made) {
            Token type = agent.getStart();
            Map<String, Site> sites = requireNonNull(agents.get(type.getText()));
            Set<String> open = unexamined.computeIfAbsent(type.getText(), any -> new LinkedHashSet<>(sites.keySet()));
            Set<String> given = new HashSet<>();
            agent.site().stream()
                    .filter(site -> stateOf(site) != null)
                    .forEach(site -> given.add(site.getStart().getText()));
            List<String> defaults = open.stream()
                    .filter(name -> !given.contains(name))
                    .flatMap(name -> Stream.ofNullable(chosenDefault(type, name, requireNonNull(sites.get(name)))))
                    .toList();
            open.retainAll(given);
            if (!defaults.isEmpty()) {
                warnings.accept(
                        type,
                        "without %%agent lines a new %s has %s, as in KaSim. To choose the states, %s"
                                .formatted(type.getText(), String.join(", ", defaults), ADVICE));
            }
        }
    }

    /** As in {@code x{p}}; null if there is no choice. */
    private static @Nullable String chosenDefault(Token agent, String name, Site site) {
        List<String> states = site.states();
        if (states.size() < 2) {
            return null;
        }
        if (states.size() > site.met.size()) {
            throw KappaException.at(
                    agent,
                    "nothing says in which state the site %1$s of a new %2$s starts; write it here, as in %2$s(%1$s{%3$s}), or %4$s"
                            .formatted(name, agent.getText(), states.get(0), ADVICE));
        }
        return name + "{" + states.get(0) + "}";
    }

    private List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        agents.forEach((name, sites) -> signatures.add(new Signature(
                name,
                sites.entrySet().stream()
                        .map(site -> new Signature.Site(
                                site.getKey(), site.getValue().states()))
                        .toList())));
        return signatures;
    }

    private static @Nullable String stateOf(SiteContext site) {
        String state = site.states() == null ? "#" : site.states().tests.get(0).getText();
        return state.equals("#") ? null : state;
    }

    private static Stream<AgentContext> agentsIn(@Nullable PatternContext pattern) {
        return Stream.ofNullable(pattern)
                .flatMap(present -> present.slot().stream())
                .flatMap(slot -> Stream.ofNullable(slot.agent()));
    }
}
