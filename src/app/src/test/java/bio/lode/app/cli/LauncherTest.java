package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher through a link, in a project or an installation whose {@code mvn} and {@code java} are stand-ins. */
class LauncherTest {
    @TempDir
    Path folder;

    private Path project;
    private LodeProcess lode;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = Files.createDirectory(folder.resolve("my project"));
        Files.createDirectories(project.resolve("meta-model"));
        copy("lode", project.resolve("lode"));
        copy("src/dist/build-if-stale.sh", project.resolve("src/dist/build-if-stale.sh"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/lode"));
        standIn("mvn", """
                cat >/dev/null; echo noise; echo built >>builds; sleep 1
                mkdir -p src/app/target/quarkus-app; touch src/app/target/quarkus-app/quarkus-run.jar
                exit "${MVN_STATUS-0}"
                """);
        standIn("java", """
                [ "$1" != -fullversion ] || { echo "openjdk full version \\"${VERSION-17.0.1}\\"" >&2; exit; }
                for word; do
                    case $word in -XX:ArchiveClassesAtExit=*)
                        echo noise; echo recorded >>recordings; echo classes >"${word#*=}"
                        while [ -f hold ]; do sleep 0.1; done
                        exit "${RECORDING_STATUS-0}"
                    esac
                done
                printf '[%s]' "$@"; cat
                """);
        lode = launcher(link);
    }

    @Test
    void passesOnArgumentsInputAndOptions() throws Exception {
        Outcome outcome = lode.with("LODE_JAVA_OPTS", "-Xmx1g -XX:+UseG1GC")
                .start("input", "a b", "*")
                .await();

        assertThat(outcome.out())
                .contains("[-Xmx1g][-XX:+UseG1GC][-jar]")
                .endsWith("[a b][*]input")
                .doesNotContain("noise", "collector");
        assertThat(lode.with("LODE_JAVA_OPTS", "-Xmx1g").run().out())
                .startsWith("[@%1$s/java.options][@%1$s/collector.options]"
                        .formatted(project.toRealPath().resolve("src/dist")));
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

    @Test
    void recordsAClassArchiveOnceForEachJavaPlaceAndBuild() throws Exception {
        LodeProcess installed = install();
        String first = archiveOf(installed);
        assertThat(Path.of(first)).hasParentRaw(folder.resolve("cache/lode")).hasContent("classes");
        assertThat(archiveOf(installed)).isEqualTo(first);

        String ofNewJava = archiveOf(install().with("VERSION", "21.0.2"));
        Files.writeString(folder.resolve("my lode/lib/lib/main/library.jar"), "replaced");
        String ofNewJars = archiveOf(installed);
        Files.move(folder.resolve("my lode"), folder.resolve("moved"));
        String ofNewPlace = archiveOf(launcher(folder.resolve("moved/bin/lode")));

        assertThat(List.of(first, ofNewJava, ofNewJars, ofNewPlace)).doesNotHaveDuplicates();
        assertThat(folder.resolve("recordings")).content().hasLineCount(4);
        assertThat(folder.resolve("cache/lode").toFile().listFiles())
                .as("those of replaced jars are gone")
                .extracting(File::toString)
                .containsExactlyInAnyOrder(ofNewJars, ofNewPlace);
    }

    @Test
    void startsWithoutAnArchiveThatIsStillBeingRecorded() throws Exception {
        LodeProcess installed = install();
        Path hold = Files.createFile(folder.resolve("hold"));
        LodeProcess.Running first = installed.start("");
        try {
            while (!Files.exists(folder.resolve("recordings"))) {
                assertThat(first.process().waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
            }
            assertThat(archiveOf(installed)).isEmpty();
        } finally {
            Files.delete(hold);
        }

        assertThat(first.await().out()).contains("SharedArchiveFile");
        assertThat(folder.resolve("recordings")).content().hasLineCount(1);
    }

    @Test
    void startsWithoutAnArchiveWhereNoneCanBeRecordedOrKept() throws Exception {
        LodeProcess failing = install().with("RECORDING_STATUS", "1");
        assertThat(List.of(archiveOf(failing), archiveOf(failing))).containsOnly("");

        Path noFolder = Files.createFile(folder.resolve("a file"));
        assertThat(archiveOf(install().with("XDG_CACHE_HOME", noFolder.toString())))
                .isEmpty();
        assertThat(archiveOf(install().with("XDG_CACHE_HOME", "").with("HOME", "")))
                .isEmpty();
        assertThat(folder.resolve("recordings")).content().hasLineCount(1);
    }

    @Test
    void explainsACopyOfTheLauncher() throws Exception {
        copy("lode", folder.resolve("bin/lode"));

        assertThat(launcher(folder.resolve("bin/lode")).run().err()).contains("cannot find", "make a link to it");
    }

    private LodeProcess install() throws IOException {
        Path installation = folder.resolve("my lode");
        if (!Files.exists(installation)) {
            copy("lode", installation.resolve("bin/lode"));
            Files.createFile(Files.createDirectories(installation.resolve("lib/lib/main"))
                    .resolve("library.jar"));
            Files.createFile(installation.resolve("lib/quarkus-run.jar"));
        }
        return launcher(installation.resolve("bin/lode"));
    }

    private LodeProcess launcher(Path file) {
        return new LodeProcess(folder, List.of(file.toString()))
                .with("JAVA_HOME", folder.toString())
                .with("XDG_CACHE_HOME", folder.resolve("cache").toString())
                .with("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    }

    /** The class archive of a run that must go well; empty if it has none. */
    private static String archiveOf(LodeProcess launcher) throws Exception {
        Outcome outcome = launcher.run();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).contains("[-jar]").doesNotContain("noise");
        Matcher option = Pattern.compile("SharedArchiveFile=(.*?)]").matcher(outcome.out());
        return option.find() ? option.group(1) : "";
    }

    private static void copy(String ofLode, Path target) throws IOException {
        Files.createDirectories(target.getParent());
        Files.copy(Path.of(System.getProperty("lode.root"), ofLode), target, StandardCopyOption.COPY_ATTRIBUTES);
    }

    private void standIn(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
