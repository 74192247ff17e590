package bio.lode.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ImportCommandTest {
    private static final String PARTLY_BAD = Facts.file(
            Facts.SRC_ON_Y427,
            "{\"type\": \"Dance\"}",
            Facts.binds(Facts.region("GRB2", "SH2", 90, 10), Facts.protein("SOS1")));

    private final Curator curator = Curator.ofNewCorpus();

    @TempDir
    Path folder;

    @Test
    void accountsForEveryRecord() throws IOException {
        Path report = folder.resolve("report.tsv");
        Outcome outcome =
                curator.attempt("import", write("bad.json", PARTLY_BAD), "--json", "--report", report.toString());

        JsonNode account = Curator.json(outcome.out());
        assertThat(account.get("commit").asText()).isEqualTo(curator.head());
        assertThat(account.at("/files/0/records").asInt()).isEqualTo(3);
        assertThat(account.at("/files/0/imported").asInt()).isEqualTo(1);
        assertThat(account.at("/files/0/skipped")).hasToString("{\"malformed\":1,\"unknown type\":1}");
        assertThat(outcome.err()).contains("bad.json, record 3, line 4", "the start 90 lies after the end 10");
        assertThat(Files.readAllLines(report))
                .map(row -> row.split("\t", -1)[3])
                .containsExactly("outcome", "imported", "skipped", "skipped");
    }

    @Test
    void aDryRunAStrictRunAndAnEmptyFileMakeNoCorpus() {
        assertThat(curator.feed(PARTLY_BAD, "import", "-", "--dry-run")).contains("1 imported", "dry run");
        assertThat(curator.pipe(PARTLY_BAD, "import", "-", "--strict").status()).isEqualTo(1);
        assertThat(curator.pipe("[]", "import", "-").status()).isEqualTo(1);
        assertThat(curator.attempt("list").err()).contains("there is no corpus");
    }

    @Test
    void aFileThatIsCutShortHoldsBackTheOthers() throws IOException {
        curator.learn(Facts.SRC_ON_Y427);
        String whole = Facts.file(Facts.EGFR_ON_Y317, Facts.ABL1_ON_Y317);
        String good = write("good.json", whole);

        assertThat(curator.refusal("import", good, write("cut.json", whole.substring(0, whole.length() - 20))))
                .contains("cut.json, record 2", "cut short");
        assertThat(curator.refusal("import", good, "--report", good)).contains("would overwrite");
        assertThat(curator.refusal("import", folder.resolve("absent.json").toString()))
                .contains("no such file");
    }

    @Test
    void gzipAndStandardInputMakeOneCommitAndARepeatMakesNone() throws IOException {
        Path packed = folder.resolve("packed.json.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(Facts.file(Facts.EGFR_ON_Y317, Facts.SRC_ON_Y427).getBytes(UTF_8));
        }

        assertThat(curator.feed(Facts.SRC_ON_Y427, "import", packed.toString(), "-"))
                .contains(
                        "2 imported, 2 new interactions",
                        "standard input: 1 record, 1 imported, 0 new interactions, 1 as further evidence");
        assertThat(curator.run("import", packed.toString())).contains("no commit was made");
        assertThat(Curator.json(curator.run("log", "--json"))).hasSize(1);
    }

    @Test
    void usersTextStaysTextInTheTableAndTheReport() throws IOException {
        Path report = folder.resolve("report.tsv");
        String records = Facts.file(Facts.from("=1+1\\tx\\ny", Facts.SRC_ON_Y427), "{\"type\": \"a\\tb\\nc\"}");
        curator.feed(records, "import", "-", "--report", report.toString());

        List<String> table = curator.run("export", "--format", "tsv").lines().toList();
        assertThat(table).hasSize(2);
        assertThat(table.get(1).split("\t", -1))
                .hasSameSizeAs(table.get(0).split("\t", -1))
                .contains("'=1+1 x y");
        assertThat(Files.readAllLines(report))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.split("\t", -1)).hasSize(7));
    }

    @Test
    void writersAtTheSameTimeAllLand() {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            IntStream.rangeClosed(1, 8)
                    .mapToObj(position -> CompletableFuture.runAsync(
                            () -> curator.learn(Facts.phosphorylates("SRC", "GAB1", position)), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
        } finally {
            threads.shutdown();
        }

        assertThat(curator.sentences()).hasSize(8);
        assertThat(Curator.json(curator.run("log", "--json"))).hasSize(8);
        assertThat(curator.run("verify")).endsWith("no faults\n");
    }

    @ParameterizedTest
    @CsvSource({
        "thesis_interactions.json, 4",
        "egfr_interactions.json, 11",
        "egfr_interactions_2019.json, 10",
        "pynet200_interactions.json, 200"
    })
    void kamisOwnFilesGiveAScriptThatSurvivesAnExport(String name, int nuggets) {
        Path file = Path.of(System.getProperty("lode.data", "absent"), "kami", name);
        assumeTrue(Files.exists(file), "skipped, since there is no " + file);
        curator.run("import", file.toString());
        Curator copy = Curator.ofNewCorpus();
        copy.feed(curator.run("export", "--format", "interactions"), "import", "-");

        assertThat(curator.sentences()).hasSize(nuggets);
        assertThat(copy.run("kappa")).isEqualTo(curator.run("kappa"));
        assertThat(curator.run("verify")).endsWith("no faults\n");
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
