package bio.lode.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.KnowledgeException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {

    @Test
    void helpGoesToStandardOutput() {
        assertThat(Outcome.of()).isEqualTo(Outcome.of("--help"));
        assertThat(Outcome.of("--help").out()).contains("Usage: lode", "log", "--home");
        assertThat(Outcome.of("help", "log")).isEqualTo(Outcome.of("log", "--help"));
        assertThat(Outcome.of("help", "log").out()).contains("Usage: lode log", "--branch", "--offline");
    }

    @Test
    void helpListsTheCommandsByTaskAndSaysWhereToStart() {
        assertThat(Outcome.of("--help").out())
                .containsSubsequence(
                        "Start:", "  demo ", "Model:", "  kappa ", "History:", "  undo ", "called a nugget");
        assertThat(Outcome.of("help", "edit").out()).contains("Commands:", "  merge ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "reference show A --organism 0 | taxon number",
                "export c --format csv | one of tsv, interactions,",
                "logg c        | Did you mean: lode log",
                "lgo c         | Did you mean: lode log?",
                "frobnicate    | 'frobnicate' is not a command",
                "log           | CORPUS",
                "log c d e     | 'e'",
                "log c --jsno  | --json",
                "help nothing  | nothing",
                "log c --home= | --home"
            })
    void wrongUsageExitsWithTwo(String line, String hint) {
        Outcome outcome = Outcome.of(line.split(" ", -1));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("lode: ").contains(hint, "--help'");
    }

    @Test
    void anAtSignIsJustACharacter(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("arguments"), "--help");

        assertThat(Outcome.of("@" + file).status()).isEqualTo(2);
    }

    @Test
    void aWrongDatabaseUrlIsRefusedWithAStackTraceOnlyOnRequest() {
        Map<String, String> variables = Map.of("LODE_DB_URL", "nonsense");
        Outcome plain = Outcome.of(variables, "", "log", "c");

        assertThat(plain.status()).isEqualTo(1);
        assertThat(plain.err()).startsWith("lode: LODE_DB_URL is not").hasLineCount(1);
        assertThat(Outcome.of(variables, "", "--verbose", "log", "c").err()).contains("\tat bio.lode");
        assertThat(Outcome.of(variables, "", "log", "c", "--verbose").err()).contains("\tat bio.lode");
    }

    @ParameterizedTest
    @CsvSource({"No space left, 'lode: cannot write to standard output: No space left'", "Broken pipe, ''"})
    void aFailedWriteFailsTheCommand(String reason, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(new Cli(Map.of(), InputStream.nullInputStream(), failing, err).run("--help"))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
    }

    @Test
    void failuresAreExplainedInOneLine() {
        assertThat(report(new KnowledgeException("no such residue"))).isEqualTo("lode: no such residue");
        assertThat(report(new UncheckedIOException(new NoSuchFileException("a.owl"))))
                .isEqualTo("lode: a.owl: no such file or folder");
        assertThat(report(new IllegalStateException(new OutOfMemoryError())))
                .contains("out of memory", "LODE_JAVA_OPTS=-Xmx");
        assertThat(report(new IllegalStateException("oops")))
                .contains("internal error", "oops", "--verbose")
                .hasLineCount(1);
    }

    private static String report(Throwable failure) {
        StringWriter err = new StringWriter();
        Failures.report(failure, false, new PrintWriter(err));
        return err.toString().strip();
    }
}
