package bio.lode.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Times an import from the file through to the commit, in a warm process and as a whole command. */
final class ImportBenchmark {
    private static final List<Integer> SIZES = List.of(10_000, 100_000);
    private static final int RUNS = 3;

    private final Bench bench;

    ImportBenchmark(Bench bench) {
        this.bench = bench;
    }

    void run() throws IOException, InterruptedException {
        bench.importFile(bench.fileOf(SIZES.get(SIZES.size() - 1)));
        System.out.printf("%nImport, median of %d after a warm-up%n", RUNS);
        System.out.println("interactions   nuggets   seconds   µs each   a second   as a command, s");
        for (int size : SIZES) {
            Path file = bench.fileOf(size);
            List<Double> times = new ArrayList<>();
            long nuggets = 0;
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                nuggets = bench.importFile(file).account().newNuggets();
                times.add(Bench.secondsSince(start));
            }
            double seconds = Bench.median(times);
            System.out.printf(
                    Locale.ROOT,
                    "%12d %9d %9.2f %9.1f %10.0f %17.1f%n",
                    size,
                    nuggets,
                    seconds,
                    1e6 * seconds / size,
                    size / seconds,
                    asCommand(file));
        }
    }

    /** One run of the launcher, with the start of Java and Quarkus and a cold compiler. */
    private double asCommand(Path file) throws IOException, InterruptedException {
        lode("list");
        long start = System.nanoTime();
        lode("import", "from" + file.getFileName(), file.toString());
        return Bench.secondsSince(start);
    }

    private void lode(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "./lode",
                "--offline",
                "--home",
                bench.folder.resolve("commands").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(Set.of("LODE_DB_URL", "LODE_JAVA_OPTS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(output);
        }
    }
}
