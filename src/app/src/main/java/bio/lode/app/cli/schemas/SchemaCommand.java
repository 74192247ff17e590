package bio.lode.app.cli.schemas;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Output;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.report.Counted;
import bio.lode.app.schemas.Fault;
import bio.lode.app.schemas.Schemas;
import bio.lode.engine.schema.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "schema",
        description = "Validate, describe and evolve property graphs, such as those of Neo4j and Cytoscape.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {SchemaCommand.Validate.class, SchemaCommand.Infer.class, EvolveCommand.class})
public final class SchemaCommand {
    static final String SCHEMA = "A file with CREATE GRAPH TYPE, or an export that holds its schema.";

    /** What a validation gives to programs. */
    public record Verdict(
            boolean valid, long nodes, long relationships, List<Fault> violations, List<String> warnings) {}

    @Command(
            name = "validate",
            description = "List all that a schema does not allow in a graph, and exit with 1 if there is any.")
    static final class Validate implements Subcommand {
        @Parameters(index = "0", paramLabel = "SCHEMA", description = SCHEMA)
        Path schema;

        @Parameters(index = "1..*", paramLabel = "GRAPH", description = GraphSources.GRAPH)
        List<Path> graph = new ArrayList<>();

        @Mixin
        GraphSources sources;

        @Option(names = "--json", description = "Print the result as JSON.")
        boolean json;

        @Override
        public @Nullable String misuse() {
            return sources.misuse(graph);
        }

        @Override
        public int run(Invocation invocation) throws IOException {
            Schemas.Verdict verdict;
            try (GraphSources open = sources) {
                verdict = Schemas.validate(open.schema(schema, invocation), open.graph(graph, invocation));
            }
            List<Violation> violations = verdict.violations();
            Console.warn(invocation, verdict.warnings());
            if (json) {
                Console.printJson(
                        invocation,
                        new Verdict(
                                violations.isEmpty(),
                                verdict.nodes(),
                                verdict.relationships(),
                                violations.stream().map(Fault::of).toList(),
                                verdict.warnings()));
            } else {
                violations.forEach(violation -> Console.print(invocation, violation.toString()));
                String size = Counted.of(verdict.nodes(), "node") + " and "
                        + Counted.of(verdict.relationships(), "relationship");
                Console.print(
                        invocation,
                        violations.isEmpty()
                                ? "Valid: " + size + "."
                                : Counted.of(violations.size(), "violation") + " in " + size + ".");
            }
            return violations.isEmpty() ? DONE : FAILED;
        }
    }

    @Command(name = "infer", description = "Write the schema that describes a graph.")
    static final class Infer implements Subcommand {
        @Parameters(paramLabel = "GRAPH", description = GraphSources.GRAPH)
        List<Path> graph = new ArrayList<>();

        @Mixin
        GraphSources sources;

        @Mixin
        Output destination;

        @Option(names = "--name", paramLabel = "NAME", description = "The name of the graph type. Default: inferred.")
        String name = "inferred";

        @Override
        public @Nullable String misuse() {
            return sources.misuse(graph);
        }

        @Override
        public int run(Invocation invocation) throws IOException {
            Schemas.Description description;
            try (GraphSources open = sources) {
                description = Schemas.infer(name, open.graph(graph, invocation));
                if (destination.file != null && open.hasRead(destination.file)) {
                    throw new Refusal(destination.file
                            + " is part of the graph, and is not written over; name another file with -o");
                }
            }
            Console.warn(invocation, description.warnings());
            destination.write(invocation, out -> out.write(description.schema()));
            return DONE;
        }
    }
}
