package bio.lode.bench;

import bio.lode.kappa.simulation.RunListener;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.Simulation;
import bio.lode.kappa.simulation.Simulator;
import bio.lode.kappa.syntax.KappaReader;
import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times the simulator beside KaSim, if that is on the path, and shows what an event's cost depends on. */
final class SimulationBenchmark {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private static final Pattern TIMES = Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");

    /** It gives about 2,000 rules. */
    private static final int INTERACTIONS = 1_400;

    private static final int STARTS = 7;

    private final Path folder;
    private final Path log;

    /** On the clock, and on all processors together. */
    private record Seconds(double wall, double cpu) {
        Seconds minus(Seconds other) {
            return new Seconds(wall - other.wall, cpu - other.cpu);
        }

        static Seconds now() {
            return new Seconds(System.nanoTime() / 1e9, SYSTEM.getProcessCpuTime() / 1e9);
        }
    }

    /** Both from the start. */
    private record Timing(long events, Seconds ready, Seconds done) {
        Seconds running() {
            return done.minus(ready);
        }
    }

    SimulationBenchmark(Bench bench) {
        folder = bench.folder;
        log = folder.resolve("command.log");
    }

    void run() throws IOException, InterruptedException {
        System.out.printf("%nSimulation, at a load of %.1f%n", SYSTEM.getSystemLoadAverage());
        System.out.println(" ".repeat(30) + "ready, s   CPU s done, s   CPU s    events  a second   a CPU s");
        compare("small", SimulationModels.cycle(1_000), 500);
        compare("polymer", SimulationModels.polymer(""), 60);
        compare("polymer, unary rates", SimulationModels.polymer("{0.003}"), 1);
        compare("generated", SimulationModels.generated(INTERACTIONS), 3_000);
        compare("hub", SimulationModels.hub(1_000), 20);
        System.out.printf("%nThe small model, in ns of CPU an event%n");
        for (int substrates : List.of(1_000, 30_000, 1_000_000)) {
            printCost(2 * substrates + " molecules", SimulationModels.cycle(substrates), 4e6 / substrates);
        }
        for (int rules : List.of(200, 20_000)) {
            printCost(rules + " unrelated rules", SimulationModels.cycleAmong(rules), 4_000);
        }
    }

    private static void printCost(String name, String text, double time) {
        Timing timing = simulate(text, time);
        System.out.printf(Locale.ROOT, "%-24s %5.0f%n", name, timing.running().cpu * 1e9 / (double) timing.events);
    }

    private void compare(String name, String text, double time) throws IOException, InterruptedException {
        print(name, "library", simulate(text, time));
        // Its two times come from two processes, so their difference is too noisy for a rate.
        printTimes(name, "command", runLode(text, time));
        System.out.println();
        if (Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(entry -> Files.isExecutable(Path.of(entry, "KaSim")))) {
            print(name, "KaSim", runKaSim(text, time));
        }
    }

    /** In this process, as the studio would. */
    private static Timing simulate(String text, double time) {
        Seconds start = Seconds.now();
        List<Seconds> points = new ArrayList<>();
        Simulation simulation = Simulator.of(KappaReader.read(text)).run(RunPlan.of(time, 10, 1), new RunListener() {
            @Override
            public void point(double now, List<Double> values) {
                points.add(Seconds.now().minus(start));
            }
        });
        return new Timing(simulation.events(), points.get(0), points.get(points.size() - 1));
    }

    /** With the start of Java and a cold compiler. It was ready once it reports on a run that ends at once. */
    private Timing runLode(String text, double time) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("model.ka"), text + "\n%obs: 'e' [E]\n");
        List<Double> ready = new ArrayList<>();
        for (int start = 0; start < STARTS; start++) {
            ready.add(time(() -> log.toFile().length() > 0, simulating(1e-9)).get(0).wall);
        }
        Seconds done = time(() -> false, simulating(time)).get(1);
        List<String[]> rows = rows(folder.resolve("lode.csv"));
        String[] last = rows.get(rows.size() - 1);
        return new Timing(Long.parseLong(last[last.length - 1]), new Seconds(Bench.median(ready), Double.NaN), done);
    }

    private String[] simulating(double time) {
        return new String[] {
            "./lode",
            "simulate",
            folder.resolve("model.ka").toString(),
            "--time=" + time,
            "--points=10",
            "--seed=1",
            "-o=" + folder.resolve("lode.csv")
        };
    }

    /** KaSim is ready when it opens its table, whose last two columns are its events and its CPU time. */
    private Timing runKaSim(String text, double time) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("model.ka"), text + "\n%obs: 'e' [E] %obs: 'cpu' [Tsim]\n");
        Path out = Files.createTempDirectory(folder, "kasim");
        Path table = out.resolve("data.csv");
        List<Seconds> took = time(
                () -> Files.exists(table),
                "KaSim",
                "-mode",
                "batch",
                "--no-log",
                "-seed",
                "1",
                "-l",
                "" + time,
                "-p",
                "" + time / 10,
                "-d",
                out.toString(),
                "-o",
                "data.csv",
                file.toString());
        List<String[]> rows = rows(table);
        String[] last = rows.get(rows.size() - 1);
        Seconds ready = new Seconds(took.get(0).wall, Double.parseDouble(rows.get(0)[last.length - 1]));
        return new Timing(Long.parseLong(last[last.length - 2]), ready, took.get(1));
    }

    private static List<String[]> rows(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** The time until a command reaches the milestone, and until it ends. Only the latter has a CPU time. */
    private List<Seconds> time(BooleanSupplier milestone, String... command) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of("sh", "-c", "\"$@\" && times", "sh"));
        line.addAll(List.of(command));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(line)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        while (process.isAlive() && !milestone.getAsBoolean()) {
            process.waitFor(10, TimeUnit.MILLISECONDS);
        }
        Seconds reached = new Seconds(Bench.secondsSince(start), Double.NaN);
        int status = process.waitFor();
        double wall = Bench.secondsSince(start);
        Matcher times = TIMES.matcher(Files.readString(log));
        if (status != 0 || !times.find()) {
            throw new IllegalStateException(command[0] + " failed: " + Files.readString(log));
        }
        double cpu = 60.0 * (Integer.parseInt(times.group(1)) + Integer.parseInt(times.group(3)))
                + Double.parseDouble(times.group(2))
                + Double.parseDouble(times.group(4));
        return List.of(reached, new Seconds(wall, cpu));
    }

    private static void print(String name, String program, Timing run) {
        printTimes(name, program, run);
        double events = (double) run.events;
        System.out.printf(Locale.ROOT, " %9.0f %9.0f%n", events / run.running().wall, events / run.running().cpu);
    }

    private static void printTimes(String name, String program, Timing run) {
        String readyCpu = Double.isNaN(run.ready.cpu) ? "" : String.format(Locale.ROOT, "%.2f", run.ready.cpu);
        System.out.printf(Locale.ROOT, "%-21s %-8s %7.2f %7s", name, program, run.ready.wall, readyCpu);
        System.out.printf(Locale.ROOT, " %7.2f %7.2f %9d", run.done.wall, run.done.cpu, run.events);
    }
}
