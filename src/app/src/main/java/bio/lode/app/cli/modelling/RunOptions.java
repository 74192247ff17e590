package bio.lode.app.cli.modelling;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.report.Cells;
import bio.lode.app.report.Counted;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.Simulation;
import bio.lode.kappa.simulation.SimulationException;
import bio.lode.kappa.simulation.Simulator;
import bio.lode.kappa.simulation.Trajectory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import picocli.CommandLine.Option;

/** The options that say how long and how often to simulate. */
final class RunOptions {
    @Option(
            names = "--time",
            paramLabel = "T",
            required = true,
            description = "The simulated time at which a run ends.")
    double time;

    @Option(names = "--points", paramLabel = "N", description = "Rows after the one for time 0. Default: 100.")
    int points = 100;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same result. Default: a new one.")
    long seed = new Random().nextInt(Integer.MAX_VALUE);

    @Option(names = "--runs", paramLabel = "R", description = "Write the mean of so many runs. Default: 1.")
    int runs = 1;

    @Option(
            names = "--max-events",
            paramLabel = "N",
            description = "Give up if a run takes more. Default: ${DEFAULT-VALUE}.")
    long mostEvents = RunPlan.USUAL_MOST_EVENTS;

    @Option(names = "--threads", paramLabel = "N", description = "How many runs go on at once. Default: one a core.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Throws an {@link IllegalArgumentException} for a value out of range. */
    RunPlan plan() {
        return RunPlan.of(time, points, seed)
                .withRuns(runs)
                .withMostEvents(mostEvents)
                .withThreads(threads);
    }

    /** Says on standard error what happened, and how to repeat it. */
    Trajectory simulate(String name, Simulator simulator, Invocation invocation) {
        Simulation simulation;
        try {
            simulation = simulator.run(plan());
        } catch (SimulationException stop) {
            throw new Refusal(name + ": " + stop.getMessage() + remedy(stop.reason()), stop);
        }
        if (!simulation.deadlocks().isEmpty()) {
            Console.warn(invocation, List.of(name + ": " + describe(simulation.deadlocks())));
        }
        invocation
                .err()
                .println(Cells.line("%s: %s in %s, with --seed %s"
                        .formatted(name, Counted.of(simulation.events(), "event"), Counted.of(runs, "run"), seed)));
        return simulation.mean();
    }

    private String remedy(SimulationException.Reason reason) {
        return switch (reason) {
            case EVENTS -> ". Shorten --time, or raise --max-events";
            case MEMORY ->
                ". Allow more, as in LODE_JAVA_OPTS=-Xmx16g"
                        + (Math.min(runs, threads) > 1 ? ", or use --threads 1" : "");
            case RATE -> "";
        };
    }

    private String describe(List<Simulation.Deadlock> deadlocks) {
        double first =
                deadlocks.stream().mapToDouble(Simulation.Deadlock::time).min().orElseThrow();
        String where = runs == 1 ? "at" : "in " + deadlocks.size() + " of " + runs + " runs, the earliest at";
        return String.format(
                Locale.ROOT,
                "deadlock %s time %.4g: no rule can apply, and the molecules stay as they are",
                where,
                first);
    }
}
