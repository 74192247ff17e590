package bio.lode.app.cli.editing;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.conditions.ConditionRequest;
import bio.lode.app.conditions.ConditionRequest.Verb;
import bio.lode.app.conditions.NamedSelection;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.Corpora;
import bio.lode.corpus.condition.Amendment;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The edits of a condition in all interactions of one mechanism. */
abstract class ConditionEdit implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "CONDITION",
            description =
                    "In the words of an interaction's sentence: S90, without D90, Y1092 phosphorylated, kinase active,"
                            + " bound to SOS1, SH2 not bound to EGFR:pY1092.")
    List<String> words;

    @Option(names = "--bindings-by", paramLabel = "PLACE", description = "A protein, region or site, as in GRB2:SH2.")
    @Nullable
    String binder;

    @Option(names = "--unbindings-by", paramLabel = "PLACE", description = "The same, where it lets go.")
    @Nullable
    String unbinder;

    @Option(names = "--modifications-by", paramLabel = "PLACE", description = "The same, where it is the enzyme.")
    @Nullable
    String enzyme;

    @Option(names = "--modifications-of", paramLabel = "PROTEIN", description = "A protein, where it is the substrate.")
    @Nullable
    String substrate;

    @Option(
            names = "--action",
            paramLabel = "INTERACTION",
            description = "Only the interactions that share this one's action.")
    @Nullable
    String action;

    @Option(names = "--dry-run", description = "Show each interaction before and after, and store nothing.")
    boolean dryRun;

    @Command(
            name = "require",
            description = "Add a condition to all interactions of one mechanism, now and in later imports.")
    static final class Require extends ConditionEdit {
        @Option(
                names = "--exempt-contradicted",
                description =
                        "Go ahead although some interactions contradict it. They stay as they are, and are flagged.")
        boolean exempt;

        @Override
        Verb verb() {
            return exempt ? Verb.REQUIRE_WHERE_POSSIBLE : Verb.REQUIRE;
        }
    }

    @Command(name = "drop", description = "Drop a condition from all interactions of one mechanism.")
    static final class Drop extends ConditionEdit {
        @Override
        Verb verb() {
            return Verb.DROP;
        }
    }

    abstract Verb verb();

    private List<NamedSelection> mechanisms() {
        return NamedSelection.given(binder, unbinder, enzyme, substrate, action);
    }

    @Override
    public @Nullable String misuse() {
        return mechanisms().size() == 1
                ? null
                : "name the mechanism with one of --bindings-by, --unbindings-by, --modifications-by and --modifications-of";
    }

    @Override
    public int run(Invocation invocation) {
        ConditionRequest request = new ConditionRequest(verb(), mechanisms().get(0), String.join(" ", words));
        Corpora corpora = invocation.bean(Corpora.class);
        Amendment amendment;
        if (dryRun) {
            amendment = request.preview(corpora, corpus.name, corpus.branch).value();
            Console.print(invocation, "[dry run, nothing stored] " + amendment.summary());
        } else {
            Changed<Amendment> changed = request.commit(corpora, corpus.request(invocation));
            amendment = changed.result();
            corpus.report(changed, invocation);
        }
        Console.print(invocation, linesOf(amendment));
        Console.warn(invocation, amendment.warnings());
        if (verb() == Verb.REQUIRE && !amendment.contradicted().isEmpty()) {
            Console.warn(invocation, List.of("this edit would be refused without --exempt-contradicted"));
        }
        return DONE;
    }

    private static List<String> linesOf(Amendment amendment) {
        List<String> lines = new ArrayList<>();
        for (Amendment.Change change : amendment.changes()) {
            lines.add(change.nugget()
                    + (change.before().size() > 1
                            ? ": " + change.before().size() + " interactions become one, with the evidence of all"
                            : ""));
            change.before().forEach(sentence -> lines.add("  before: " + sentence));
            lines.add("  after:  " + change.after());
        }
        amendment.contradicted().forEach(one -> lines.addAll(linesOf(one, "contradicted")));
        amendment.retained().forEach(one -> lines.addAll(linesOf(one, "keeps the condition")));
        lines.add(amendment.tally());
        lines.add(amendment.laterImports());
        return lines;
    }

    private static List<String> linesOf(Amendment.Unchanged one, String why) {
        return List.of(one.nugget() + ": " + why, "  stays:  " + one.sentence(), "  since " + one.reason());
    }
}
