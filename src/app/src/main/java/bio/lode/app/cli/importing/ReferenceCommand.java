package bio.lode.app.cli.importing;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.ImportFilters;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.ProgressLine;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.grounding.Inquiry;
import bio.lode.app.report.ReferenceReport;
import bio.lode.importers.input.Input;
import bio.lode.importers.reference.LoadOptions;
import bio.lode.importers.reference.Loaded;
import bio.lode.importers.reference.ServiceAddresses;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reference",
        description = "Keep what UniProt and InterPro know about proteins, for use without the network.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ReferenceCommand.Load.class, ReferenceCommand.Status.class, ReferenceCommand.Show.class})
public final class ReferenceCommand {

    /** Without Quarkus, which these commands need not wait for. */
    private static Grounding open(Invocation invocation) {
        Grounding grounding = new Grounding(invocation.home());
        grounding.use(invocation.services());
        return grounding;
    }

    @Command(name = "load", description = "Load files from UniProt, InterPro, Pfam or HGNC: all of them, or none.")
    static final class Load implements Subcommand {
        @Parameters(arity = "1..*", paramLabel = "FILE", description = "Plain, gzipped or zipped; - is standard input.")
        List<Path> files;

        @Option(
                names = "--organism",
                paramLabel = "ORGANISM",
                converter = ImportFilters.Taxon.class,
                description = "The organism of tables that give none, such as human or 9606.")
        @Nullable
        Integer taxon;

        @Option(
                names = "--known-only",
                description = "Keep only the domains of proteins that are loaded already, or by a file named earlier.")
        boolean knownOnly;

        @Option(names = "--replace", description = "Forget all that was loaded or fetched before.")
        boolean replace;

        @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of files that are not Unicode.")
        @Nullable
        Charset encoding;

        @Override
        public int run(Invocation invocation) {
            List<Loaded> loaded;
            try (Grounding grounding = open(invocation);
                    ProgressLine progress = new ProgressLine(invocation)) {
                List<Input> inputs = files.stream()
                        .map(file -> inputOf(file, invocation, progress))
                        .toList();
                loaded = grounding.library().load(inputs, new LoadOptions(taxon, knownOnly, replace));
            }
            for (Loaded file : loaded) {
                Console.warn(
                        invocation,
                        file.notes().stream()
                                .map(note -> file.file() + ": " + note)
                                .toList());
                Console.print(invocation, ReferenceReport.of(file));
            }
            return DONE;
        }

        private Input inputOf(Path file, Invocation invocation, ProgressLine progress) {
            Input input = file.toString().equals("-") ? Input.of("standard input", invocation.in()) : Input.of(file);
            long size = file.toFile().length();
            return input.withEncoding(encoding).withProgress(bytes -> progress.show("of " + input.name(), bytes, size));
        }
    }

    @Command(name = "status", description = "Say what has been loaded and fetched, and when.")
    static final class Status implements Subcommand {
        @Override
        public int run(Invocation invocation) {
            try (Grounding grounding = open(invocation)) {
                Console.print(invocation, "Library: " + invocation.home().referenceLibrary());
                ServiceAddresses services = invocation.services();
                Console.print(
                        invocation,
                        "Services: "
                                + (services == null
                                        ? "none, offline"
                                        : services.uniprot() + " and " + services.interpro()));
                Console.print(invocation, ReferenceReport.of(grounding.library().status()));
            }
            return DONE;
        }
    }

    @Command(name = "show", description = "Show a protein's names, sequence, isoforms, domains and known sites.")
    static final class Show implements Subcommand {
        @Parameters(paramLabel = "PROTEIN", description = "An accession, gene symbol or entry name.")
        String protein;

        @Option(
                names = "--organism",
                paramLabel = "ORGANISM",
                converter = ImportFilters.Taxon.class,
                description = "Look for the symbol in this organism only, such as human or 9606.")
        @Nullable
        Integer taxon;

        @Override
        public int run(Invocation invocation) {
            try (Grounding grounding = open(invocation)) {
                Inquiry.Found found = grounding.inquiry().protein(protein, taxon);
                Console.warn(invocation, found.warnings());
                Console.print(invocation, ReferenceReport.of(found.protein()));
            }
            return DONE;
        }
    }
}
