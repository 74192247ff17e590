package bio.lode.app.cli.history;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Revising;
import bio.lode.app.curation.Workspace;
import bio.lode.app.report.Cells;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.history.Dependency;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "undo", description = "Take back one commit and keep later work, in a new commit.")
public final class UndoCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Parameters(
            index = "1",
            paramLabel = "COMMIT",
            description = "Its id or the first digits of it, or HEAD, HEAD~1 and so on.")
    String revision;

    @Override
    public int run(Invocation invocation) {
        Workspace workspace = invocation.bean(Corpora.class).workspace(corpus.name, corpus.branch);
        CommitInfo commit = corpus.resolve(invocation, revision);
        Changed<List<Dependency<CommitInfo>>> changed =
                invocation.bean(Revising.class).undo(workspace, commit, invocation.author(), corpus.message);
        if (changed.result().isEmpty()) {
            return corpus.reportInFull(changed, invocation);
        }
        List<String> lines = new ArrayList<>();
        for (Dependency<CommitInfo> dependency : changed.result()) {
            lines.add(dependency.commit().shortId() + " " + dependency.commit().headline());
            Console.abridged(dependency.reasons(), "").forEach(reason -> lines.add("  " + reason));
        }
        lines.forEach(line -> invocation.err().println(Cells.line(line)));
        throw new Refusal("the later work above depends on %s, so nothing was changed. Undo that work first"
                .formatted(commit.shortId()));
    }
}
