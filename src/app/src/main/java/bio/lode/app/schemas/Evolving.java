package bio.lode.app.schemas;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.report.Counted;
import bio.lode.engine.schema.Effect;
import bio.lode.engine.schema.Evolution;
import bio.lode.engine.schema.GraphType;
import bio.lode.engine.schema.PropertyGraph;
import bio.lode.engine.schema.SchemaException;
import bio.lode.engine.schema.Violation;
import bio.lode.importers.propertygraph.FileTarget;
import bio.lode.importers.propertygraph.GraphFormat;
import bio.lode.importers.propertygraph.GraphReading;
import bio.lode.importers.schema.PlacedChange;
import bio.lode.importers.schema.SchemaWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One evolution of a user's graph, with an account of its steps. It changes no file. */
public final class Evolving {
    private final Evolution evolution;
    private final Consumer<List<Violation>> onViolations;
    private final List<Step> steps = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * What one operation, or the new data, did.
     *
     * @param schema what it gained and lost, after a plus or a minus
     * @param data counts, under names such as {@code nodesCopied}
     */
    public record Step(String step, List<String> schema, Map<String, Long> data) {}

    /** What has been done, and the size of the graph after it. */
    public record Account(List<Step> steps, long nodes, long relationships, String schema, List<String> warnings) {
        /** For people. */
        public List<String> lines() {
            List<String> lines = new ArrayList<>();
            for (Step step : steps) {
                lines.add(step.step());
                step.schema().forEach(line -> lines.add("  " + line));
                lines.add("  "
                        + (step.data().isEmpty()
                                ? "the data stays as it is"
                                : step.data().entrySet().stream()
                                        .map(fate -> inWords(fate.getKey()) + ": " + fate.getValue())
                                        .collect(joining(", "))));
            }
            lines.add("The result has %s and %s."
                    .formatted(Counted.of(nodes, "node"), Counted.of(relationships, "relationship")));
            return lines;
        }
    }

    /** The listener hears all violations of data that is refused, just before the {@link Refusal}. */
    public Evolving(GraphType schema, GraphReading start, Consumer<List<Violation>> onViolations) {
        this.onViolations = onViolations;
        this.evolution = refusing("the graph cannot be evolved", () -> new Evolution(schema, start.graph()));
        warnings.addAll(start.warnings());
    }

    public void apply(PlacedChange change) {
        note(
                change.text(),
                refusing(change.place() + ", column " + change.column(), () -> evolution.apply(change.change())));
    }

    public void add(GraphReading more, boolean strict) {
        warnings.addAll(more.warnings());
        note(
                "Add the new data",
                refusing(
                        "the new data is refused",
                        () -> strict ? evolution.addStrictly(more.graph()) : evolution.add(more.graph())));
    }

    private <T> T refusing(String context, Supplier<T> work) {
        try {
            return work.get();
        } catch (SchemaException refused) {
            List<Violation> violations = refused.violations();
            if (violations.isEmpty()) {
                throw new Refusal(context + ": " + refused.getMessage(), refused);
            }
            onViolations.accept(violations);
            throw new Refusal(
                    "%s: it does not fit the schema (%s)"
                            .formatted(context, Counted.of(violations.size(), "violation")),
                    refused);
        }
    }

    private void note(String step, Effect effect) {
        Map<String, Long> data = new LinkedHashMap<>();
        effect.data().forEach((fate, count) -> data.put(nameOf(fate), count));
        steps.add(new Step(step, effect.schema(), data));
    }

    private static String nameOf(Enum<?> fate) {
        return Pattern.compile("_(.)")
                .matcher(fate.name().toLowerCase(Locale.ROOT))
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }

    private static String inWords(String name) {
        return name.replaceAll("[A-Z]", " $0").toLowerCase(Locale.ROOT);
    }

    public Account account() {
        PropertyGraph graph = evolution.data();
        return new Account(
                List.copyOf(steps),
                graph.nodeCount(),
                graph.relationshipCount(),
                SchemaWriter.text(evolution.schema()),
                List.copyOf(warnings));
    }

    /** Writes the graph and its schema. Returns warnings about what the format cannot hold. */
    public List<String> write(GraphFormat format, FileTarget target) throws IOException {
        return format.write(evolution.data(), evolution.schema(), target);
    }
}
