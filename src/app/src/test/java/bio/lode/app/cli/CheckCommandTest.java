package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.cli.parts.Subcommand;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class CheckCommandTest {
    private static final String MODEL = """
            %agent: A(x, s{u p})
            %agent: B(x)
            %init: 5 A()
            %init: 5 B()
            'bind' A(x[./1]), B(x[./1]) @ 1
            'part' A(x[1/.]), B(x[1/.]) @ 1
            'clear' A(s{p/u}) @ 1
            """;

    private static final String NEEDS_ACTIVE_SRC = Facts.SRC_ON_Y427.replaceFirst(
            "\"SRC\"", "\"SRC\", \"states\": [{\"name\": \"activity\", \"test\": true}]");

    @TempDir
    Path folder;

    private static Outcome piped(String... options) {
        return Outcome.of(
                Map.of(),
                MODEL,
                Stream.concat(Stream.of("check", "-"), Stream.of(options)).toArray(String[]::new));
    }

    private Curator demo() {
        assertThat(Outcome.of("demo", "--no-serve", "-o", folder.toString()).status())
                .isZero();
        return new Curator("egfr-demo", "main");
    }

    @Test
    void aDeadRuleIsNamedWithItsCauseItsNuggetAndItsRemedy() {
        Curator curator = Curator.ofNewCorpus();
        curator.learn(NEEDS_ACTIVE_SRC, Facts.GRB2_BINDS_SOS1);
        String nugget = curator.nugget("SRC");
        Outcome outcome = curator.attempt("check");

        assertThat(outcome.out().lines())
                .containsExactly(
                        "1 of 2 rules can never fire.",
                        "",
                        "Because nothing activates SRC:",
                        "  " + nugget + "  SRC phosphorylates SHC1 at Y427",
                        "",
                        "To review: 0 flags, and 0 records on the review list.");
        assertThat(outcome.err()).contains("--assume-active");
        assertThat(curator.run("check", "--assume-active", "--reversible"))
                .startsWith("No dead rule was found among 3 rules.");

        JsonNode json = Curator.json(curator.run("check", "--json"));
        assertThat(json.at("/rootCauses/0/missing").asText()).isEqualTo("SRC(activity{on})");
        assertThat(json.at("/rootCauses/0/rules/0/nuggets/0").asText()).isEqualTo(nugget);
        assertThat(json.get("forReview").isInt()).isTrue();
    }

    @Test
    void aFlagIsListed() {
        Curator curator = Curator.ofNewCorpus();
        curator.learn(Facts.GRB2_BINDS_SOS1, Facts.GRB2_BINDS_SOS1.replace("0.1", "0.2"));

        assertThat(curator.run("check"))
                .contains("To review: 1 flag,", curator.nugget("SOS1") + "  SH3n of GRB2 binds SOS1: ");
    }

    @Test
    void theSignalReachesErkInTheWildTypeAndTheMutantSaysWhyNot() {
        Curator demo = demo();
        String question = "MAPK1 Y187 phosphorylated";

        assertThat(demo.run("check", "--model", "wild-type", "--reach", question))
                .startsWith("Yes, in ");
        assertThat(demo.run("check", "--model", "grb2-r86k", "--reach", question))
                .startsWith("No: ")
                .contains("GRB2 R86K");
        assertThat(demo.run("check", "--model", "grb2-r86k")).contains("No rule is written for");
        assertThat(demo.refusal("check", "--reach", "MAPK1 Y1 phosphorylated")).contains("it has MAPK1");
    }

    @Test
    void theInfluenceMapOfACorpusIsBetweenItsNuggets() {
        Curator curator = Curator.ofNewCorpus();
        curator.learn(NEEDS_ACTIVE_SRC, Facts.phosphorylates("ABL1", "SHC1", 427), Facts.GRB2_BINDS_SOS1);
        JsonNode map = Curator.json(
                curator.run("check", "--assume-active", "--influence-map", "--around", "p12931", "--json"));

        assertThat(map.get("nodes").findValuesAsText("id"))
                .containsExactly(curator.nugget("ABL1"), curator.nugget("SRC"));
        assertThat(map.get("influences").findValuesAsText("kind")).containsExactly("inhibits", "inhibits");
        assertThat(curator.run("check", "--contact-map"))
                .contains("Y427 phosphorylation: off, on", "activity: off, never on", "SH3n of GRB2 bound to SOS1");
    }

    @Test
    void aKappaFileIsCheckedInKappasTerms() throws IOException {
        Path file = Files.writeString(folder.resolve("m.ka"), MODEL.replace("\n", "\r\n"), StandardCharsets.UTF_16);

        assertThat(Outcome.of("check", file.toString()).out())
                .isEqualTo(piped().out())
                .isEqualTo("1 of 3 rules can never fire.\n\nBecause nothing makes A(s{p}):\n  clear\n");
        assertThat(piped("--influence-map").out()).contains("bind\n  enables   part\n");
        assertThat(piped("--contact-map", "--dot").out()).startsWith("graph contacts {");
        assertThat(Curator.json(piped("--reach", "B(x[_])", "--json").out())
                        .at("/steps/0/rule")
                        .asText())
                .isEqualTo("bind");
        assertThat(piped("--reach", "A(x[_]), ".repeat(5) + "A()").out()).startsWith("Not ruled out");
    }

    @Test
    void faultsAreNamedWithTheirPlace() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.ka"), MODEL + "A(y[.]) -> . @ 1\n");

        assertThat(Outcome.of("check", file.toString()).err()).contains("bad.ka, line 8, column 3");
        assertThat(Outcome.of("check", "missing.ka").err()).contains("missing.ka", "no such file");
        assertThat(Outcome.of(Map.of(), "// nothing\n", "check", "-").err()).contains("no Kappa model");
        assertThat(piped("--reach", "A(s{q})").err()).contains("the Kappa pattern 'A(s{q})' cannot be read");
        assertThat(piped("--contact-map", "--around", "Z").err()).contains("no agent 'Z'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--dot",
                "--around A",
                "--contact-map --by-rule",
                "--contact-map --influence-map",
                "--contact-map --dot --json",
                "--reversible",
                "--at HEAD"
            })
    void anOptionThatWouldBeIgnoredIsWrongUsage(String options) {
        assertThat(piped(options.split(" ", -1)).status()).isEqualTo(Subcommand.WRONG_USAGE);
    }
}
