package bio.lode.app.cli.schemas;

import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.NewFiles;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.report.Cells;
import bio.lode.app.schemas.Evolving;
import bio.lode.engine.schema.GraphType;
import bio.lode.importers.propertygraph.GraphFormat;
import bio.lode.importers.propertygraph.GraphReading;
import bio.lode.importers.schema.PlacedChange;
import bio.lode.importers.schema.SchemaReader;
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
        name = "evolve",
        description =
                "Change a schema and its graph together, and write both as new files. The operations come first, then the new data.",
        footer = {
            "",
            "Operations:",
            "  SPLIT (Message) INTO (Post) WHERE type = 'post', (Comment)",
            "  MERGE Post, Comment INTO Message",
            "  DROP (Message)",
            "  DROP (Person)-[KNOWS]->(Person)",
            "  DROP PROPERTY browserUsed FROM Message",
            "  CREATE (Story) WITH {timeout: INTEGER} INHERIT Message",
            "  CREATE RELATIONSHIP HAS_LOCATION FROM Message TO Checkin",
            "  CREATE PROPERTY device : STRING FOR Message"
        })
final class EvolveCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "SCHEMA", description = SchemaCommand.SCHEMA)
    Path schema;

    @Parameters(index = "1..*", paramLabel = "GRAPH", description = GraphSources.GRAPH)
    List<Path> graph = new ArrayList<>();

    @Mixin
    GraphSources sources;

    @Option(names = "--script", paramLabel = "FILE", description = "A file of operations.")
    @Nullable
    Path script;

    @Option(
            names = {"-e", "--operation"},
            paramLabel = "TEXT",
            description = "Operations, applied after those of the script.")
    List<String> operations = new ArrayList<>();

    @Option(
            names = "--add",
            paramLabel = "GRAPH",
            description = "New data, by which the schema grows. Repeat it for each file.")
    List<Path> additions = new ArrayList<>();

    @Option(names = "--strict", description = "Refuse new data that the schema does not allow.")
    boolean strict;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where to write; an archive if it ends in .zip. No file is replaced.")
    @Nullable
    Path output;

    @Option(names = "--format", paramLabel = "FORMAT", description = "graphml or neo4j. Default: that of the graph.")
    @Nullable
    GraphFormat format;

    @Option(names = "--dry-run", description = "Say what would change, and write nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Print the account as JSON.")
    boolean json;

    @Override
    public @Nullable String misuse() {
        if (script == null && operations.isEmpty() && additions.isEmpty() && format == null) {
            return "Nothing to do: give --operation, --script, --add or --format";
        }
        return output == null && !dryRun
                ? "Name a folder for the new files with -o, or give --dry-run"
                : sources.misuse(graph);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        try (GraphSources open = sources) {
            GraphType type = open.schema(schema, invocation);
            List<PlacedChange> changes = changes(invocation);
            GraphReading start = open.graph(graph, invocation);
            Evolving evolving = new Evolving(
                    type,
                    start,
                    violations -> violations.forEach(one -> invocation.err().println(Cells.line(one.toString()))));
            changes.forEach(evolving::apply);
            if (!additions.isEmpty()) {
                evolving.add(open.furtherGraph(additions, invocation), strict);
            }
            if (output != null && !dryRun) {
                Console.warn(
                        invocation,
                        NewFiles.write(
                                output, target -> evolving.write(format == null ? start.format() : format, target)));
            }
            report(evolving.account(), invocation);
        }
        return DONE;
    }

    private List<PlacedChange> changes(Invocation invocation) throws IOException {
        List<PlacedChange> changes = new ArrayList<>();
        if (script != null) {
            sources.documents(script, invocation).forEach(document -> changes.addAll(SchemaReader.changes(document)));
        }
        for (int i = 0; i < operations.size(); i++) {
            changes.addAll(SchemaReader.changes(
                    operations.size() == 1 ? "--operation" : "--operation " + (i + 1), operations.get(i)));
        }
        return changes;
    }

    private void report(Evolving.Account account, Invocation invocation) {
        Console.warn(invocation, account.warnings());
        if (json) {
            Console.printJson(invocation, account);
        } else {
            Console.print(invocation, account.lines());
            Console.print(
                    invocation, dryRun ? "Dry run: nothing was written." : "Wrote it with its schema to " + output);
        }
    }
}
