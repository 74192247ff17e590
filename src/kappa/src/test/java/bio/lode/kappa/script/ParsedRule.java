package bio.lode.kappa.script;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.kappa.script.Soup.Stub;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A rule as read back from a script's text, which can be tried on a mixture. */
record ParsedRule(Set<String> publications, List<Term> left, List<Term> right, boolean doubled) {
    private static final Pattern RULE = Pattern.compile("(?m)((?:^//.*\n)+)'[^'\n]*' (.*) -> (.*) @ (.*)$");
    private static final Pattern AGENT = Pattern.compile("(\\w+)\\(([^)]*)\\)");
    private static final Pattern STATE = Pattern.compile("(\\w+)\\{(\\w+)}");
    private static final Pattern LINK = Pattern.compile("(\\w+)\\[([\\w.]+)]");
    private static final Pattern PUBLICATION = Pattern.compile("PMID:\\d+");

    record Term(String protein, Map<String, String> states, Map<String, String> links) {}

    static List<ParsedRule> allIn(String script) {
        return RULE.matcher(script)
                .results()
                .map(rule -> new ParsedRule(
                        PUBLICATION
                                .matcher(rule.group(1))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet()),
                        side(rule.group(2)),
                        side(rule.group(3)),
                        rule.group(4).startsWith("2 * ")))
                .toList();
    }

    private static List<Term> side(String text) {
        return AGENT.matcher(text)
                .results()
                .map(agent -> new Term(agent.group(1), sites(STATE, agent.group(2)), sites(LINK, agent.group(2))))
                .toList();
    }

    private static Map<String, String> sites(Pattern kind, String text) {
        return kind.matcher(text).results().collect(Collectors.toMap(site -> site.group(1), site -> site.group(2)));
    }

    /** The sites whose link or state the rule changes. */
    private List<Stub> changed(Function<Term, Map<String, String>> sites) {
        List<Stub> changed = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            for (Map.Entry<String, String> before : sites.apply(left.get(i)).entrySet()) {
                if (!before.getValue().equals(sites.apply(right.get(i)).get(before.getKey()))) {
                    changed.add(new Stub(i, before.getKey()));
                }
            }
        }
        return changed;
    }

    private boolean isFree(Stub end) {
        return ".".equals(left.get(end.molecule()).links().get(end.site()));
    }

    Stream<Soup.Joint> made() {
        List<Stub> ends = changed(Term::links);
        return ends.isEmpty() || !isFree(ends.get(0))
                ? Stream.empty()
                : Stream.of(new Soup.Joint(
                        left.get(ends.get(0).molecule()).protein(),
                        ends.get(0).site(),
                        left.get(ends.get(1).molecule()).protein(),
                        ends.get(1).site()));
    }

    /** One event for each embedding, or two at twice the rate. Unconnected agents go to different complexes. */
    List<String> events(Soup soup) {
        List<String> events = new ArrayList<>();
        embed(soup, new ArrayList<>(), image -> events.addAll(Collections.nCopies(doubled ? 2 : 1, eventAt(image))));
        return events;
    }

    private String eventAt(List<Integer> image) {
        List<Stub> ends = changed(Term::links);
        List<Stub> states = changed(Term::states);
        assertThat(List.of(ends.size(), states.size())).isIn(List.of(2, 0), List.of(0, 1));
        if (ends.isEmpty()) {
            Stub set = states.get(0);
            String value = requireNonNull(right.get(set.molecule()).states().get(set.site()));
            return Oracle.stateEvent(image.get(set.molecule()), set.site(), value);
        }
        return Oracle.bondEvent(
                isFree(ends.get(0)),
                image.get(ends.get(0).molecule()),
                Oracle.placeOf(ends.get(0).site()),
                image.get(ends.get(1).molecule()),
                Oracle.placeOf(ends.get(1).site()));
    }

    private void embed(Soup soup, List<Integer> image, Consumer<List<Integer>> found) {
        if (image.size() == left.size()) {
            found.accept(image);
            return;
        }
        for (int molecule = 0; molecule < soup.molecules.size(); molecule++) {
            if (!image.contains(molecule) && matches(soup, image, molecule)) {
                image.add(molecule);
                embed(soup, image, found);
                image.remove(image.size() - 1);
            }
        }
    }

    private boolean matches(Soup soup, List<Integer> image, int molecule) {
        Term term = left.get(image.size());
        Soup.Particle particle = soup.molecules.get(molecule);
        if (!term.protein().equals(particle.protein())
                || !particle.states().entrySet().containsAll(term.states().entrySet())) {
            return false;
        }
        boolean attached = false;
        for (Map.Entry<String, String> link : term.links().entrySet()) {
            Stub held = particle.bonds().get(link.getKey());
            String wanted = link.getValue();
            if (held == null || wanted.contains(".")) {
                String actual = held == null
                        ? "."
                        : held.site() + "."
                                + soup.molecules.get(held.molecule()).protein();
                if (!wanted.equals(actual)) {
                    return false;
                }
            } else if (left.subList(0, image.size()).stream()
                    .anyMatch(earlier -> earlier.links().containsValue(wanted))) {
                int partner = image.indexOf(held.molecule());
                if (partner < 0 || !wanted.equals(left.get(partner).links().get(held.site()))) {
                    return false;
                }
                attached = true;
            }
        }
        return attached || image.stream().allMatch(other -> soup.areApart(other, molecule));
    }
}
