package bio.lode.kappa.script;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.kappa.script.RandomCorpus.Fact;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScriptPropertyTest {

    @Test
    void rulesFireExactlyWhereTheirNuggetsHold() {
        int events = 0;
        for (int seed = 0; seed < 250; seed++) {
            try {
                events += compareWithOracle(seed);
            } catch (KnowledgeException refusal) {
                assertThat(refusal).hasMessageContaining("unfolds into more than");
            }
        }
        assertThat(events).as("events on which the two agree").isGreaterThan(20_000);
    }

    private static int compareWithOracle(int seed) {
        RandomCorpus known = new RandomCorpus(seed);
        Corpus corpus = Corpus.create();
        List<Outcome> outcomes = Fixtures.add(corpus, known.statements());
        List<Fact> accepted = IntStream.range(0, outcomes.size())
                .filter(i -> outcomes.get(i) instanceof Outcome.Accepted)
                .mapToObj(known.facts::get)
                .toList();
        Script script = known.scriptOf(corpus);
        List<ParsedRule> rules = ParsedRule.allIn(script.text());
        assertThat(rules).hasSize(script.ruleCount());
        List<Soup.Joint> joints =
                rules.stream().flatMap(ParsedRule::made).distinct().toList();
        Random random = new Random(seed);
        int events = 0;
        for (int round = 0; round < 12; round++) {
            Soup soup = new Soup(random, known, joints);
            Oracle oracle = new Oracle(known, accepted, soup);
            for (Fact fact : accepted) {
                List<String> expected = oracle.events(fact);
                compare(fact, rules, soup, expected, () -> "seed " + seed + ", " + fact + " in " + soup.molecules);
                events += expected.size();
            }
        }
        return events;
    }

    /** Equal counts show that the cases of "not bound" never overlap, and that mirror images keep their rate. */
    private static void compare(
            Fact fact, List<ParsedRule> rules, Soup soup, List<String> expected, Supplier<String> context) {
        List<ParsedRule> own = rules.stream()
                .filter(rule -> rule.publications().contains(fact.publication()))
                .toList();
        List<String> actual = own.stream()
                .flatMap(rule -> rule.events(soup).stream())
                .sorted()
                .toList();
        assertThat(new TreeSet<>(actual)).as(context).isEqualTo(new TreeSet<>(expected));
        boolean needsPartner = Stream.of(fact.first(), fact.second())
                .flatMap(party -> party.ties().stream())
                .anyMatch(RandomCorpus.Tie::bound);
        if (!needsPartner && own.stream().allMatch(rule -> rule.publications().size() == 1)) {
            assertThat(actual).as(context).isEqualTo(expected.stream().sorted().toList());
        }
    }

    @Test
    void theScriptIsTheSameForAnyOrderAndBatches() {
        for (int seed = 0; seed < 60; seed++) {
            RandomCorpus known = new RandomCorpus(seed);
            Random random = new Random(seed);
            List<Statement> shuffled = new ArrayList<>(known.statements());
            shuffled.addAll(known.statements().subList(2, 5));
            Collections.shuffle(shuffled, random);
            Corpus corpus = Corpus.create();
            while (!shuffled.isEmpty()) {
                List<Statement> batch = shuffled.subList(0, 1 + random.nextInt(Math.min(4, shuffled.size())));
                Fixtures.add(corpus, List.copyOf(batch));
                batch.clear();
            }
            assertThat(known.scriptOf(corpus, Assumption.values()))
                    .as("seed " + seed)
                    .isEqualTo(known.script(Assumption.values()));
        }
    }
}
