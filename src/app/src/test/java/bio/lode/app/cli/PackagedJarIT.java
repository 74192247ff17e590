package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.Home;
import bio.lode.app.Sql;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarIT {
    private static final Outcome NO_CORPUS =
            new Outcome(1, "", "lode: there is no corpus 'c'. There are no corpora yet\n");

    @TempDir
    Path folder;

    private LodeProcess lode;
    private Home home;

    @BeforeEach
    void findTheJar() {
        lode = LodeProcess.jar(folder);
        home = new Home(lode.home());
    }

    @Test
    void helpAndWrongUsageCreateNoHomeAndLogNothing() throws Exception {
        assertThat(lode.run("--help")).isEqualTo(Outcome.of("--help"));
        assertThat(lode.run()).isEqualTo(new Outcome(0, Outcome.of("--help").out(), ""));
        assertThat(lode.run("--version").out()).matches("lode \\d+\\.\\d+\\.\\d+\\S*\n");
        assertThat(lode.run("logg"))
                .isEqualTo(new Outcome(2, "", Outcome.of("logg").err()));
        assertThat(lode.home()).doesNotExist();
    }

    @Test
    void severalProcessesCanStartAtOnceOnAFreshHome() throws Exception {
        Path awkward = folder.resolve("a b?c=d#e%20f${g}$$");
        List<LodeProcess.Running> processes = List.of(
                lode.start("", "--home", awkward.toString(), "log", "c"),
                lode.start("", "log", "c", "--home", awkward.toString()),
                lode.start("", "log", "c", "--home", awkward.getFileName().toString()));

        for (LodeProcess.Running process : processes) {
            assertThat(process.await()).isEqualTo(NO_CORPUS);
        }
        assertThat(new Sql(new Home(awkward)).column("select count(*) from commits"))
                .containsExactly("0");
        assertThat(lode.home()).doesNotExist();
    }

    @Test
    void anotherProjectsSettingsAreIgnored() throws Exception {
        Files.writeString(folder.resolve(".env"), "QUARKUS_DATASOURCE_JDBC_URL=jdbc:sqlite:other.db\nBAD=\\uZ\n");
        Files.writeString(
                Files.createDirectory(folder.resolve("config")).resolve("application.properties"),
                "quarkus.log.level=DEBUG\nquarkus.log.console.enabled=true\nquarkus.datasource.active=false\n");

        assertThat(lode.with("QUARKUS_DATASOURCE_ACTIVE", "false").run("log", "c"))
                .isEqualTo(NO_CORPUS);
        assertThat(home.database()).isNotEmptyFile();
        assertThat(folder.toFile().list((parent, name) -> !name.startsWith("streams")))
                .containsOnly(".env", "config", "home");
    }

    @Test
    void aHomeThatCannotBeMadeIsExplained() throws Exception {
        Files.writeString(lode.home(), "a file");

        Outcome outcome = lode.run("log", "c");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .startsWith("lode: cannot write to the home folder " + lode.home())
                .hasLineCount(1);
    }

    @Test
    void aFileThatIsNoDatabaseIsLeftAlone() throws Exception {
        Files.createDirectory(home.folder());
        Files.writeString(home.database(), "my notes\n".repeat(100));

        assertRefusedUntouched("is not a database");
    }

    @Test
    void anotherProgramsDatabaseIsLeftAlone() throws Exception {
        Files.createDirectory(home.folder());
        new Sql(home).execute("create table recipes (name text)");

        assertRefusedUntouched("is not Lode's database");
    }

    @Test
    void aNewerDatabaseIsLeftAlone() throws Exception {
        assertThat(lode.run("log", "c")).isEqualTo(NO_CORPUS);
        new Sql(home).execute("update flyway_schema_history set version = '999'");

        assertRefusedUntouched("was written by a newer version of Lode");
    }

    private void assertRefusedUntouched(String reason) throws Exception {
        byte[] before = Files.readAllBytes(home.database());

        Outcome outcome = lode.run("log", "c");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .startsWith("lode: " + home.database() + " " + reason)
                .hasLineCount(1);
        assertThat(home.database()).hasBinaryContent(before);
    }
}
