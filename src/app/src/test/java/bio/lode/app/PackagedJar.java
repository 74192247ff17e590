package bio.lode.app;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts the jar that exists when the {@code *IT} classes run. They start it scores of times, so from a class archive. */
public final class PackagedJar {
    public static final Path TARGET = Path.of(System.getProperty("lode.root"), "src/app/target");
    public static final Path JAR = TARGET.resolve("quarkus-app/quarkus-run.jar");

    private static final Path ARCHIVE = TARGET.resolve("tests.jsa");

    private PackagedJar() {}

    /** The command line up to Lode's arguments. */
    public static List<String> lode() throws IOException {
        return lode(List.of());
    }

    /** The options win over the tests' usual ones. */
    public static List<String> lode(List<String> javaOptions) throws IOException {
        return java(Stream.concat(javaOptions.stream(), Stream.of("-jar", JAR.toString()))
                .toArray(String[]::new));
    }

    /** The options for the launcher's collector, with a heap such as {@code 2g}. */
    public static List<String> withHeap(String size) {
        return List.of(
                "-XX:-UseSerialGC",
                "@" + Path.of(System.getProperty("lode.root"), "src/dist/collector.options"),
                "-Xmx" + size);
    }

    /** A class path among the arguments must start with the jar. */
    public static List<String> java(String... arguments) throws IOException {
        recordClasses();
        return line("-XX:SharedArchiveFile=" + ARCHIVE, arguments);
    }

    private static List<String> line(String aboutArchive, String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xlog:disable",
                aboutArchive));
        line.addAll(List.of(arguments));
        return line;
    }

    private static synchronized void recordClasses() throws IOException {
        try (FileChannel otherForks = FileChannel.open(TARGET.resolve("tests.jsa.lock"), CREATE, WRITE)) {
            otherForks.lock();
            if (ARCHIVE.toFile().lastModified() > JAR.toFile().lastModified()) {
                return;
            }
            Path folder = Files.createTempDirectory(TARGET, "recording");
            List<String> line = line("-XX:ArchiveClassesAtExit=" + ARCHIVE, "-jar", JAR.toString());
            line.addAll(List.of("--offline", "--home", "home", "demo", "--no-serve"));
            ProcessBuilder demo = new ProcessBuilder(line)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile());
            demo.environment().keySet().removeIf(name -> name.startsWith("LODE_"));
            assertThat(demo.start().onExit().join().exitValue())
                    .as("the demo in %s", folder)
                    .isZero();
        }
    }
}
