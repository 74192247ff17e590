package bio.lode.app.cli.running;

import bio.lode.app.access.AccountBook;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.history.CorpusInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "corpus",
        description = "Rename, describe, publish, delete or restore a corpus.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            CorpusCommand.Rename.class,
            CorpusCommand.Describe.class,
            CorpusCommand.Publish.class,
            CorpusCommand.Unpublish.class,
            CorpusCommand.Delete.class,
            CorpusCommand.Restore.class
        })
public final class CorpusCommand {
    abstract static class OfCorpus implements Subcommand {
        @Parameters(index = "0", paramLabel = "CORPUS", description = "The name of the corpus.")
        String corpus;
    }

    @Command(name = "rename", description = "Give a corpus another name.")
    static final class Rename extends OfCorpus {
        @Parameters(index = "1", paramLabel = "NAME", description = "Its new name.")
        String name;

        @Override
        public int run(Invocation invocation) {
            invocation.bean(Catalogue.class).rename(corpus, name);
            Console.print(invocation, "Renamed " + corpus + " to " + name + ".");
            return DONE;
        }
    }

    @Command(name = "describe", description = "Set the description of a corpus, or print it.")
    static final class Describe extends OfCorpus {
        @Parameters(index = "1", arity = "0..1", paramLabel = "TEXT", description = "The description; '' removes it.")
        @Nullable
        String text;

        @Override
        public int run(Invocation invocation) {
            Catalogue catalogue = invocation.bean(Catalogue.class);
            CorpusInfo info = text == null ? catalogue.get(corpus) : catalogue.describe(corpus, text);
            Console.print(invocation, info.description().lines().toList());
            return DONE;
        }
    }

    @Command(
            name = "publish",
            description = "Let anyone read a corpus and its history on the server, without an account.")
    static final class Publish extends OfCorpus {
        @Override
        public int run(Invocation invocation) {
            invocation.bean(AccountBook.class).setPublic(corpus, true);
            Console.print(invocation, corpus + " is public.");
            return DONE;
        }
    }

    @Command(name = "unpublish", description = "Let only those with an account read a corpus on the server.")
    static final class Unpublish extends OfCorpus {
        @Override
        public int run(Invocation invocation) {
            invocation.bean(AccountBook.class).setPublic(corpus, false);
            Console.print(invocation, corpus + " is private.");
            return DONE;
        }
    }

    @Command(name = "delete", description = "Put a corpus away, with its history, and free its name.")
    static final class Delete extends OfCorpus {
        @Override
        public int run(Invocation invocation) {
            invocation.bean(Catalogue.class).delete(corpus);
            Console.print(invocation, "Deleted %1$s. To get it back: lode corpus restore %1$s".formatted(corpus));
            return DONE;
        }
    }

    @Command(name = "restore", description = "Bring a deleted corpus back; or list the deleted ones.")
    static final class Restore implements Subcommand {
        @Parameters(
                index = "0",
                arity = "0..1",
                paramLabel = "CORPUS",
                description = "Its id, or its name for the last that was deleted under that name.")
        @Nullable
        String corpus;

        @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "A new name for it.")
        @Nullable
        String name;

        @Override
        public int run(Invocation invocation) {
            Catalogue catalogue = invocation.bean(Catalogue.class);
            if (corpus != null) {
                Console.print(
                        invocation,
                        "Restored " + catalogue.restore(corpus, name).name() + ".");
                return DONE;
            }
            List<CorpusInfo> deleted = catalogue.deleted();
            deleted.forEach(one -> Console.print(invocation, one.name() + "  " + one.deleted() + "  " + one.id()));
            if (deleted.isEmpty()) {
                invocation.err().println("There are no deleted corpora.");
            }
            return DONE;
        }
    }
}
