package bio.lode.app.cli.importing;

import static java.util.stream.Collectors.joining;

import bio.lode.app.FileProblems;
import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.ImportFilters;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Output;
import bio.lode.app.cli.parts.ProgressLine;
import bio.lode.app.cli.parts.Sources;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Archives;
import bio.lode.app.curation.Changed;
import bio.lode.app.files.Source;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.importing.FileAccount;
import bio.lode.app.importing.ImportAccount;
import bio.lode.app.importing.ImportAnswer;
import bio.lode.app.importing.ImportObserver;
import bio.lode.app.importing.ImportReport;
import bio.lode.app.importing.ImportSummary;
import bio.lode.app.importing.ImportVerdict;
import bio.lode.app.importing.Imports;
import bio.lode.app.report.Cells;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.importers.Importer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "import",
        description = "Add the interactions in files to a corpus, which is made if need be; or restore an archive.")
public final class ImportCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Mixin
    Sources sources;

    @Mixin
    ImportFilters filters;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Plain, gzipped or zipped; - is standard input.")
    List<Path> files;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = KnownFormat.class,
            description = "The files' format. Default: found from the content.")
    @Nullable
    String format;

    @Option(names = "--report", paramLabel = "FILE", description = "Write a table of what became of each record.")
    @Nullable
    Path report;

    @Option(names = "--dry-run", description = "Give the account, but change nothing.")
    boolean dryRun;

    @Option(names = "--strict", description = "Change nothing if any record is skipped.")
    boolean strict;

    @Option(names = "--no-verify", description = "Restore an archive even if its corpus fails 'lode verify'.")
    boolean noVerify;

    @Option(names = "--json", description = "Print the account as JSON, for programs.")
    boolean json;

    static final class KnownFormat implements ITypeConverter<String> {
        @Override
        public String convert(String name) {
            if (Importer.formats().stream().noneMatch(name::equalsIgnoreCase)) {
                throw new TypeConversionException("expected one of " + Importer.formats() + " but was '" + name + "'");
            }
            return name;
        }
    }

    @Override
    public @Nullable String misuse() {
        return filters.misuse();
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        if (report != null) {
            requireNoInput(report);
        }
        try (Sources open = sources;
                ImportReport table = report == null ? null : new ImportReport()) {
            List<Source> all = new ArrayList<>();
            for (Path file : files) {
                all.add(open.of(file, invocation));
            }
            if (all.stream().anyMatch(Imports::isArchive)) {
                return restore(all, invocation);
            }
            if (noVerify) {
                throw new Refusal("--no-verify is only for an archive");
            }
            Imports.Options options = new Imports.Options(filters.settings().withFormat(format), dryRun, strict);
            Changed<ImportAccount> changed;
            try (ProgressLine line = new ProgressLine(invocation)) {
                invocation.bean(Grounding.class).reportTo(line::show);
                changed = invocation
                        .bean(Imports.class)
                        .interactions(corpus.request(invocation), all, options, new Observer(line, table));
            }
            writeReport(table, invocation);
            return report(changed, options, invocation);
        }
    }

    private record Observer(ProgressLine line, @Nullable ImportReport table) implements ImportObserver {
        @Override
        public void start() {
            if (table != null) {
                table.start();
            }
        }

        @Override
        public void progress(String file, double share, long records) {
            line.show("of " + file + ", " + records + " records", Math.round(100 * share), 100);
        }

        @Override
        public void remark(ImportAccount.Remark remark) {
            if (table != null) {
                table.add(remark.place(), ImportSummary.nameOf(remark.fate()), remark.reason(), remark.detail());
            }
        }
    }

    private int restore(List<Source> archives, Invocation invocation) throws IOException {
        if (archives.size() > 1
                || dryRun
                || report != null
                || corpus.message != null
                || !corpus.branch.equals(Store.MAIN)) {
            throw new Refusal(
                    "an archive is restored alone and whole, so it takes no other file, --dry-run, --report, -m or --branch");
        }
        Store store = invocation.bean(Store.class);
        try (InputStream in = archives.get(0).open()) {
            if (noVerify) {
                invocation.bean(Archives.class).restoreUnverified(in, corpus.name);
            } else {
                invocation.bean(Archives.class).restore(in, corpus.name);
            }
        } catch (Refusal refusal) {
            throw new Refusal(files.get(0) + ": " + refusal.getMessage(), refusal);
        }
        if (json) {
            Console.printJson(
                    invocation,
                    ImportAnswer.of(store.resolve(corpus.name, Store.MAIN).id(), List.of()));
        } else {
            String branches =
                    store.branches(corpus.name).stream().map(BranchInfo::name).collect(joining(", "));
            Console.print(
                    invocation,
                    "Restored %s with its whole history. Its branches: %s".formatted(corpus.name, branches));
        }
        return DONE;
    }

    private int report(Changed<ImportAccount> changed, Imports.Options options, Invocation invocation) {
        ImportAccount account = changed.result();
        printRemarks(account, invocation);
        if (json) {
            CommitInfo commit = changed.commit();
            Console.printJson(invocation, ImportAnswer.of(commit == null ? null : commit.id(), account.files()));
        } else {
            account.files().forEach(file -> Console.print(invocation, ImportSummary.summaryOf(file)));
        }

        if (!options.accepts(account)) {
            throw ImportVerdict.against(account);
        }
        if (!json && dryRun) {
            Console.print(invocation, "This was a dry run; nothing was changed.");
        } else if (!json) {
            corpus.report(changed, invocation);
            if (account.total(FileAccount::pathways) > 0) {
                Console.print(invocation, "'lode pathway list " + corpus.name + "' shows the pathways.");
            }
            if (account.total(FileAccount::forReview) > 0) {
                Console.print(invocation, "'lode review list " + corpus.name + "' shows what could not be placed.");
            }
        }
        if (!dryRun) {
            Console.warn(invocation, invocation.bean(Grounding.class).aboutPending(corpus.name, account.pending()));
        }
        return DONE;
    }

    private void requireNoInput(Path output) throws IOException {
        Output.requireWritable(output);
        for (Path file : files) {
            if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
                throw new Refusal(output + ": the report would overwrite a file that is being imported");
            }
        }
    }

    private void printRemarks(ImportAccount account, Invocation invocation) {
        ImportSummary.remarksOf(account, "--report FILE lists them all")
                .forEach(line -> invocation.err().println(Cells.line(line)));
        List<String> flags =
                account.proteinFlags().stream().map(flag -> "warning: " + flag).toList();
        Console.abridge(invocation, flags, "'lode list " + corpus.name + " flags' lists them all");
        Console.warn(invocation, account.serviceWarnings());
    }

    /** The commit is made by now, so a failure here must not say that nothing changed. */
    private void writeReport(@Nullable ImportReport table, Invocation invocation) {
        if (report == null || table == null) {
            return;
        }
        try {
            Output.write(report, table::writeTo);
        } catch (IOException failure) {
            Console.warn(invocation, List.of("the report could not be written: " + FileProblems.describe(failure)));
        }
    }
}
