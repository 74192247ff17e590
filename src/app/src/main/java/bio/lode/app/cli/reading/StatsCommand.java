package bio.lode.app.cli.reading;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.report.CorpusStats;
import bio.lode.corpus.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "stats", description = "Count the interactions of a corpus and the nodes of its action graph.")
public final class StatsCommand implements Subcommand {
    @Mixin
    CorpusToRead corpus;

    @Option(names = "--json", description = "Print JSON, for programs.")
    boolean json;

    /** What the command gives to programs. */
    public record Counts(int nuggets, Map<String, Integer> actionGraph) {}

    @Override
    public int run(Invocation invocation) {
        Corpus open = corpus.open(invocation);
        if (json) {
            CorpusStats stats = CorpusStats.of(open);
            Console.printJson(invocation, new Counts(stats.nuggets(), stats.actionGraph()));
        } else {
            Console.print(invocation, linesOf(open));
        }
        return DONE;
    }

    static List<String> linesOf(Corpus corpus) {
        List<String> lines = new ArrayList<>();
        BiConsumer<String, Integer> add =
                (what, count) -> lines.add(String.format(Locale.ROOT, "%-12s %8d", what, count));
        CorpusStats stats = CorpusStats.of(corpus);
        add.accept("interactions", stats.nuggets());
        add.accept("definitions", stats.definitions());
        add.accept("models", stats.models());
        lines.add("action graph");
        stats.actionGraph().forEach((kind, count) -> add.accept("  " + kind, count));
        return lines;
    }
}
