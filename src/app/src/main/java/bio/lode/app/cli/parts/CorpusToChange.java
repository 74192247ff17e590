package bio.lode.app.cli.parts;

import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.curation.Past;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that makes a commit. */
public final class CorpusToChange {
    @Parameters(index = "0", paramLabel = "CORPUS", description = "The name of the corpus.")
    public String name;

    @Option(names = "--branch", paramLabel = "BRANCH", description = "The branch to change. Default: main.")
    public String branch = Store.MAIN;

    @Option(
            names = {"-m", "--message"},
            paramLabel = "TEXT",
            description = "The message of the commit.")
    public @Nullable String message;

    public CommitRequest request(Invocation invocation) {
        return new CommitRequest(name, branch, invocation.author(), message);
    }

    public CommitInfo resolve(Invocation invocation, String revision) {
        return invocation.bean(Past.class).resolve(name, branch, revision);
    }

    /** Makes an edit, and reports what it did. */
    public int commit(Invocation invocation, CorpusEdit edit) {
        return reportWithWarnings(edit.commit(invocation.bean(Corpora.class), request(invocation)), invocation);
    }

    public int reportWithWarnings(Changed<List<String>> changed, Invocation invocation) {
        Console.warn(invocation, changed.result());
        return reportInFull(changed, invocation);
    }

    public void report(Changed<?> changed, Invocation invocation) {
        CommitInfo commit = changed.commit();
        Console.print(
                invocation,
                commit == null
                        ? "That changes nothing, so no commit was made."
                        : "[%s %s %s] %s".formatted(name, branch, commit.shortId(), commit.headline()));
    }

    public int reportInFull(Changed<?> changed, Invocation invocation) {
        report(changed, invocation);
        List<String> lines = changed.differences().get().stream()
                .map(difference -> "  " + difference)
                .toList();
        Console.print(invocation, Console.abridged(lines, "'lode show " + name + " " + branch + "' lists them all"));
        return Subcommand.DONE;
    }
}
