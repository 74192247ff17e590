package bio.lode.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bio.lode.app.PackagedJar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only a terminal is shown progress, so util-linux's {@code script} gives Lode one. */
class ProgressIT {
    @TempDir
    Path folder;

    @Test
    void aLoadShowsItsProgressOnATerminalAndWipesItBeforeTheResult() throws Exception {
        assumeTrue(
                System.getProperty("os.name").equals("Linux") && Files.isExecutable(Path.of("/usr/bin/script")),
                "skipped: util-linux's script is not installed");
        Files.writeString(folder.resolve("genes.csv"), "Entry,Gene,Taxon\nO90001,ENZ,9606\n");
        String command =
                PackagedJar.lode().stream().map(word -> "'" + word + "'").collect(joining(" "))
                        + " reference load genes.csv";

        Outcome watched = new LodeProcess(folder, List.of("script", "--quiet", "--return", "--command"))
                .run(command, folder.resolve("typescript").toString());
        Outcome piped = LodeProcess.jar(folder).run("reference", "load", "genes.csv");

        assertThat(watched.status()).as(watched.out()).isZero();
        assertThat(watched.out()).containsPattern("\r\\d+% of genes\\.csv *\r\r {15,}\rgenes\\.csv .*: 1 record");
        assertThat(piped.out()).contains(": 1 record");
        assertThat(piped.out() + piped.err()).doesNotContain("%", "\r");
    }
}
