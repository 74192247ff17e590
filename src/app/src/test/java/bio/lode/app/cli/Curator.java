package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs commands on one branch of a corpus of its own. A command is its words before the corpus, such as "edit rate". */
record Curator(String corpus, String branch) {
    private static final AtomicInteger CORPORA = new AtomicInteger();

    static Curator ofNewCorpus() {
        return new Curator("curated-" + CORPORA.incrementAndGet(), "main");
    }

    /** Of a corpus with four nuggets, in one commit. */
    static Curator ofSmallCorpus() {
        Curator curator = ofNewCorpus();
        curator.learn(Facts.EGFR_ON_Y317, Facts.SRC_ON_Y427, Facts.GRB2_BINDS_SOS1, Facts.GRB2_BINDS_GAB1);
        return curator;
    }

    Outcome pipe(String input, String command, String... args) {
        List<String> line = new ArrayList<>(List.of(command.split(" ")));
        line.add(corpus);
        line.addAll(List.of(args));
        if (!branch.equals("main")) {
            line.addAll(List.of("--branch", branch));
        }
        Outcome outcome = Outcome.of(Map.of(), input, line.toArray(String[]::new));
        assertThat(outcome.err()).as("%s", line).doesNotContain("internal error", "\tat ");
        return outcome;
    }

    Outcome attempt(String command, String... args) {
        return pipe("", command, args);
    }

    /** The output of a command that must succeed. */
    String run(String command, String... args) {
        return outputOf(attempt(command, args));
    }

    String feed(String input, String command, String... args) {
        return outputOf(pipe(input, command, args));
    }

    /** What a command says that its commit did. */
    List<String> changes(String command, String... args) {
        return run(command, args).lines().skip(1).map(String::strip).toList();
    }

    /** The errors of a command that must fail and change nothing. */
    String refusal(String command, String... args) {
        String before = head();
        Outcome outcome = attempt(command, args);
        assertThat(outcome.status()).as(outcome.toString()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(head()).isEqualTo(before);
        return outcome.err();
    }

    /** Imports the records, and returns the commit. */
    String learn(String... records) {
        feed(Facts.file(records), "import", "-");
        return head();
    }

    Curator branchOff(String name) {
        run("branch", name);
        return new Curator(corpus, name);
    }

    String head() {
        return json(run("log", "--json")).get(0).get("id").asText();
    }

    List<String> sentences() {
        return run("list").lines().map(line -> line.split(" {2}", 2)[1]).toList();
    }

    /** The id of the only nugget whose sentence has these words. */
    String nugget(String words) {
        List<String> lines =
                run("list").lines().filter(line -> line.contains(words)).toList();
        assertThat(lines).as(words).hasSize(1);
        return lines.get(0).split(" ", 2)[0];
    }

    String rateOf(String words) {
        return run("show", nugget(words))
                .lines()
                .filter(line -> line.startsWith("  rate "))
                .map(line -> line.substring("  rate".length()).strip())
                .findFirst()
                .orElseThrow();
    }

    static JsonNode json(String text) {
        try {
            return new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError(text, e);
        }
    }

    private static String outputOf(Outcome outcome) {
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }
}
