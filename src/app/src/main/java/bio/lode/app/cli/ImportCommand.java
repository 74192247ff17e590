package bio.lode.app.cli;

import static java.util.stream.Collectors.joining;

import bio.lode.app.FileProblems;
import bio.lode.app.Refusal;
import bio.lode.app.curation.Changed;
import bio.lode.app.curation.FileAccount;
import bio.lode.app.curation.ImportAccount;
import bio.lode.app.curation.ImportAccount.Fate;
import bio.lode.app.curation.Imports;
import bio.lode.app.curation.Source;
import bio.lode.app.report.Cells;
import bio.lode.app.store.BranchInfo;
import bio.lode.app.store.CommitInfo;
import bio.lode.app.store.Store;
import bio.lode.importers.Importer;
import bio.lode.importers.input.Place;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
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
final class ImportCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Mixin
    Sources sources;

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
    public int run(Invocation invocation) throws IOException {
        if (report != null) {
            requireNoInput(report);
        }
        Imports.Options options = new Imports.Options(format, dryRun, strict, report != null);
        Changed<ImportAccount> changed;
        try (Sources open = sources) {
            List<Source> all = new ArrayList<>();
            for (Path file : files) {
                all.add(open.of(file, invocation));
            }
            if (all.stream().anyMatch(Imports::isArchive)) {
                return restore(all, invocation);
            }
            changed = invocation.bean(Imports.class).interactions(corpus.request(invocation), all, options);
        }
        return report(changed, options, invocation);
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
            store.importArchive(in, corpus.name);
        } catch (Refusal refusal) {
            throw new Refusal(files.get(0) + ": " + refusal.getMessage(), refusal);
        }
        if (json) {
            ObjectNode account = JsonNodeFactory.instance
                    .objectNode()
                    .put("commit", store.resolve(corpus.name, Store.MAIN).id());
            account.putArray("files");
            Console.printJson(invocation, account);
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
            Console.printJson(invocation, jsonOf(changed));
        } else {
            account.files().forEach(file -> Console.print(invocation, summaryOf(file)));
        }
        writeReport(account, invocation);
        if (!options.accepts(account)) {
            throw new Refusal(
                    account.imported() == 0
                            ? "no record could be imported" + (account.skipped() == 0 ? ": there is none" : "")
                                    + ", and nothing was changed"
                            : Cells.count(account.skipped(), "record") + " would be skipped, so nothing was changed");
        }
        if (!json && dryRun) {
            Console.print(invocation, "This was a dry run; nothing was changed.");
        } else if (!json) {
            corpus.report(changed, invocation);
        }
        return DONE;
    }

    private void requireNoInput(Path output) throws IOException {
        Destination.requireWritable(output);
        for (Path file : files) {
            if (Files.exists(output) && Files.exists(file) && Files.isSameFile(file, output)) {
                throw new Refusal(output + ": the report would overwrite a file that is being imported");
            }
        }
    }

    private void printRemarks(ImportAccount account, Invocation invocation) {
        for (Fate fate : List.of(Fate.SKIPPED, Fate.WARNING)) {
            List<String> lines = account.remarks().stream()
                    .filter(remark -> remark.fate() == fate)
                    .map(remark -> nameOf(fate) + ": " + remark.detail())
                    .toList();
            Console.abridge(invocation, lines, "--report FILE lists them all");
        }
        List<String> flags =
                account.proteinFlags().stream().map(flag -> "warning: " + flag).toList();
        Console.abridge(invocation, flags, "'lode list " + corpus.name + " flags' lists them all");
    }

    private static String nameOf(Fate fate) {
        return fate.name().toLowerCase(Locale.ROOT);
    }

    private static String summaryOf(FileAccount file) {
        StringJoiner summary = new StringJoiner(", ", file.file() + ": ", "");
        summary.add(Cells.count(file.records(), "record")).add(file.imported() + " imported");
        file.skipped().forEach((reason, count) -> summary.add(count + " skipped (" + reason + ")"));
        summary.add(Cells.count(file.newNuggets(), "new nugget"));
        if (file.newEvidence() > 0) {
            summary.add(file.newEvidence() + " as further evidence");
        }
        return summary.toString();
    }

    private static JsonNode jsonOf(Changed<ImportAccount> changed) {
        CommitInfo commit = changed.commit();
        ObjectNode account = JsonNodeFactory.instance.objectNode().put("commit", commit == null ? null : commit.id());
        ArrayNode files = account.putArray("files");
        for (FileAccount file : changed.result().files()) {
            ObjectNode entry = files.addObject().put("file", file.file()).put("format", file.format());
            entry.put("records", file.records()).put("imported", file.imported());
            ObjectNode skipped = entry.putObject("skipped");
            file.skipped().forEach(skipped::put);
            entry.put("newNuggets", file.newNuggets())
                    .put("newEvidence", file.newEvidence())
                    .put("warnings", file.warnings());
        }
        return account;
    }

    /** The commit is made by now, so a failure here must not say that nothing changed. */
    private void writeReport(ImportAccount account, Invocation invocation) {
        if (report == null) {
            return;
        }
        try {
            Destination.write(report, out -> {
                out.write(Cells.row(List.of("file", "record", "line", "outcome", "reason", "detail")));
                for (ImportAccount.Remark remark : account.remarks()) {
                    Place place = remark.place();
                    out.write(Cells.row(List.of(
                            place.file(),
                            Long.toString(place.record()),
                            Long.toString(place.line()),
                            nameOf(remark.fate()),
                            remark.reason(),
                            remark.detail())));
                }
            });
        } catch (IOException failure) {
            Console.warn(invocation, List.of("the report could not be written: " + FileProblems.describe(failure)));
        }
    }
}
