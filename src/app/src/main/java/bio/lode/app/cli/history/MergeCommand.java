package bio.lode.app.cli.history;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.Revising;
import bio.lode.app.report.Cells;
import bio.lode.app.report.Counted;
import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.history.Conflict.Side;
import bio.lode.corpus.history.MergeOutcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description =
                "Add what another branch has learned to this one. A fact that both have learned is one interaction.")
public final class MergeCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Parameters(index = "1", paramLabel = "NAME", description = "The branch, or commit, to merge.")
    String other;

    @Option(
            names = "--ours",
            paramLabel = "CONFLICT",
            description = "Settle this conflict for the branch that is merged into. May be repeated.")
    List<String> ours = new ArrayList<>();

    @Option(
            names = "--theirs",
            paramLabel = "CONFLICT",
            description = "Settle this conflict for NAME. May be repeated.")
    List<String> theirs = new ArrayList<>();

    @Option(
            names = "--prefer",
            paramLabel = "SIDE",
            description = "Settle all other conflicts for this side: ours or theirs.")
    @Nullable
    Side preferred;

    @Override
    public @Nullable String misuse() {
        return Collections.disjoint(ours, theirs) ? null : "a conflict cannot be settled for both sides";
    }

    @Override
    public int run(Invocation invocation) {
        List<String> named = Stream.concat(ours.stream(), theirs.stream()).toList();
        Changed<MergeOutcome> changed = invocation
                .bean(Revising.class)
                .merge(corpus.request(invocation), corpus.resolve(invocation, other), other, this::settle, named);
        if (changed.result() instanceof MergeOutcome.Conflicted conflicted) {
            for (Conflict conflict : conflicted.conflicts()) {
                Stream.of(
                                "conflict " + conflict.id() + ": " + conflict.subject(),
                                "  ours (%s): %s".formatted(corpus.branch, conflict.ours()),
                                "  theirs (%s): %s".formatted(other, conflict.theirs()))
                        .forEach(line -> invocation.err().println(Cells.line(line)));
            }
            throw new Refusal(
                    Counted.of(conflicted.conflicts().size(), "conflict")
                            + ", so nothing was changed. Settle each with --ours CONFLICT or --theirs CONFLICT, or all with --prefer ours or --prefer theirs");
        }
        if (changed.commit() == null) {
            Console.print(
                    invocation, "%s is part of %s already, so no commit was made.".formatted(other, corpus.branch));
            return DONE;
        }
        Console.warn(invocation, ((MergeOutcome.Merged) changed.result()).warnings());
        return corpus.reportInFull(changed, invocation);
    }

    private @Nullable Side settle(Conflict conflict) {
        if (ours.contains(conflict.id())) {
            return Side.OURS;
        }
        return theirs.contains(conflict.id()) ? Side.THEIRS : preferred;
    }
}
