package bio.lode.app.modelling;

import bio.lode.app.Refusal;
import bio.lode.app.jobs.Job;
import bio.lode.kappa.simulation.RunListener;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.Simulation;
import bio.lode.kappa.simulation.SimulationException;
import bio.lode.kappa.simulation.Simulator;
import bio.lode.kappa.simulation.Trajectory;
import bio.lode.kappa.syntax.KappaModel;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** A simulation as a job on a shared server: it has one thread, a share of the memory and a few minutes. */
public final class LimitedRun {
    public static final int MOST_RUNS = 100;
    public static final int MOST_POINTS = 10_000;
    private static final int MOST_VALUES = 200_000;
    private static final int SHARES_OF_MEMORY = 8;
    static final Duration LONGEST = Duration.ofMinutes(2);

    private final RunPlan plan;
    private final List<String> observables;
    private final Duration longest;

    public record Finished(Simulation simulation, List<String> warnings) {}

    /** With no observables named, it keeps all of the model's. */
    public LimitedRun(RunPlan plan, List<String> observables) {
        this(plan, observables, LONGEST);
    }

    LimitedRun(RunPlan plan, List<String> observables, Duration longest) {
        this.longest = longest;
        this.plan = confined(plan);
        this.observables = List.copyOf(observables);
    }

    static RunPlan confined(RunPlan plan) {
        return plan.withThreads(1).withMemory(Runtime.getRuntime().maxMemory() / SHARES_OF_MEMORY);
    }

    public RunPlan plan() {
        return plan;
    }

    /** Refuses if it reaches a limit. */
    public Finished run(KappaModel model, Job.Progress progress) {
        Simulator simulator = Simulator.of(model.observing(chosenOf(model)));
        Watch watch = new Watch(progress);
        try {
            return new Finished(
                    simulator.run(plan, watch),
                    Stream.concat(model.warnings().stream(), simulator.warnings().stream())
                            .toList());
        } catch (SimulationException stop) {
            throw new Refusal("the simulation was stopped: " + stop.getMessage(), stop);
        } catch (CancellationException stop) {
            // Without a cause, since a job whose failure comes from a cancellation counts as cancelled.
            throw watch.isLate()
                    ? new Refusal(
                            "the simulation took more than %d seconds. Try a shorter time or fewer runs, or run the downloaded script ('lode simulate')"
                                    .formatted(longest.toSeconds()))
                    : stop;
        }
    }

    private List<KappaModel.Variable> chosenOf(KappaModel model) {
        List<KappaModel.Variable> all = model.observables();
        if (all.isEmpty()) {
            throw new Refusal("there is nothing to observe; give the model observables");
        }
        List<KappaModel.Variable> chosen = observables.isEmpty()
                ? all
                : observables.stream()
                        .distinct()
                        .map(name -> all.stream()
                                .filter(one -> one.name().equals(name))
                                .findFirst()
                                .orElseThrow(() -> new Refusal("the model has no observable '" + name + "'")))
                        .toList();
        if ((long) chosen.size() * plan.points() > MOST_VALUES) {
            throw new Refusal("a result may have " + MOST_VALUES + " values; ask for fewer points or observables");
        }
        return chosen;
    }

    private final class Watch implements RunListener {
        private final Job.Progress progress;
        private final long started = System.nanoTime();
        private volatile double runsDone;

        Watch(Job.Progress progress) {
            this.progress = progress;
        }

        boolean isLate() {
            return System.nanoTime() - started > longest.toNanos();
        }

        @Override
        public void point(double time, List<Double> values) {
            runsDone = time / plan.time();
        }

        @Override
        public void mean(int runs, Trajectory mean) {
            runsDone = runs;
        }

        @Override
        public boolean isCancelled() {
            try {
                progress.report("Simulating", runsDone / plan.runs());
                return isLate();
            } catch (CancellationException cancelled) {
                return true;
            }
        }
    }
}
