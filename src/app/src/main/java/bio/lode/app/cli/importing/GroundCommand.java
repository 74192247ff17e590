package bio.lode.app.cli.importing;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.ProgressLine;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Changed;
import bio.lode.app.grounding.CorpusGrounder;
import bio.lode.app.grounding.Grounding;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "ground", description = "Add names, sequences and domains to the proteins of a corpus that lack them.")
public final class GroundCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Option(names = "--refresh", description = "Ask again about all its proteins, and take the newer facts.")
    boolean refresh;

    @Override
    public int run(Invocation invocation) {
        Grounding grounding = invocation.bean(Grounding.class);
        Changed<CorpusGrounder.Result> changed;
        try (ProgressLine progress = new ProgressLine(invocation)) {
            grounding.reportTo((service, done, all) -> progress.show("asking " + service, done, all));
            changed = invocation.bean(CorpusGrounder.class).ground(corpus.request(invocation), refresh, () -> {});
        }
        Console.abridge(invocation, asWarnings(changed.result().serviceWarnings()), "");
        Console.abridge(
                invocation,
                asWarnings(changed.result().grounded().flags()),
                "'lode list " + corpus.name + " flags' lists them all");
        Console.warn(invocation, changed.result().advice());
        return corpus.reportInFull(changed, invocation);
    }

    private static List<String> asWarnings(List<String> lines) {
        return lines.stream().map(line -> "warning: " + line).toList();
    }
}
