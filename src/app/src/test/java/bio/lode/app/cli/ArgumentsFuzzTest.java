package bio.lode.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.limits.Fuzzer;
import bio.lode.app.limits.Samples;
import bio.lode.app.limits.Uses;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The values of arguments: revisions, names of parts, numbers, lists and the rest. None of them names a file. */
@QuarkusTest
@Timeout(300)
class ArgumentsFuzzTest {
    private final Curator main = Curator.ofNewCorpus();
    private String nugget = "";
    private int branches;

    @Test
    void aCommandDoesItsWorkOrSaysWhyNot() {
        main.learn(Facts.EGFR_ON_Y317, Facts.SRC_ON_Y427, Facts.GRB2_BINDS_SOS1, Facts.GRB2_BINDS_GAB1);
        main.feed(Facts.GRB2_PRODUCTS, "define", "-");
        main.run("branch", "trial" + branches);
        nugget = main.nugget("Y317");
        List<String> lines = Samples.linesIn("commands");
        Set<List<String>> soundAndUntried = lines.stream().map(Fuzzer::piecesOf).collect(toCollection(HashSet::new));

        Fuzzer.ofValues(50, lines, pieces -> {
            boolean mustWork = soundAndUntried.remove(pieces);
            Outcome outcome = run(pieces);
            if (outcome.status() != 0) {
                assertThat(mustWork).as(outcome.err()).isFalse();
                Uses.assertClear(outcome.err());
            }
        });
    }

    @Test
    void aStrayQuoteOrAnUnknownEncodingIsExplained() {
        main.learn(Facts.EGFR_ON_Y317);

        assertThat(main.refusal("model set", "m", "--protein", "SHC1,\"EGFR,SRC"))
                .contains("\"EGFR");
        assertThat(main.attempt("import", "-", "--encoding", "ansi").err()).contains("there is no encoding 'ansi'");
    }

    /** On a branch that no other command has changed. */
    private Outcome run(List<String> pieces) {
        List<String> line = new ArrayList<>();
        for (int at = 0; at < pieces.size(); at++) {
            String piece = pieces.get(at);
            if (at % 2 == 1) {
                line.add(asFromAShell(piece));
            } else if (!piece.isBlank()) {
                String words = piece.replace("CORPUS", main.corpus()).replace("NUGGET", nugget);
                line.addAll(List.of(words.strip().split(" ", -1)));
            }
        }
        line.addAll(List.of("--branch", "trial" + branches));
        Outcome outcome = Outcome.of(Map.of(), Facts.file(Facts.ABL1_ON_Y317), line.toArray(String[]::new));
        if (outcome.status() == 0 && line.get(0).matches("undo|edit|define|model|pathway")) {
            main.run("branch", "trial" + ++branches);
        }
        return outcome;
    }

    /** An argument cannot hold a zero or half a character. One that became an option might write a file. */
    private static String asFromAShell(String value) {
        return new String(value.getBytes(UTF_8), UTF_8).replace("\0", "").replaceFirst("^-++(?=\\p{L})", "");
    }
}
