package bio.lode.app.modelling;

import bio.lode.app.Refusal;
import bio.lode.app.jobs.Job;
import bio.lode.app.report.Counted;
import bio.lode.kappa.plot.Plot;
import bio.lode.kappa.simulation.RunListener;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.SimulationException;
import bio.lode.kappa.simulation.Simulator;
import bio.lode.kappa.simulation.Trajectory;
import bio.lode.kappa.syntax.KappaModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The simulation of one model, or of several in turn, as those who watch it see it. */
public final class Experiment {
    private static final int MILLIS_BETWEEN_LOOKS = 100;

    private final Simulations.Order order;
    private final RunPlan plan;
    private final Duration longest;
    private final List<Plot.Layer> layers = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private Job.State state = Job.State.WAITING;
    private String step = "Waiting for other simulations";
    private double fraction;
    private @Nullable Throwable failure;
    private volatile boolean cancelled;
    private volatile long started;

    /**
     * How far it has come.
     *
     * @param layers for each model that has begun, its first run as far as that has come, and then the mean of its runs
     * @param notes what a reader of the plot should know
     */
    public record Status(
            Job.State state,
            String step,
            double fraction,
            List<Plot.Layer> layers,
            List<String> notes,
            @Nullable Throwable failure) {

        public boolean isOver() {
            return state != Job.State.WAITING && state != Job.State.RUNNING;
        }

        /** Of one that is done. The columns of a further model carry its name. */
        public Trajectory table() {
            Trajectory table = layers.get(0).trajectory();
            for (Plot.Layer layer : layers.subList(1, layers.size())) {
                table = table.beside(layer.trajectory(), name -> name + " (" + layer.name() + ")");
            }
            return table;
        }
    }

    Experiment(Simulations.Order order, RunPlan plan, Duration longest) {
        this.order = order;
        this.plan = plan;
        this.longest = longest;
    }

    public synchronized Status status() {
        return new Status(state, step, fraction, List.copyOf(layers), List.copyOf(notes), failure);
    }

    public synchronized void cancel() {
        cancelled = true;
        if (state == Job.State.WAITING) {
            state = Job.State.CANCELLED;
        }
    }

    void run() {
        if (!begin()) {
            return;
        }
        try {
            for (int index = 0; index < order.models().size(); index++) {
                simulate(index, await(order.models().get(index)));
            }
            end(Job.State.DONE, null);
        } catch (CancellationException | InterruptedException stopped) {
            boolean late = !cancelled && isLate();
            end(
                    late ? Job.State.FAILED : Job.State.CANCELLED,
                    late ? pastLimit("it took more than " + longest.toSeconds() + " seconds") : null);
        } catch (SimulationException stop) {
            String cause = String.valueOf(stop.getMessage());
            end(
                    Job.State.FAILED,
                    stop.reason() == SimulationException.Reason.RATE ? new Refusal(cause, stop) : pastLimit(cause));
        } catch (ExecutionException | RuntimeException | Error other) {
            end(Job.State.FAILED, other);
        }
    }

    private static Refusal pastLimit(String cause) {
        return new Refusal(
                "the simulation was stopped: " + cause
                        + ". Try a shorter time, fewer runs or fewer molecules, or run the downloaded script ('lode simulate')");
    }

    private synchronized boolean begin() {
        if (!cancelled) {
            state = Job.State.RUNNING;
            step = "Preparing";
            started = System.nanoTime();
        }
        return !cancelled;
    }

    private synchronized void end(Job.State outcome, @Nullable Throwable cause) {
        state = outcome;
        failure = cause;
    }

    private boolean isLate() {
        return System.nanoTime() - started > longest.toNanos();
    }

    private ExaminedModel await(Future<ExaminedModel> model) throws InterruptedException, ExecutionException {
        while (true) {
            try {
                return model.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                if (cancelled || isLate()) {
                    throw new CancellationException();
                }
            }
        }
    }

    private void simulate(int index, ExaminedModel model) {
        KappaModel whole = model.runnable();
        List<KappaModel.Variable> chosen = new ArrayList<>();
        for (String name : order.observables()) {
            whole.observables().stream()
                    .filter(observable -> observable.name().equals(name))
                    .findFirst()
                    .ifPresentOrElse(chosen::add, () -> note(model.name() + " has no observable " + name + "."));
        }
        if (chosen.isEmpty()) {
            throw new Refusal(
                    model.name() + " has none of these observables. Give both models observables of the same names");
        }
        Simulator simulator = Simulator.of(whole.observing(chosen));
        int stuck = simulator
                .run(plan, new Watcher(index, model.name(), simulator.observables()))
                .deadlocks()
                .size();
        if (stuck > 0) {
            note("In %d of %s, %s came to a point where no rule could fire any more."
                    .formatted(stuck, Counted.of(plan.runs(), "run"), model.name()));
        }
    }

    private synchronized void note(String text) {
        notes.add(text);
    }

    private synchronized void advance(int index, Plot.Layer layer, double runsDone) {
        layers.subList(index, layers.size()).clear();
        layers.add(layer);
        step = "%s, run %d of %d".formatted(layer.name(), Math.min(plan.runs(), (int) runsDone + 1), plan.runs());
        fraction = (index + runsDone / plan.runs()) / order.models().size();
    }

    private final class Watcher implements RunListener {
        private final int index;
        private final String model;
        private final List<String> names;
        private final List<Double> times = new ArrayList<>();
        private final List<List<Double>> rows = new ArrayList<>();

        Watcher(int index, String model, List<String> names) {
            this.index = index;
            this.model = model;
            this.names = names;
        }

        @Override
        public void point(double time, List<Double> values) {
            times.add(time);
            rows.add(values);
            advance(index, new Plot.Layer(model, Trajectory.of(names, times, rows)), time / plan.time());
        }

        @Override
        public void mean(int runs, Trajectory mean) {
            advance(index, new Plot.Layer(model, mean), runs);
        }

        @Override
        public boolean isCancelled() {
            return cancelled || isLate();
        }
    }
}
