package bio.lode.app.cli;

import bio.lode.app.curation.Demo;
import bio.lode.app.report.Cells;
import bio.lode.kappa.script.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Build the EGFR example and write its Kappa scripts.")
final class DemoCommand implements Subcommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where the scripts go. Default: egfr-demo.")
    Path folder = Path.of(Demo.CORPUS);

    @Override
    public int run(Invocation invocation) throws IOException {
        Files.createDirectories(folder);
        Demo.Built built = invocation.bean(Demo.class).build(invocation.author());
        Console.print(
                invocation,
                "The corpus %s follows EGF to the kinase ERK: %s about %s."
                        .formatted(
                                Demo.CORPUS,
                                Cells.count(built.nuggets(), "nugget"),
                                Cells.count(built.proteins(), "protein")));
        for (Map.Entry<String, Script> model : built.scripts().entrySet()) {
            Path file = folder.resolve(model.getKey() + ".ka");
            Script script = model.getValue();
            Destination.write(file, out -> out.write(script.text()));
            Console.print(
                    invocation,
                    "  %s: %s, of which %d can never fire"
                            .formatted(
                                    file,
                                    Cells.count(script.ruleCount(), "rule"),
                                    script.deadRules().size()));
        }
        invocation.out().print("""

                In the two variants GRB2 cannot bind the receptor, so the signal stops there.

                Try next:
                  lode list %1$s
                  lode show %1$s GRB2
                  lode kappa %1$s --model %2$s
                  KaSim -l 300 -p 5 -o wild-type.csv %3$s
                """.formatted(Demo.CORPUS, Demo.MUTANT, folder.resolve(Demo.WILD_TYPE + ".ka")));
        return DONE;
    }
}
