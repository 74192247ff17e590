package bio.lode.app.cli;

import bio.lode.app.curation.Changed;
import bio.lode.app.curation.CommitRequest;
import bio.lode.app.curation.Corpora;
import bio.lode.app.store.CommitInfo;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that makes a commit. */
final class CorpusToChange {
    @Parameters(index = "0", paramLabel = "CORPUS", description = "The name of the corpus.")
    String name;

    @Option(names = "--branch", paramLabel = "BRANCH", description = "The branch to change. Default: main.")
    String branch = Store.MAIN;

    @Option(
            names = {"-m", "--message"},
            paramLabel = "TEXT",
            description = "The message of the commit.")
    @Nullable
    String message;

    CommitRequest request(Invocation invocation, String usualMessage) {
        return new CommitRequest(
                name, branch, invocation.author(), message == null || message.isBlank() ? usualMessage : message);
    }

    /** Makes a change that has no result of its own, and reports its commit. */
    void commit(Invocation invocation, String usualMessage, Consumer<Corpus> change) {
        report(
                invocation.bean(Corpora.class).change(request(invocation, usualMessage), corpus -> {
                    change.accept(corpus);
                    return corpus;
                }),
                invocation);
    }

    void report(Changed<?> changed, Invocation invocation) {
        CommitInfo commit = changed.commit();
        String headline =
                commit == null ? "" : commit.message().lines().findFirst().orElse("");
        Console.print(
                invocation,
                commit == null
                        ? "Nothing is new, so no commit was made."
                        : "[%s %s %s] %s".formatted(name, branch, commit.id().substring(0, 10), headline));
    }
}
