package bio.lode.app.check;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.app.report.Counted;
import bio.lode.app.report.Descriptions;
import bio.lode.kappa.analysis.Analysis;
import bio.lode.kappa.analysis.ContactMap;
import bio.lode.kappa.analysis.DeadRule;
import bio.lode.kappa.analysis.InfluenceMap;
import bio.lode.kappa.analysis.Reach;
import bio.lode.kappa.analysis.Wording;
import bio.lode.kappa.script.NuggetRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A check's results as lines for a reader. They hold users' text as it is. */
public final class CheckText {
    private CheckText() {}

    /** The dead rules under their root causes, and the nuggets that have no rule. */
    public static List<String> of(Check check) {
        Analysis analysis = check.analysis();
        String rules = Counted.of(analysis.model().rules().size(), "rule");
        int dead = analysis.deadRules().size();
        List<String> lines = new ArrayList<>();
        lines.add(
                dead == 0 ? "No dead rule was found among " + rules + "." : dead + " of " + rules + " can never fire.");
        if (analysis.wasCutShort()) {
            lines.add("Some relations between sites were too costly to follow, so there may be more.");
        }
        for (Analysis.RootCause group : analysis.rootCauses()) {
            Collections.addAll(lines, "", "Because " + group.cause().words() + ":");
            group.rules().forEach(rule -> addRule(rule, check, lines));
        }
        List<NuggetRules> unrealised = check.withoutRules();
        if (!unrealised.isEmpty()) {
            Collections.addAll(
                    lines, "", "No rule is written for " + Counted.of(unrealised.size(), "interaction") + ":");
        }
        for (NuggetRules nugget : unrealised) {
            lines.add("  " + Descriptions.inBrief(nugget.nugget()));
            nugget.leftOut().forEach(cause -> lines.add("      " + cause));
        }
        return lines;
    }

    private static void addRule(DeadRule rule, Check check, List<String> lines) {
        List<String> nuggets = check.nuggetsOf(rule.label());
        lines.add("  " + (nuggets.isEmpty() ? "" : String.join(", ", nuggets) + "  ") + rule.label());
        if (rule.waitsFor() != null) {
            lines.add("      " + rule.cause().words() + "; it waits for '" + rule.waitsFor() + "'");
        }
    }

    public static List<String> of(ContactMap map) {
        List<String> lines = new ArrayList<>(List.of(Counted.of(map.agents().size(), "agent")));
        for (ContactMap.Agent agent : map.agents()) {
            lines.add("  " + agent.label());
            for (ContactMap.Site site : agent.sites()) {
                Set<String> possible = Set.copyOf(site.possible());
                String states = site.states().stream()
                        .map(state -> possible.contains(state) ? state : "never " + state)
                        .collect(joining(", "));
                lines.add("    " + site.label() + (states.isEmpty() ? "" : ": " + states));
            }
        }
        lines.add(Counted.of(map.bonds().size(), "bond"));
        map.bonds().forEach(bond -> lines.add("  " + bond.label() + (bond.possible() ? "" : " (never forms)")));
        return lines;
    }

    public static List<String> of(InfluenceMap map) {
        Map<String, String> labels = new HashMap<>();
        map.nodes().forEach(node -> labels.put(node.id(), node.label()));
        List<String> lines = new ArrayList<>(
                List.of(Counted.of(map.influences().size(), "influence") + " among the rules that may fire."));
        Map<String, List<InfluenceMap.Influence>> bySource = map.influences().stream()
                .collect(Collectors.groupingBy(InfluenceMap.Influence::from, LinkedHashMap::new, Collectors.toList()));
        bySource.forEach((source, influences) -> {
            Collections.addAll(lines, "", requireNonNull(labels.get(source)));
            influences.stream()
                    .sorted(comparing(InfluenceMap.Influence::kind))
                    .forEach(influence ->
                            lines.add("  %-8s  %s".formatted(verb(influence), labels.get(influence.to()))));
        });
        return lines;
    }

    static String verb(InfluenceMap.Influence influence) {
        return influence.kind().name().toLowerCase(Locale.ROOT);
    }

    public static List<String> of(Reach answer, Wording wording) {
        if (answer instanceof Reach.No no) {
            return List.of("No: " + no.cause() + ".");
        }
        if (!(answer instanceof Reach.Yes chain)) {
            return List.of("Not ruled out, but no chain of rules that leads there was found within the limit.");
        }
        if (chain.steps().isEmpty()) {
            return List.of("Yes: the model starts with it.");
        }
        List<String> lines =
                new ArrayList<>(List.of("Yes, in " + Counted.of(chain.steps().size(), "step") + "."));
        Map<String, Integer> copies = new LinkedHashMap<>();
        chain.start().forEach(species -> copies.merge(wording.pattern(species), 1, Integer::sum));
        copies.forEach((species, count) -> lines.add("  with " + count + " " + species));
        for (int i = 0; i < chain.steps().size(); i++) {
            lines.add(String.format(
                    Locale.ROOT, "%4d. %s", i + 1, chain.steps().get(i).rule()));
        }
        return lines;
    }
}
