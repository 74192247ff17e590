package bio.lode.app.rest.modelling;

import bio.lode.app.modelling.LimitedRun;
import bio.lode.app.report.Counted;
import bio.lode.app.rest.JobProduct;
import bio.lode.app.rest.JobResult.ObservedSeries;
import bio.lode.app.rest.JobResult.SimulationResult;
import bio.lode.kappa.plot.Plot;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.Simulation;
import bio.lode.kappa.simulation.Trajectory;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the jobs that simulate have in common. */
final class SimulationJobs {
    /** One job at a time of this title is allowed to each user. */
    static final String TITLE = "Simulation";

    private SimulationJobs() {}

    static JobProduct productOf(String name, RunPlan plan, LimitedRun.Finished finished, List<String> earlierWarnings) {
        Simulation simulation = finished.simulation();
        Trajectory mean = simulation.mean();
        SimulationResult result = new SimulationResult(
                plan.seed(),
                plan.runs(),
                simulation.events(),
                simulation.deadlocks().size(),
                Stream.concat(earlierWarnings.stream(), finished.warnings().stream())
                        .toList(),
                IntStream.range(0, mean.size()).mapToObj(mean::time).toList(),
                IntStream.range(0, mean.names().size())
                        .mapToObj(column -> seriesOf(mean, column))
                        .toList());
        Plot plot = new Plot(
                name,
                Counted.of(plan.runs(), "run") + ", seed " + plan.seed() + ".",
                List.of(new Plot.Layer(name, mean)));
        return new JobProduct(
                result,
                null,
                Map.of(
                        "table.csv", new JobProduct.JobFile("text/csv;charset=UTF-8", mean::writeCsv),
                        "plot.svg", new JobProduct.JobFile("image/svg+xml", out -> out.write(plot.svg()))));
    }

    private static ObservedSeries seriesOf(Trajectory mean, int column) {
        return new ObservedSeries(
                mean.names().get(column),
                IntStream.range(0, mean.size())
                        .mapToObj(point -> mean.value(point, column))
                        .toList());
    }
}
