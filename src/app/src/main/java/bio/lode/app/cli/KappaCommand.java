package bio.lode.app.cli;

import bio.lode.app.curation.Models;
import bio.lode.app.report.Cells;
import bio.lode.kappa.script.Assumption;
import bio.lode.kappa.script.Script;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "kappa",
        description = "Write the Kappa script of a model, or of the whole corpus with all its definitions.")
final class KappaCommand implements Subcommand {
    @Mixin
    CorpusToRead corpus;

    @Mixin
    Destination destination;

    @Option(names = "--model", paramLabel = "NAME", description = "The model to write.")
    @Nullable
    String model;

    @Option(names = "--assume-active", description = "Start an enzyme active if no interaction switches it on.")
    boolean assumeActive;

    @Option(names = "--reversible", description = "Add a dissociation for each bond that no interaction breaks.")
    boolean reversible;

    @Override
    public int run(Invocation invocation) throws IOException {
        Set<Assumption> assumptions = EnumSet.noneOf(Assumption.class);
        if (assumeActive) {
            assumptions.add(Assumption.ACTIVE_ENZYMES);
        }
        if (reversible) {
            assumptions.add(Assumption.REVERSIBLE_BONDS);
        }
        Script script = Models.script(corpus.open(invocation), model, assumptions);
        destination.write(invocation, out -> out.write(script.text()));
        advise(script, invocation);
        return DONE;
    }

    /** Tells the user what a reader of the script could otherwise miss. */
    static void advise(Script script, Invocation invocation) {
        Console.warn(invocation, script.warnings());
        if (script.unrealised() > 0) {
            Console.warn(
                    invocation,
                    List.of("no rule is written for %s; the end of the script says why"
                            .formatted(Cells.count(script.unrealised(), "nugget"))));
        }
        List<Script.DeadRule> dead = script.deadRules();
        if (dead.isEmpty()) {
            return;
        }
        Console.warn(
                invocation,
                List.of(dead.size() + " of " + Cells.count(script.ruleCount(), "rule") + " can never fire:"));
        List<String> causes = dead.stream()
                .map(rule -> "  " + rule.label() + ": " + rule.cause())
                .toList();
        Console.abridge(invocation, causes, "the script marks each with a comment");
        long idle = dead.stream()
                .filter(rule -> rule.remedy() == Assumption.ACTIVE_ENZYMES)
                .count();
        if (idle > 0) {
            invocation
                    .err()
                    .println(
                            "For %d of them nothing activates the enzyme; 'lode kappa --assume-active' starts it active."
                                    .formatted(idle));
        }
    }
}
