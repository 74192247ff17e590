package bio.lode.kappa.script;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Sentences;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds rules that can never fire. It follows single facts, such as "this state can be on", from the initial mixture
 * through the rules. It does not see that two facts never hold together, so it may miss a dead rule, but a rule that it
 * calls dead is dead.
 */
final class Liveness {
    private sealed interface Fact {}

    /** A null product stands for any. */
    private record Present(NodeId protoform, @Nullable String product) implements Fact {}

    private record StateIs(NodeId state, boolean on) implements Fact {}

    private record IsFree(Port port) implements Fact {}

    private record IsBound(Contact contact) implements Fact {}

    private final Map<NodeId, Entity.StateNode> states = new HashMap<>();
    private final Map<NodeId, Protein> proteins;
    private final Model.Rates defaults;
    private final Set<Fact> reachable = new HashSet<>();
    private final Set<Fact> promised = new HashSet<>();

    /** Each rule that cannot fire yet waits for the first fact that it lacks. */
    private final Map<Fact, List<KappaRule>> waiting = new HashMap<>();

    /** The state that is never on, if that is the cause. */
    record Cause(String words, @Nullable NodeId state) {}

    Liveness(
            Map<NodeId, Protein> proteins,
            Set<Port> ports,
            Mixture mixture,
            List<KappaRule> rules,
            Model.Rates defaults) {
        this.proteins = proteins;
        this.defaults = defaults;
        proteins.values()
                .forEach(protein -> protein.anatomy().states().forEach(state -> states.put(state.id(), state)));
        Map<NodeId, List<Port>> portsOf = ports.stream().collect(Collectors.groupingBy(Port::protoform));
        for (Mixture.Portion portion : mixture.portions()) {
            if (portion.count() > 0) {
                start(portion.species(), portsOf);
            }
        }
        rules.forEach(rule -> promised.addAll(effectsOf(rule.rewriting)));
        Deque<KappaRule> open = new ArrayDeque<>(rules);
        open.removeIf(this::hasNoRate);
        while (!open.isEmpty()) {
            KappaRule rule = open.pop();
            Fact lacking = firstLacking(rule);
            if (lacking != null) {
                waiting.computeIfAbsent(lacking, any -> new ArrayList<>()).add(rule);
                continue;
            }
            for (Fact fact : effectsOf(rule.rewriting)) {
                if (reachable.add(fact)) {
                    open.addAll(Objects.requireNonNullElse(waiting.remove(fact), List.of()));
                }
            }
        }
    }

    private void start(SiteGraph species, Map<NodeId, List<Port>> portsOf) {
        reachable.addAll(factsOf(species));
        for (Agent agent : species.agents()) {
            NodeId protoform = agent.protein().protoform().id();
            reachable.add(new Present(protoform, null));
            agent.protein().anatomy().states().stream()
                    .filter(state -> !agent.states().containsKey(state.id()))
                    .forEach(state -> reachable.add(new StateIs(state.id(), false)));
            portsOf.getOrDefault(protoform, List.of()).stream()
                    .filter(port -> !agent.links().containsKey(port))
                    .forEach(port -> reachable.add(new IsFree(port)));
        }
    }

    private static List<Fact> factsOf(SiteGraph pattern) {
        List<Fact> facts = new ArrayList<>();
        for (Agent agent : pattern.agents()) {
            facts.add(new Present(
                    agent.protein().protoform().id(),
                    agent.isAnyProduct() ? null : agent.products().get(0)));
            agent.states().forEach((state, on) -> facts.add(new StateIs(state, on)));
            agent.links().forEach((port, link) -> {
                if (link instanceof Agent.Bonded bonded) {
                    facts.add(new IsBound(new Contact(port, bonded.port()).unoriented()));
                } else if (link instanceof Agent.Holding holding) {
                    facts.add(new IsBound(new Contact(port, holding.port()).unoriented()));
                } else {
                    facts.add(new IsFree(port));
                }
            });
        }
        return facts;
    }

    private static List<Fact> effectsOf(Rewriting rewriting) {
        if (rewriting instanceof Rewriting.OfState change) {
            return List.of(new StateIs(change.state(), change.value()));
        }
        Rewriting.OfBond bond = (Rewriting.OfBond) rewriting;
        return bond.forms()
                ? List.of(new IsBound(bond.contact().unoriented()))
                : List.of(
                        new IsFree(bond.contact().near()),
                        new IsFree(bond.contact().far()));
    }

    private boolean hasNoRate(KappaRule rule) {
        return rule.constants(defaults).stream().allMatch(constant -> constant == 0);
    }

    /** A fact that no rule even promises is the better explanation, so it comes first. */
    private @Nullable Fact firstLacking(KappaRule rule) {
        return factsOf(rule.rewriting.left()).stream()
                .filter(fact -> !reachable.contains(fact))
                .min(comparing(promised::contains))
                .orElse(null);
    }

    /** Null if the rule may fire. */
    @Nullable
    Cause whyDead(KappaRule rule) {
        if (hasNoRate(rule)) {
            return new Cause("its rate is 0", null);
        }
        Fact lacking = firstLacking(rule);
        if (lacking == null) {
            return null;
        }
        String nothing = promised.contains(lacking) ? "no rule that can fire " : "nothing ";
        if (lacking instanceof StateIs state) {
            return new Cause(
                    nothing + Sentences.setting(requireNonNull(states.get(state.state())), state.on()),
                    state.on() ? state.state() : null);
        }
        if (lacking instanceof IsBound bound) {
            return new Cause(nothing + "binds " + bound.contact().label("to"), null);
        }
        if (lacking instanceof IsFree free) {
            return new Cause(nothing + "frees " + free.port().place.fullLabel(), null);
        }
        Present present = (Present) lacking;
        String protein =
                requireNonNull(proteins.get(present.protoform())).protoform().label();
        return new Cause(
                "the model starts with no " + protein + (present.product() == null ? "" : " " + present.product()),
                null);
    }
}
