package bio.lode.app.cli.history;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.store.history.CommitInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "branch", description = "Make a branch, without switching to it; or list the branches.")
public final class BranchCommand implements Subcommand {
    @Mixin
    CorpusToRead corpus;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "The new branch, which starts where --branch or --at says.")
    @Nullable
    String name;

    @Option(
            names = {"-d", "--delete"},
            paramLabel = "NAME",
            description = "Delete this branch. Its commits are still found by their ids.")
    @Nullable
    String deleted;

    @Override
    public @Nullable String misuse() {
        return name != null && deleted != null ? "make a branch or delete one, not both" : null;
    }

    @Override
    public int run(Invocation invocation) {
        Store store = invocation.bean(Store.class);

        if (deleted != null) {
            CommitInfo head = store.resolve(corpus.name, deleted);
            store.deleteBranch(corpus.name, deleted);
            Console.print(
                    invocation,
                    "Deleted %1$s. To get it back: lode branch %2$s %1$s --at %3$s"
                            .formatted(deleted, corpus.name, head.shortId()));
        } else if (name != null) {
            CommitInfo start = corpus.version.commit(corpus.name, invocation);
            store.createBranch(corpus.name, name, start.id());
            Console.print(
                    invocation, "Made %1$s at %2$s. Work on it with --branch %1$s".formatted(name, start.shortId()));
        } else {
            for (BranchInfo branch : store.branches(corpus.name)) {
                CommitInfo head = store.resolve(corpus.name, branch.head());
                Console.print(invocation, branch.name() + "  " + head.shortId() + "  " + head.headline());
            }
        }
        return DONE;
    }
}
