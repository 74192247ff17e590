package bio.lode.app.report;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.grounding.Isoform;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.grounding.ProteinRecord.Aspect;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.importers.reference.LibraryStatus;
import bio.lode.importers.reference.Loaded;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** Words what the reference library holds. */
public final class ReferenceReport {
    private static final int RESIDUES_IN_A_LINE = 60;
    private static final int LONGEST_REPLACEMENT = 10;

    private ReferenceReport() {}

    public static String of(Loaded file) {
        StringJoiner summary = new StringJoiner(", ", file.file() + " (" + file.format() + "): ", "");
        summary.add(Counted.of(file.records(), "record")).add(file.added() + " new");
        file.skipped().forEach((reason, count) -> summary.add(count + " skipped (" + reason + ")"));
        return summary.toString();
    }

    public static List<String> of(LibraryStatus status) {
        if (status.files().isEmpty() && status.answers().isEmpty()) {
            return List.of(
                    "It is empty. 'lode reference load FILE...' fills it, and so does grounding with the network.");
        }
        List<String> lines = new ArrayList<>(List.of(
                "Proteins with names or a sequence: " + status.proteins(),
                "Proteins matched against InterPro or Pfam: " + status.withDomains(),
                "Genes without an accession: " + status.genes(),
                "Entries of InterPro and Pfam: " + status.domainEntries()));
        section(
                lines,
                "Loaded",
                status.files(),
                file -> "%s  %s (%s), %s"
                        .formatted(day(file.time()), file.name(), file.format(), Counted.of(file.records(), "record")));
        section(
                lines,
                "Fetched",
                status.answers(),
                answers -> "%s to %s  %s, %s"
                        .formatted(
                                day(answers.first()),
                                day(answers.last()),
                                answers.source(),
                                Counted.of(answers.count(), "answer")));
        return lines;
    }

    private static String day(Instant time) {
        return time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
    }

    public static List<String> of(ProteinRecord protein) {
        List<String> lines = new ArrayList<>();
        lines.add(Stream.of(protein.accession(), protein.symbol(), protein.name())
                .filter(Objects::nonNull)
                .collect(joining("  ")));
        field(lines, "Synonyms", String.join(", ", protein.synonyms()));
        field(lines, "Taxon", Objects.toString(protein.taxon(), ""));
        field(lines, "Sources", String.join(", ", protein.sources()));
        field(
                lines,
                "Still missing",
                Stream.of(Aspect.values())
                        .filter(aspect -> !protein.coverage().contains(aspect))
                        .map(ReferenceReport::wordsFor)
                        .collect(joining(", ")));
        section(lines, "Domains", protein.domains(), domain -> describe(domain.descriptor()));
        String sequence = protein.sequence();
        if (sequence != null) {
            section(lines, "Isoforms and chains", protein.isoforms(), isoform -> describe(isoform, sequence));
        }
        section(
                lines,
                "Known sites",
                protein.knownSites(),
                site -> "%-6s %s"
                        .formatted(
                                (sequence == null ? "" : sequence.substring(site.position() - 1, site.position()))
                                        + site.position(),
                                site.description()));
        if (sequence != null) {
            addSequence(lines, sequence);
        }
        return lines;
    }

    private static void addSequence(List<String> lines, String sequence) {
        List<Integer> starts = Stream.iterate(
                        0, start -> start < sequence.length(), start -> start + RESIDUES_IN_A_LINE)
                .toList();
        section(
                lines,
                "Sequence, " + Counted.of(sequence.length(), "residue"),
                starts,
                start -> "%5s %s"
                        .formatted(
                                start + 1,
                                sequence.substring(start, Math.min(start + RESIDUES_IN_A_LINE, sequence.length()))));
    }

    private static String wordsFor(Aspect aspect) {
        return switch (aspect) {
            case NAMES -> "its names";
            case SEQUENCE -> "its sequence";
            case FEATURES -> "its whole UniProt entry";
            case DOMAINS -> "its InterPro or Pfam matches";
        };
    }

    private static String describe(Descriptor domain) {
        return "%-11s %-24s %s"
                .formatted(domain.span(), String.join(", ", domain.labels()), String.join(" ", domain.interproIds()))
                .stripTrailing();
    }

    private static String describe(Isoform isoform, String canonical) {
        String changes = isoform.splices().stream()
                .map(splice -> splice.replacement().isEmpty()
                        ? "lacks " + splice.span()
                        : splice.span() + " replaced by " + abridged(splice.replacement()))
                .collect(joining(", "));
        return "%s%s: %s, %s"
                .formatted(
                        isoform.id(),
                        isoform.names().isEmpty() ? "" : " (" + String.join(", ", isoform.names()) + ")",
                        Counted.of(isoform.sequence(canonical).length(), "residue"),
                        changes.isEmpty() ? "the canonical sequence" : changes);
    }

    private static String abridged(String residues) {
        return residues.length() <= LONGEST_REPLACEMENT ? residues : residues.length() + " others";
    }

    private static void field(List<String> lines, String name, String value) {
        if (!value.isEmpty()) {
            lines.add(name + ": " + value);
        }
    }

    private static <T> void section(List<String> lines, String title, List<T> items, Function<T, String> line) {
        if (!items.isEmpty()) {
            lines.add("");
            lines.add(title);
            items.forEach(item -> lines.add("  " + line.apply(item)));
        }
    }
}
