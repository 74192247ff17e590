package bio.lode.app.cli.running;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Output;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.importing.Demo;
import bio.lode.app.report.Counted;
import bio.lode.app.server.Server;
import bio.lode.kappa.plot.Plot;
import bio.lode.kappa.script.Script;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.SimulationException;
import bio.lode.kappa.simulation.Simulator;
import bio.lode.kappa.simulation.Trajectory;
import bio.lode.kappa.syntax.KappaReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description =
                "Build the EGFR example, write its Kappa scripts, plot a mutant against the wild type, and serve it.")
public final class DemoCommand implements Subcommand {
    private static final List<String> COMPARED = List.of(Demo.WILD_TYPE, Demo.MUTANT);
    private static final String SIGNAL = "ppERK";
    private static final int RUNS = 8;
    private static final long MOST_EVENTS = 5_000_000;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where the files go. Default: egfr-demo.")
    Path folder = Path.of(Demo.CORPUS);

    @Option(names = "--no-serve", description = "End when the files are written.")
    boolean noServe;

    @Override
    public int run(Invocation invocation) throws IOException {
        Files.createDirectories(folder);
        URI server = noServe
                ? null
                : ServeCommand.listen(ServeCommand.USUAL_HOST, Server.orAnyFree(ServeCommand.USUAL_PORT), invocation);
        build(invocation);
        return server == null
                ? DONE
                : ServeCommand.announceAndWait(server.resolve("corpus/" + Demo.CORPUS), invocation);
    }

    private void build(Invocation invocation) throws IOException {
        Demo.Built built = invocation.bean(Demo.class).build(invocation.author());
        Console.print(
                invocation,
                "The corpus %s follows EGF to the kinase ERK: %s about %s."
                        .formatted(
                                Demo.CORPUS,
                                Counted.of(built.nuggets(), "interaction"),
                                Counted.of(built.proteins(), "protein")));
        for (Map.Entry<String, Script> model : built.scripts().entrySet()) {
            Path file = folder.resolve(model.getKey() + ".ka");
            Script script = model.getValue();
            Output.write(file, out -> out.write(script.text()));
            Console.print(
                    invocation,
                    "  %s: %s, of which %d can never fire"
                            .formatted(
                                    file,
                                    Counted.of(script.ruleCount(), "rule"),
                                    script.deadRules().size()));
        }
        if (built.scripts().keySet().containsAll(COMPARED)) {
            compare(built, invocation);
        }
        invocation.out().print("""

                Try next:
                  lode list %1$s
                  lode show %1$s GRB2
                  lode kappa %1$s --model %2$s
                  lode simulate %1$s --model %3$s --against grb3-3 --time 200 --plot grb3-3.svg
                """.formatted(Demo.CORPUS, Demo.MUTANT, Demo.WILD_TYPE));
    }

    /** All that it says comes from the corpus and the runs, since the user may have changed the corpus. */
    private void compare(Demo.Built built, Invocation invocation) throws IOException {
        List<Plot.Layer> layers = COMPARED.stream()
                .map(model -> new Plot.Layer(
                        model, simulate(requireNonNull(built.scripts().get(model)))))
                .toList();
        List<String> findings = new ArrayList<>();
        if (layers.stream().allMatch(layer -> layer.trajectory().names().contains(SIGNAL))) {
            findings.add(layers.stream()
                    .map(layer -> Math.round(layer.trajectory().last(SIGNAL)) + " in " + layer.name())
                    .collect(joining(" and ", "At the end, active ERK (" + SIGNAL + ") stands at ", ".")));
        }
        built.losses().forEach(loss -> findings.add(loss + "."));
        Path file = folder.resolve("signal.svg");
        Plot plot =
                new Plot("From EGF to ERK, with and without a mutation of GRB2", String.join("\n", findings), layers);
        Output.write(file, out -> out.write(plot.svg()));
        Console.print(
                invocation, "  " + file + ": the mutant laid over the wild type, each the mean of " + RUNS + " runs");
        invocation.out().println();
        Console.print(invocation, findings);
    }

    private static Trajectory simulate(Script script) {
        try {
            return Simulator.of(KappaReader.read(script.text()))
                    .run(RunPlan.of(200, 100, 1).withRuns(RUNS).withMostEvents(MOST_EVENTS))
                    .mean();
        } catch (SimulationException stop) {
            throw new Refusal("the corpus " + Demo.CORPUS + " was changed, and " + stop.getMessage(), stop);
        }
    }
}
