package bio.lode.app.cli.reading;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Listing;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.cli.parts.VersionOptions;
import bio.lode.app.store.Store;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the corpora, or what one of them holds.")
public final class ListCommand implements Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "CORPUS", description = "The name of the corpus.")
    @Nullable
    String corpus;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "WHAT",
            description =
                    "interactions (the default), proteins, definitions, models, rulings (merges, splits and the like), or flags (what to review).")
    Listing what = Listing.INTERACTIONS;

    @Mixin
    VersionOptions version;

    @Override
    public int run(Invocation invocation) {
        if (corpus != null) {
            Console.print(invocation, what.of(version.open(corpus, invocation)));
            return DONE;
        }
        List<String> corpora = invocation.bean(Store.class).corpora();
        Console.print(invocation, corpora);
        if (corpora.isEmpty()) {
            invocation.err().println("There are no corpora yet. Try 'lode demo' or 'lode import'.");
        }
        return DONE;
    }
}
