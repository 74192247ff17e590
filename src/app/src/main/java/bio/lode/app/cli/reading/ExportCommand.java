package bio.lode.app.cli.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.Refusal;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.CorpusToRead;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.NewFiles;
import bio.lode.app.cli.parts.Output;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.files.Source;
import bio.lode.app.grounding.Grounding;
import bio.lode.app.report.Export;
import bio.lode.app.schemas.Schemas;
import bio.lode.app.store.Store;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.propertygraph.FileTarget;
import bio.lode.importers.propertygraph.GraphFiles;
import bio.lode.importers.schema.SchemaWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write what a corpus holds in another format.")
public final class ExportCommand implements Subcommand {
    @Mixin
    CorpusToRead corpus;

    @Mixin
    Output destination;

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = {
                "tsv: a row for each interaction.",
                "interactions, definitions: KAMI's JSON, which import and define read.",
                "kami: a whole corpus in KAMI's JSON.",
                "mitab: MITAB 2.7, with the interactions that it can say.",
                "graphml: a property graph for Cytoscape and others. It holds its schema, which -o also puts beside it.",
                "neo4j: the same as CSV for neo4j-admin, in the folder or the .zip that -o names.",
                "schema: just the schema of those two.",
                "archive: all branches with their whole history, which import restores."
            })
    Format format;

    enum Format {
        TSV,
        INTERACTIONS,
        DEFINITIONS,
        KAMI,
        MITAB,
        GRAPHML,
        NEO4J,
        SCHEMA,
        ARCHIVE
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        if (format == Format.ARCHIVE) {
            writeArchive(invocation);
            return DONE;
        }
        if (format == Format.NEO4J) {
            writeForNeo4j(invocation);
            return DONE;
        }
        ProteinDirectory directory = invocation.bean(Grounding.class).directory();
        destination.write(
                invocation,
                out -> Console.warn(
                        invocation,
                        Export.valueOf(format.name()).write(corpus.open(invocation), corpus.name, directory, out)));
        if (format == Format.GRAPHML && destination.file != null && Files.isRegularFile(destination.file)) {
            writeSchemaBeside(destination.file, invocation);
        }
        return DONE;
    }

    private void writeForNeo4j(Invocation invocation) throws IOException {
        FileTarget.Content files = Export.neo4jFiles(corpus.open(invocation));
        if (destination.file == null || destination.file.toString().equals("-")) {
            destination.writeBytes(invocation, out -> Console.warn(invocation, FileTarget.zip(out, files)));
        } else {
            Console.warn(invocation, NewFiles.write(destination.file, files));
        }
    }

    /** The user has not named that file, so one that is there stays. */
    private static void writeSchemaBeside(Path graph, Invocation invocation) throws IOException {
        String schema = SchemaWriter.text(GraphFiles.schemaIn(Schemas.documentsOf(Source.of(graph, null))));
        Path file = graph.resolveSibling(
                graph.getFileName().toString().replaceFirst("(?i)\\.(graphml|xml)$", "") + GraphFiles.SCHEMA_SUFFIX);
        if (!Files.exists(file)) {
            Output.write(file, out -> out.write(schema));
        } else if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), schema.getBytes(UTF_8))) {
            Console.warn(
                    invocation,
                    List.of(file + " is not this export's schema, and is left as it is; --format schema writes that"));
        }
    }

    private void writeArchive(Invocation invocation) throws IOException {
        if (corpus.version.at != null || !corpus.version.branch.equals(Store.MAIN)) {
            throw new Refusal("an archive holds all branches and commits, so it takes no --branch or --at");
        }
        destination.writeBytes(invocation, out -> invocation.bean(Store.class).exportArchive(corpus.name, out));
    }
}
