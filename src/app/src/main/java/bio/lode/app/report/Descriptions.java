package bio.lode.app.report;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.sentences.Traits;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.packaging.CorpusPackage;
import bio.lode.corpus.review.OpenRecord;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Nuggets, proteins and definitions in a curator's words, as lines of text. */
public final class Descriptions {
    private static final int LABEL_WIDTH = 13;

    private Descriptions() {}

    public static String inBrief(Nugget nugget) {
        return nugget.id() + "  " + nugget.sentence();
    }

    public static String inBrief(Entity.ProtoformNode protoform) {
        return protoform.symbol() == null
                ? protoform.accession()
                : protoform.symbol() + " (" + protoform.accession() + ")";
    }

    public static String inBrief(OpenRecord record) {
        Unplaced unplaced = record.unplaced();
        return "%s  %s, %s: %s"
                .formatted(
                        record.id(),
                        sourceOf(unplaced.evidence()),
                        unplaced.cause().phrase(),
                        unplaced.summary());
    }

    public static List<String> of(OpenRecord record, List<String> sentences) {
        Unplaced unplaced = record.unplaced();
        List<String> lines = new ArrayList<>(List.of(unplaced.summary()));
        field(lines, "record", List.of(record.id()));
        field(lines, "cause", List.of(unplaced.cause().phrase()));
        field(lines, "evidence", List.of(of(unplaced.evidence(), List.of())));
        field(lines, "would add", sentences);
        field(lines, "blanks", unplaced.blanks().stream().map(Descriptions::of).toList());
        return lines;
    }

    private static String of(Unplaced.Blank blank) {
        return blank.name() + ": "
                + (blank.candidates().isEmpty()
                        ? "no candidate"
                        : blank.candidates().stream()
                                .map(one -> one.symbol() == null ? one.id() : one.symbol() + " (" + one.id() + ")")
                                .collect(joining(", ")));
    }

    public static List<String> of(Nugget nugget, Corpus corpus) {
        List<Statement> statements = corpus.statementsOf(nugget);
        List<List<String>> originals = corpus.originalsOf(nugget);
        List<String> lines = new ArrayList<>(List.of(nugget.sentence()));
        field(lines, "interaction", List.of(nugget.id().name()));
        field(lines, "rate", List.of(Objects.toString(nugget.rate(), "the model's default")));
        field(lines, "inferred", nugget.inferred());
        field(
                lines,
                "pathways",
                corpus.packages().holding(nugget.id()).stream()
                        .map(CorpusPackage::name)
                        .toList());
        field(lines, "described as", nugget.descriptions());
        field(
                lines,
                "annotations",
                statements.stream()
                        .map(Statement::annotation)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
        field(
                lines,
                "evidence",
                IntStream.range(0, nugget.evidence().size())
                        .mapToObj(i -> (i + 1) + ". " + of(nugget.evidence().get(i), originals.get(i)))
                        .toList());
        field(lines, "to review", nugget.flagTexts());
        return lines;
    }

    private static String of(Evidence evidence, List<String> originals) {
        StringJoiner words = new StringJoiner("; ").add(evidence.status().name().toLowerCase(Locale.ROOT));
        Stream.of(sourceOf(evidence), String.join(", ", evidence.publications()))
                .filter(text -> !text.isEmpty())
                .forEach(words::add);
        if (evidence.text() != null) {
            words.add('"' + evidence.text() + '"');
        }
        originals.forEach(words::add);
        Instant time = evidence.time();
        return words
                + (evidence.author() == null ? "" : "; added by " + evidence.author())
                + (time == null ? "" : " at " + time.truncatedTo(ChronoUnit.SECONDS));
    }

    public static String sourceOf(Evidence evidence) {
        return (Objects.toString(evidence.source(), "")
                        + (evidence.record() == null ? "" : " record " + evidence.record()))
                .strip();
    }

    public static List<String> of(Anatomy protein, List<Product> products, List<Nugget> nuggets) {
        List<String> lines = new ArrayList<>(List.of(inBrief(protein.protoform())));
        field(
                lines,
                "synonyms",
                protein.synonyms().isEmpty() ? List.of() : List.of(String.join(", ", protein.synonyms())));
        for (Kind kind : List.of(Kind.REGION, Kind.SITE)) {
            field(
                    lines,
                    kind + "s",
                    protein.parts().stream()
                            .filter(part -> part.kind() == kind)
                            .map(Descriptions::of)
                            .toList());
        }
        field(lines, "residues", protein.residues().stream().map(Entity::label).toList());
        field(lines, "states", protein.states().stream().map(Entity::label).toList());
        field(lines, "products", products.stream().map(Descriptions::of).toList());
        field(lines, "interactions", nuggets.stream().map(Descriptions::inBrief).toList());
        field(lines, "to review", protein.flagTexts());
        return lines;
    }

    private static String of(Entity.PartNode part) {
        String span = Objects.toString(part.span(), "");
        return part.label().endsWith(span) ? part.label() : part.label() + " " + span;
    }

    public static String of(Product product) {
        List<String> changes = Traits.of(product);
        return product.name()
                + (changes.isEmpty() ? "" : ": " + String.join(", ", changes))
                + (product.description() == null ? "" : ". " + product.description());
    }

    /** Adds a line for each value, with the label before the first. */
    public static void field(List<String> lines, String label, List<String> values) {
        for (int i = 0; i < values.size(); i++) {
            String shown = i == 0 ? label : "";
            lines.add("  " + shown + " ".repeat(LABEL_WIDTH + 1 - shown.length()) + values.get(i));
        }
    }

    /** Briefly, as the message of a commit names it. */
    public static String quoted(Nugget nugget) {
        return "'" + Sentences.briefly(nugget.reaction()) + "'";
    }
}
