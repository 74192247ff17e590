package bio.lode.kappa.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Agents, and the bonds between them. Each bond's number stands at exactly two sites. It prints as Kappa. */
public record KappaPattern(List<AgentPattern> agents) {
    public KappaPattern {
        agents = List.copyOf(agents);
    }

    /** A site of the agent at that index. */
    public record End(int agent, String site) {}

    /** For each end of each bond, the other end. */
    public Map<End, End> partners() {
        Map<Integer, End> open = new HashMap<>();
        Map<End, End> partners = new LinkedHashMap<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            for (SitePattern site : agents.get(agent).sites()) {
                if (site.link() instanceof SiteLink.Bond bond) {
                    End end = new End(agent, site.name());
                    End first = open.putIfAbsent(bond.number(), end);
                    if (first != null) {
                        partners.put(first, end);
                        partners.put(end, first);
                    }
                }
            }
        }
        return partners;
    }

    /** The indices of the agents of each connected part, ascending, and the parts in the order of their first agents. */
    public List<List<Integer>> components() {
        int[] leader = new int[agents.size()];
        Arrays.setAll(leader, agent -> agent);
        partners().forEach((one, other) -> leader[find(leader, one.agent)] = find(leader, other.agent));
        Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
        for (int agent = 0; agent < leader.length; agent++) {
            parts.computeIfAbsent(find(leader, agent), first -> new ArrayList<>())
                    .add(agent);
        }
        return List.copyOf(parts.values());
    }

    private static int find(int[] leader, int agent) {
        int at = agent;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    @Override
    public String toString() {
        return agents.stream().map(AgentPattern::toString).collect(joining(", "));
    }
}
