package bio.lode.app.cli.editing;

import bio.lode.app.browsing.PathwayContents;
import bio.lode.app.browsing.PathwayEntry;
import bio.lode.app.browsing.PathwaySummary;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.editing.CorpusEdit;
import bio.lode.app.editing.PackageEdits;
import bio.lode.app.editing.PackageEdits.Chosen;
import bio.lode.app.editing.PackageEdits.Extent;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.packaging.PackageKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "pathway",
        description = "Divide a corpus into pathways and collections, which may nest and overlap.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            PathwayCommand.ListAll.class,
            PathwayCommand.Show.class,
            PathwayCommand.Create.class,
            PathwayCommand.Add.class,
            PathwayCommand.TakeOut.class,
            PathwayCommand.Edit.class,
            PathwayCommand.Copy.class,
            PathwayCommand.Remove.class
        })
public final class PathwayCommand {
    private static final String PATHWAY = "The name or id of a pathway or collection.";
    private static final String THINGS = "Ids of interactions, proteins, or other pathways.";

    private static CorpusEdit with(List<String> names, Function<Chosen, CorpusEdit> edit) {
        return (corpus, curation) -> edit.apply(Chosen.named(corpus, names)).apply(corpus, curation);
    }

    @Command(name = "list", description = "List the pathways and collections as they nest, with their sizes and ids.")
    static final class ListAll implements Subcommand {
        @Mixin
        CorpusToRead corpus;

        @Parameters(
                index = "1..*",
                paramLabel = "WORD",
                description = "List just those with these words in their names.")
        List<String> words = new ArrayList<>();

        @Option(names = "--protein", paramLabel = "PROTEIN", description = "List just those in which it takes part.")
        @Nullable
        String protein;

        @Option(names = "--json", description = "Print them for a program.")
        boolean json;

        @Override
        public int run(Invocation invocation) {
            Corpus open = corpus.open(invocation);
            List<PathwaySummary> found = PathwaySummary.matching(open, String.join(" ", words), protein).stream()
                    .map(one -> PathwaySummary.of(open, one))
                    .toList();
            if (json) {
                Console.printJson(
                        invocation, found.stream().map(PathwayEntry::of).toList());
            } else if (found.isEmpty()) {
                invocation
                        .err()
                        .println(
                                open.packages().count() == 0
                                        ? "There are no pathways yet. A BioPAX file brings its own, and 'lode pathway create' makes one."
                                        : "No pathway matches.");
            } else if (words.isEmpty() && protein == null) {
                Console.print(invocation, PathwayLines.tree(found));
            } else {
                Console.print(
                        invocation, found.stream().map(PathwayLines::inBrief).toList());
            }
            return DONE;
        }
    }

    @Command(name = "show", description = "Show what a pathway holds.")
    static final class Show implements Subcommand {
        @Mixin
        CorpusToRead corpus;

        @Parameters(index = "1", paramLabel = "PATHWAY", description = PATHWAY)
        String name;

        @Option(names = "--deep", description = "Also list what the pathways in it hold.")
        boolean deep;

        @Override
        public int run(Invocation invocation) {
            Console.print(invocation, PathwayLines.inFull(PathwayContents.of(corpus.open(invocation), name, deep)));
            return DONE;
        }
    }

    @Command(name = "create", description = "Make a pathway or collection.")
    static final class Create implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        @Parameters(index = "1", paramLabel = "NAME", description = "Its name.")
        String name;

        @Parameters(index = "2..*", paramLabel = "THING", description = THINGS)
        List<String> things = new ArrayList<>();

        @Option(names = "--collection", description = "Call it a collection, and not a pathway.")
        boolean collection;

        @Option(names = "--in", paramLabel = "PATHWAY", description = "Put it in this one. May be repeated.")
        List<String> parents = new ArrayList<>();

        @Option(names = "--description", paramLabel = "TEXT", description = "What it is for.")
        String description = "";

        @Override
        public int run(Invocation invocation) {
            PackageKind kind = collection ? PackageKind.COLLECTION : PackageKind.PATHWAY;
            return corpus.commit(
                    invocation, with(things, chosen -> PackageEdits.create(kind, name, description, parents, chosen)));
        }
    }

    /** The arguments of the two commands that change what a pathway holds. */
    abstract static class OfThings implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        @Parameters(index = "1", paramLabel = "PATHWAY", description = PATHWAY)
        String name;

        @Parameters(index = "2..*", arity = "1..*", paramLabel = "THING", description = THINGS)
        List<String> things;
    }

    @Command(name = "add", description = "Put things in a pathway. They also stay where they are.")
    static final class Add extends OfThings {
        @Override
        public int run(Invocation invocation) {
            return corpus.commit(invocation, with(things, chosen -> PackageEdits.add(name, chosen)));
        }
    }

    @Command(name = "take-out", description = "Take things out of a pathway. They stay in the corpus.")
    static final class TakeOut extends OfThings {
        @Override
        public int run(Invocation invocation) {
            return corpus.commit(invocation, with(things, chosen -> PackageEdits.takeOut(name, chosen)));
        }
    }

    @Command(name = "set", description = "Rename, describe or move a pathway.")
    static final class Edit implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        @Parameters(index = "1", paramLabel = "PATHWAY", description = PATHWAY)
        String name;

        @Option(names = "--name", paramLabel = "NAME", description = "Its new name.")
        @Nullable
        String newName;

        @Option(
                names = "--description",
                paramLabel = "TEXT",
                description = "What it is for; an empty text removes that.")
        @Nullable
        String description;

        @Option(names = "--in", paramLabel = "PATHWAY", description = "Have it lie in just these. May be repeated.")
        List<String> parents = new ArrayList<>();

        @Option(names = "--top", description = "Have it lie in no other.")
        boolean top;

        @Override
        public @Nullable String misuse() {
            if (newName == null && description == null && parents.isEmpty() && !top) {
                return "give --name, --description, --in or --top";
            }
            return top && !parents.isEmpty() ? "--top cannot go with --in" : null;
        }

        @Override
        public int run(Invocation invocation) {
            return corpus.commit(
                    invocation,
                    PackageEdits.change(name, newName, description, top || !parents.isEmpty() ? parents : null));
        }
    }

    @Command(
            name = "copy",
            description = "Copy a pathway with the pathways in it. The copies hold the same interactions.")
    static final class Copy implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        @Parameters(index = "1", paramLabel = "PATHWAY", description = PATHWAY)
        String name;

        @Parameters(index = "2", paramLabel = "NAME", description = "The name of the copy.")
        String newName;

        @Override
        public int run(Invocation invocation) {
            return corpus.commit(invocation, PackageEdits.copy(name, newName));
        }
    }

    @Command(
            name = "remove",
            description =
                    "Remove a pathway, with the pathways that lie only in it. Its interactions stay in the corpus.")
    static final class Remove implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        @Parameters(index = "1", paramLabel = "PATHWAY", description = PATHWAY)
        String name;

        @Option(names = "--keep-contents", description = "Leave what it holds to the pathways in which it lies.")
        boolean keepContents;

        @Option(
                names = "--with-interactions",
                description = "Also remove its interactions that are in no other pathway.")
        boolean withInteractions;

        @Override
        public @Nullable String misuse() {
            return keepContents && withInteractions ? "--keep-contents cannot go with --with-interactions" : null;
        }

        @Override
        public int run(Invocation invocation) {
            Extent extent =
                    keepContents ? Extent.ITSELF : withInteractions ? Extent.INTERACTIONS : Extent.INNER_PATHWAYS;
            return corpus.commit(invocation, PackageEdits.remove(name, extent));
        }
    }
}
