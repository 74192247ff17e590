package bio.lode.app.cli.modelling;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Output;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.modelling.Models;
import bio.lode.app.report.Cells;
import bio.lode.app.report.Counted;
import bio.lode.kappa.script.Assumption;
import bio.lode.kappa.script.Script;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "kappa",
        description = "Write the Kappa script of a model, or of the whole corpus with all its definitions.")
public final class KappaCommand implements Subcommand {
    private static final int MOST_INPUTS = 5;

    @Mixin
    CorpusToRead corpus;

    @Mixin
    Output destination;

    @Mixin
    ScriptOptions options;

    @Override
    public int run(Invocation invocation) throws IOException {
        Script script = Models.script(corpus.open(invocation), options.model, options.assumptions());
        destination.write(invocation, out -> out.write(script.text()));
        advise(script, invocation);
        return DONE;
    }

    /** Tells the user what a reader of the script could otherwise miss. */
    static void advise(Script script, Invocation invocation) {
        advise(script, "", invocation);
    }

    /** The prefix tells the warnings of one model from those of another. */
    static void advise(Script script, String prefix, Invocation invocation) {
        Console.warn(
                invocation,
                script.warnings().stream().map(warning -> prefix + warning).toList());
        if (script.unrealised() > 0) {
            Console.warn(
                    invocation,
                    List.of("%sno rule is written for %s; 'lode check' says why"
                            .formatted(prefix, Counted.of(script.unrealised(), "interaction"))));
        }
        List<Script.DeadRule> dead = script.deadRules();
        if (dead.isEmpty()) {
            return;
        }
        Console.warn(
                invocation,
                List.of(prefix + dead.size() + " of " + Counted.of(script.ruleCount(), "rule") + " can never fire:"));
        List<String> causes = dead.stream()
                .map(rule -> "  " + rule.label() + ": " + rule.cause())
                .toList();
        Console.abridge(invocation, causes, "'lode check' groups them all by their root causes");
        suggestRemedy(script, invocation);
    }

    static void suggestRemedy(Script script, Invocation invocation) {
        List<String> inputs = script.idleInputs();
        if (!inputs.isEmpty()) {
            String named = String.join(", ", inputs.subList(0, Math.min(inputs.size(), MOST_INPUTS)))
                    + (inputs.size() > MOST_INPUTS ? " and more" : "");
            invocation
                    .err()
                    .println(Cells.line("The model waits for inputs from outside its scope: " + named
                            + ". 'lode model set CORPUS MODEL --start-inputs' starts it with them."));
            return;
        }
        long idle = script.deadRules().stream()
                .filter(rule -> rule.remedy() == Assumption.ACTIVE_ENZYMES)
                .count();
        if (idle > 0) {
            invocation
                    .err()
                    .println("For %s nothing activates the enzyme; --assume-active starts it active."
                            .formatted(Counted.of(idle, "dead rule")));
        } else if (script.ruleCount() > 0 && script.deadRules().size() == script.ruleCount()) {
            invocation
                    .err()
                    .println("Nothing can happen in this model. If that is not intended, add interactions or initial"
                            + " conditions that provide what its rules need.");
        }
    }
}
