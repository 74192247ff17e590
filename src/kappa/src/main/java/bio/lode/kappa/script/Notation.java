package bio.lode.kappa.script;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.graph.NodeId;
import bio.lode.kappa.script.Agent.Bonded;
import bio.lode.kappa.script.Agent.Holding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;

/** Writes patterns in Kappa's syntax, and in a canonical form in which isomorphic rules are equal. */
final class Notation {
    private final Signatures names;

    private record Stub(int agent, Port port) {}

    Notation(Signatures names) {
        this.names = names;
    }

    String of(SiteGraph pattern) {
        return write(pattern, new HashMap<>());
    }

    /** A bond that the rule leaves alone has the same number on both sides. */
    List<String> sidesOf(Rewriting rule) {
        Map<Set<Stub>, Integer> numbers = new HashMap<>();
        return List.of(write(rule.left(), numbers), write(rule.right(), numbers));
    }

    private String write(SiteGraph pattern, Map<Set<Stub>, Integer> numbers) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < pattern.size(); i++) {
            int index = i;
            text.add(agent(pattern.agent(index), (port, bonded) -> {
                Set<Stub> bond = Set.of(new Stub(index, port), new Stub(bonded.agent(), bonded.port()));
                numbers.putIfAbsent(bond, numbers.size() + 1);
                return String.valueOf(numbers.get(bond));
            }));
        }
        return text.toString();
    }

    private String agent(Agent agent, BiFunction<Port, Bonded, String> bonds) {
        NodeId protoform = agent.protein().protoform().id();
        StringJoiner sites = new StringJoiner(", ", names.agent(protoform) + "(", ")");
        if (!agent.isAnyProduct()) {
            sites.add(Signatures.VARIANT_SITE + "{"
                    + names.variant(protoform, agent.products().get(0)) + "}");
        }
        for (NodeId state : names.statesInOrder(agent)) {
            sites.add(names.state(state) + (requireNonNull(agent.states().get(state)) ? "{on}" : "{off}"));
        }
        for (Port port : names.portsInOrder(agent)) {
            Agent.Link link = agent.links().get(port);
            String partner = ".";
            if (link instanceof Bonded bonded) {
                partner = bonds.apply(port, bonded);
            } else if (link instanceof Holding holding) {
                partner = names.port(holding.port()) + "."
                        + names.agent(holding.port().protoform());
            }
            sites.add(names.port(port) + "[" + partner + "]");
        }
        return sites.toString();
    }

    /** The tree that hangs on an agent. Patterns have no rings, and sites have names, so this is canonical. */
    String canonical(SiteGraph pattern, int root) {
        return tree(pattern, root, -1);
    }

    private String tree(SiteGraph pattern, int index, int parent) {
        return agent(
                pattern.agent(index),
                (port, bonded) -> bonded.agent() == parent ? "^" : tree(pattern, bonded.agent(), index));
    }

    /** The two sides of a bond's rule, or the one thing that a state's rule says; in the order in which they stand. */
    List<String> canonical(Rewriting rule) {
        SiteGraph left = rule.left();
        if (rule instanceof Rewriting.OfBond bond) {
            return List.of(
                    names.port(bond.contact().near()) + " of " + tree(left, 0, 1),
                    names.port(bond.contact().far()) + " of " + tree(left, 1, 0));
        }
        Rewriting.OfState change = (Rewriting.OfState) rule;
        String enzyme = change.apart() ? " by " + canonical(left, 0) : "";
        return List.of(names.state(change.state()) + " of " + canonical(left, change.substrate()) + enzyme);
    }
}
