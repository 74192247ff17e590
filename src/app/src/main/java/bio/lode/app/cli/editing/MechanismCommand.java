package bio.lode.app.cli.editing;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Sources;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.Lookups;
import bio.lode.app.editing.Removals;
import bio.lode.app.files.Source;
import bio.lode.app.importing.MechanismFiles;
import bio.lode.app.report.Counted;
import bio.lode.corpus.Mechanisms;
import bio.lode.importers.mechanism.MechanismWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "mechanism",
        description = "Keep what the domains of a family do, by which interactions are completed.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            MechanismCommand.Add.class,
            MechanismCommand.ListAll.class,
            MechanismCommand.Show.class,
            MechanismCommand.Remove.class
        })
public final class MechanismCommand {
    @Command(name = "add", description = "Add a mechanism, and complete all interactions by it.")
    static final class Add implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        @Mixin
        Sources sources;

        @Parameters(
                index = "1",
                paramLabel = "FILE",
                description = "JSON, as 'mechanism show' prints it; - is standard input.")
        Path file;

        @Override
        public int run(Invocation invocation) throws IOException {
            Changed<List<String>> changed;
            try (Sources open = sources) {
                Source source = open.of(file, invocation);
                changed = invocation.bean(MechanismFiles.class).add(corpus.request(invocation), source);
            }
            Console.warn(invocation, changed.result());
            return corpus.reportInFull(changed, invocation);
        }
    }

    @Command(name = "list", description = "List the mechanisms of a corpus.")
    static final class ListAll implements Subcommand {
        @Mixin
        CorpusToRead corpus;

        @Override
        public int run(Invocation invocation) {
            for (Mechanisms.Known known : corpus.open(invocation).mechanisms().all()) {
                Console.print(
                        invocation,
                        "%-20s  %s (%s; %s, %s)"
                                .formatted(
                                        known.mechanism().name(),
                                        known.mechanism().summary(),
                                        known.added() ? "added" : "built in",
                                        Counted.of(known.domains(), "domain"),
                                        Counted.of(known.nuggets(), "interaction")));
            }
            return DONE;
        }
    }

    @Command(name = "show", description = "Print a mechanism as JSON, which 'mechanism add' reads.")
    static final class Show implements Subcommand {
        @Mixin
        CorpusToRead corpus;

        @Parameters(index = "1", paramLabel = "NAME", description = "The name of the mechanism.")
        String name;

        @Override
        public int run(Invocation invocation) throws IOException {
            MechanismWriter.write(Lookups.mechanism(corpus.open(invocation), name), invocation.out());
            return DONE;
        }
    }

    @Command(name = "remove", description = "Remove an added mechanism, and all that was inferred by it.")
    static final class Remove implements Subcommand {
        @Mixin
        CorpusToChange corpus;

        @Parameters(index = "1", paramLabel = "NAME", description = "The name of the mechanism.")
        String name;

        @Override
        public int run(Invocation invocation) {
            return corpus.commit(invocation, Removals.ofMechanism(name));
        }
    }
}
