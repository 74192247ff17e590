package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher through a link, in a project whose {@code mvn} and {@code java} are stand-ins. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path project;
    private LodeProcess lode;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = Files.createDirectory(folder.resolve("my project"));
        Files.createDirectories(project.resolve("meta-model"));
        Files.copy(
                Path.of(System.getProperty("lode.root"), "lode"),
                project.resolve("lode"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/lode"));
        standIn("mvn", """
                cat >/dev/null; echo noise; echo built >>builds; sleep 1
                mkdir -p src/app/target/quarkus-app; touch src/app/target/quarkus-app/quarkus-run.jar
                exit "${MVN_STATUS-0}"
                """);
        standIn("java", """
                [ "$1" != -fullversion ] || { echo "openjdk full version \\"${VERSION-17.0.1}\\"" >&2; exit; }
                printf '[%s]' "$@"; cat
                """);
        lode = new LodeProcess(folder, List.of(link.toString()))
                .with("JAVA_HOME", folder.toString())
                .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    }

    @Test
    void passesOnArgumentsInputAndOptions() throws Exception {
        Outcome outcome = lode.with("LODE_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC")
                .start("input", "a b", "*")
                .await();

        assertThat(outcome.out())
                .contains("[-Xmx1g][-XX:+UseG1GC][-jar]")
                .endsWith("[a b][*]input")
                .doesNotContain("noise", "Parallel");
        assertThat(outcome.err()).startsWith("lode: building").hasLineCount(1);
    }

    @Test
    void buildsOnceForTwoLaunchersAndAgainAfterAnEdit() throws Exception {
        LodeProcess.Running first = lode.start("");
        assertThat(List.of(lode.run().status(), first.await().status())).containsOnly(0);
        assertThat(lode.run().err()).isEmpty();
        assertThat(project.resolve("builds")).content().hasLineCount(1);

        Files.createFile(project.resolve("meta-model/new.json"));

        assertThat(lode.run().status()).isZero();
        assertThat(project.resolve("builds")).content().hasLineCount(2);
    }

    @Test
    void showsAFailedBuildAndDoesNotTrustItsJar() throws Exception {
        assertThat(lode.with("MVN_STATUS", "1").run().err()).endsWith("noise\nlode: the build failed\n");
        assertThat(lode.run().status()).isEqualTo(1);
        assertThat(project.resolve(".build.lock")).doesNotExist();
    }

    @Test
    void takesOverTheLockOfALauncherThatDied() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.createFile(Files.createDirectory(project.resolve(".build.lock")).resolve(Long.toString(gone.pid())));

        assertThat(lode.run().status()).isZero();
        assertThat(project.resolve(".build.lock")).doesNotExist();
    }

    @Test
    void explainsAnOldOrMissingJava() throws Exception {
        assertThat(lode.with("VERSION", "1.8.0_402").run().err()).contains("Java 17 or newer is needed", "1.8.0_402");
        assertThat(lode.with("JAVA_HOME", project.toString()).run().err()).contains("cannot find", "Install JDK 17");
    }

    private void standIn(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
