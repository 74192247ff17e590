package bio.lode.app.cli.editing;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToChange;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.curation.Changed;
import bio.lode.app.store.Store;
import bio.lode.app.transfer.TransferAnswer;
import bio.lode.app.transfer.TransferRequest;
import bio.lode.app.transfer.Transfers;
import bio.lode.corpus.transfer.TransferReport;
import bio.lode.corpus.transfer.TransferReport.Fate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "transfer",
        description =
                "Copy a protein's mechanisms to a paralogue or orthologue, as inferred. Shows a preview, unless --apply.",
        footer = {
            "",
            "  lode transfer human MAPK1 MAPK3",
            "  lode transfer human GRB2:SH2 GRAP --apply",
            "  lode transfer mouse EGFR Q01279 --from human --partners-by-symbol"
        })
public final class TransferCommand implements Subcommand {
    @Mixin
    CorpusToChange corpus;

    @Parameters(index = "1", paramLabel = "SOURCE", description = "A protein, or one part as in GRB2:SH2.")
    String source;

    @Parameters(index = "2", paramLabel = "TARGET", description = "The protein that gets the copies.")
    String target;

    @Option(names = "--apply", description = "Store the copies, as one commit.")
    boolean apply;

    @Option(names = "--from", paramLabel = "CORPUS", description = "The corpus that has the source, if it is another.")
    @Nullable
    String from;

    @Option(names = "--from-branch", paramLabel = "BRANCH", description = "The branch that has the source.")
    @Nullable
    String fromBranch;

    @Option(names = "--organism", paramLabel = "ORGANISM", description = "That of the target, such as mouse or 10090.")
    @Nullable
    String organism;

    @Option(
            names = "--partner",
            paramLabel = "OLD=NEW",
            split = ",",
            description = "Put NEW in the place of the partner OLD. Its own accession keeps it.")
    List<String> partners = new ArrayList<>();

    @Option(
            names = "--partners-by-symbol",
            description = "Put the protein of the same symbol in the target's organism in each partner's place.")
    boolean partnersBySymbol;

    @Option(
            names = "--same-numbering",
            description = "Keep all positions and align nothing, as for a construct. The target may be a new id.")
    boolean sameNumbering;

    @Option(names = "--except", paramLabel = "INTERACTION", split = ",", description = "Do not copy this interaction.")
    List<String> excluded = new ArrayList<>();

    @Option(names = "--json", description = "Print the report as JSON.")
    boolean json;

    @Override
    public int run(Invocation invocation) {
        TransferRequest request = new TransferRequest(
                Objects.requireNonNullElse(from, corpus.name),
                Objects.requireNonNullElse(fromBranch, from == null ? corpus.branch : Store.MAIN),
                source,
                target,
                organism,
                TransferRequest.partnersIn(partners),
                partnersBySymbol,
                sameNumbering,
                Set.copyOf(excluded));
        Transfers transfers = invocation.bean(Transfers.class);
        Transfers.Prepared prepared = transfers.prepare(corpus.name, corpus.branch, request);
        Changed<TransferReport> changed = apply
                ? transfers.commit(corpus.request(invocation), prepared)
                : new Changed<>(transfers.preview(prepared, invocation.author()), null, List::of);
        TransferReport report = changed.result();
        Console.warn(invocation, report.warnings());
        if (json) {
            Console.printJson(invocation, TransferAnswer.of(changed.commit(), report));
            return DONE;
        }
        Console.print(invocation, linesOf(report));
        if (apply) {
            corpus.report(changed, invocation);
        } else {
            Console.print(
                    invocation,
                    report.items(Fate.COPIED).isEmpty()
                            ? "There is nothing to copy."
                            : "This is a preview. Add --apply to store the copies.");
        }
        return DONE;
    }

    private List<String> linesOf(TransferReport report) {
        List<String> lines = new ArrayList<>();
        report.proteins().forEach(pair -> lines.add(pair.toString()));
        section(
                lines,
                "Conserved",
                report.places().stream()
                        .filter(place -> place.target() != null)
                        .map(place -> List.of(place.source() + " -> " + place.target() + "  " + place.detail())));
        section(
                lines,
                "Not conserved",
                report.places().stream()
                        .filter(place -> place.target() == null)
                        .map(place -> List.of(place.source() + ": " + place.detail())));
        section(lines, "Left out", items(report, Fate.LEFT_OUT, "because "));
        section(lines, "Known already", items(report, Fate.KNOWN, "as "));
        section(lines, apply ? "Copied" : "To be copied", items(report, Fate.COPIED, "-> "));
        lines.add("");
        return lines;
    }

    private static Stream<List<String>> items(TransferReport report, Fate fate, String link) {
        return report.items(fate).stream()
                .map(item -> List.of(item.nugget() + "  " + item.sentence(), "  " + link + item.detail()));
    }

    private static void section(List<String> lines, String heading, Stream<List<String>> entries) {
        List<List<String>> all = entries.toList();
        if (!all.isEmpty()) {
            lines.add("");
            lines.add(heading + " (" + all.size() + ")");
            all.forEach(entry -> entry.forEach(line -> lines.add("  " + line)));
        }
    }
}
