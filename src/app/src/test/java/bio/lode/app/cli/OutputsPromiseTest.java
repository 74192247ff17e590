package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.Home;
import bio.lode.app.browsing.PathwayEntry;
import bio.lode.app.check.CheckAnswer;
import bio.lode.app.cli.reading.StatsCommand;
import bio.lode.app.cli.schemas.SchemaCommand;
import bio.lode.app.curation.CommitEntry;
import bio.lode.app.curation.DifferenceEntry;
import bio.lode.app.importing.ImportAnswer;
import bio.lode.app.promises.JsonFields;
import bio.lode.app.promises.Promises;
import bio.lode.app.querying.Answers;
import bio.lode.app.schemas.Evolving;
import bio.lode.app.transfer.TransferAnswer;
import bio.lode.corpus.Question;
import bio.lode.corpus.nugget.Kind;
import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Records the fields of each output for programs from the type that it is printed from, and runs each command to show
 * that it prints that type.
 */
@QuarkusTest
class OutputsPromiseTest {
    private static final String SOCIAL = "./examples/schema/social.schema ./examples/schema/social.graphml";

    private static final String CELLS_OF_ALL_KINDS =
            "MATCH path = (p:protein {name: \"KINA\"})<-[:PARTICIPANT]-(n:nugget) RETURN path, p, n.sentence, n.rate, n.refuted, n.status, count(n)";

    private final Promises outputs = new Promises();
    private final Set<String> seen = new TreeSet<>();
    private SampleWork work;

    @Inject
    Home home;

    @Test
    void theFieldsAreThoseRecorded() throws IOException {
        work = new SampleWork(
                "promised",
                Map.of("LODE_OFFLINE", "1", "LODE_HOME", home.folder().toString()));
        work.curate();

        String records = Facts.file(Facts.EGFR_ON_Y317, "{\"type\": \"Nonsense\"}");
        json("import", JsonFields.of(ImportAnswer.class), "CORPUS -", records, 0);
        json("stats", JsonFields.of(StatsCommand.Counts.class), "CORPUS");
        json("log", JsonFields.ofList(CommitEntry.class), "CORPUS");
        json("log", JsonFields.ofList(CommitEntry.class), "CORPUS KINA");
        json("diff", JsonFields.ofList(DifferenceEntry.class), "CORPUS HEAD~20 HEAD");
        json("pathway list", JsonFields.ofList(PathwayEntry.class), "CORPUS");
        json("query", JsonFields.of(Answers.Table.class), "CORPUS '" + CELLS_OF_ALL_KINDS + "'");
        json("transfer", JsonFields.of(TransferAnswer.class), "CORPUS SUBA SUBB --apply");
        json("check", JsonFields.of(CheckAnswer.DeadRulesAnswer.class), "CORPUS --model mutant");
        json("check --contact-map", JsonFields.of(CheckAnswer.ContactsAnswer.class), "CORPUS --model part");
        json("check --influence-map", JsonFields.of(CheckAnswer.InfluencesAnswer.class), "CORPUS --model part");
        json(
                "check --reach",
                JsonFields.of(CheckAnswer.ReachAnswer.class),
                "'EGFR bound to GRB2' CORPUS --model wild-type");
        json(
                "schema validate",
                JsonFields.of(SchemaCommand.Verdict.class),
                "./examples/schema/social.schema ./examples/schema/checkin.graphml",
                "",
                1);
        json(
                "schema evolve",
                JsonFields.of(Evolving.Account.class),
                SOCIAL + " --dry-run --add ./examples/schema/checkin.graphml");
        for (Question question : Question.values()) {
            String proteins = String.join(" ", List.of("KINA", "SUBA").subList(0, question.required()));
            columns("query " + question, "query CORPUS " + question + " " + proteins + " --csv", ",");
        }
        columns("export --format tsv", "export CORPUS --format tsv", "\t");
        columns("simulate", "simulate CORPUS --model wild-type --time 1 --points 1", ",");

        Stream.of(Kind.values())
                .forEach(kind -> outputs.add("lode stats --json", "$.actionGraph." + kind + ": number"));

        outputs.keep("outputs.txt");
        assertThat(seen)
                .as("the commands with --json")
                .containsAll(commandsWithJson(CompletionCommand.allCommands()).toList());
    }

    private void json(String command, JsonFields fields, String arguments) {
        json(command, fields, arguments, "", 0);
    }

    private void json(String command, JsonFields fields, String arguments, String input, int status) {
        seen.add("lode " + command);
        JsonNode output = Curator.json(work.lode(command + " " + arguments + " --json", input, status));
        assertThat(output).as(command).isNotEmpty();
        outputs.add("lode " + command + " --json", fields.factsWith(output).toArray(String[]::new));
    }

    private void columns(String command, String line, String separator) {
        String[] header = work.lode(line).lines().findFirst().orElseThrow().split(separator, -1);
        for (int i = 0; i < header.length; i++) {
            outputs.add("lode " + command, String.format(Locale.ROOT, "column %02d: %s", i + 1, header[i]));
        }
    }

    private static Stream<String> commandsWithJson(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        return Stream.concat(
                Stream.ofNullable(spec.findOption("--json")).map(json -> spec.qualifiedName()),
                command.getSubcommands().values().stream().flatMap(OutputsPromiseTest::commandsWithJson));
    }
}
