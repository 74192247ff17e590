package bio.lode.app.cli.history;

import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Revising;
import bio.lode.app.store.history.CommitInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "rollback",
        description = "Make the corpus what it was after a commit, in a new commit. Later work stays in the history.")
public final class RollbackCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Parameters(
            index = "1",
            paramLabel = "COMMIT",
            description = "Its id or the first digits of it, or HEAD~1 and so on.")
    String revision;

    @Override
    public int run(Invocation invocation) {
        CommitInfo commit = corpus.resolve(invocation, revision);
        return corpus.reportInFull(
                invocation.bean(Revising.class).rollback(corpus.request(invocation), commit), invocation);
    }
}
