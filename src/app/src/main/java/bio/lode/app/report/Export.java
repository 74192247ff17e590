package bio.lode.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.corpus.Corpus;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.kami.CorpusWriter;
import bio.lode.importers.kami.DefinitionWriter;
import bio.lode.importers.kami.InteractionWriter;
import bio.lode.importers.propertygraph.CorpusGraph;
import bio.lode.importers.propertygraph.FileTarget;
import bio.lode.importers.propertygraph.GraphFormat;
import bio.lode.importers.psimi.MitabWriter;
import bio.lode.importers.schema.SchemaWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files as which one version of a corpus can be written. */
public enum Export {
    TSV("tsv"),
    INTERACTIONS("json"),
    DEFINITIONS("json"),
    KAMI("json"),
    MITAB("txt"),
    GRAPHML("graphml"),
    /** The one format that is no text, but an archive of several. */
    NEO4J("zip"),
    SCHEMA("schema");

    private final String extension;

    Export(String extension) {
        this.extension = extension;
    }

    /** The usual one for its files, without the dot. */
    public String extension() {
        return extension;
    }

    /** Text is in UTF-8. Returns warnings about what the format has no place for. */
    public List<String> writeBytes(Corpus corpus, String name, ProteinDirectory directory, OutputStream out)
            throws IOException {
        if (this == NEO4J) {
            return FileTarget.zip(out, neo4jFiles(corpus));
        }
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        List<String> warnings = write(corpus, name, directory, text);
        text.flush();
        return warnings;
    }

    /** What the archive of {@link #NEO4J} holds. */
    public static FileTarget.Content neo4jFiles(Corpus corpus) {
        CorpusGraph graph = new CorpusGraph(corpus);
        return target -> withOmissions(graph, GraphFormat.NEO4J.write(graph.graph(), graph.schema(), target));
    }

    private static List<String> withOmissions(CorpusGraph graph, List<String> warnings) {
        return Stream.concat(graph.omissions().stream(), warnings.stream()).toList();
    }

    /** The same for a format that is text. */
    public List<String> write(Corpus corpus, String name, ProteinDirectory directory, Writer out) throws IOException {
        return switch (this) {
            case TSV -> {
                NuggetTable.write(corpus, out);
                yield List.of();
            }
            case DEFINITIONS -> {
                DefinitionWriter.write(corpus.definitions(), out);
                yield List.of();
            }
            case INTERACTIONS -> writeInteractions(corpus, out);
            case KAMI -> CorpusWriter.write(corpus, name, out);
            case MITAB -> warningsOf(MitabWriter.write(corpus, directory, out));
            case GRAPHML -> {
                CorpusGraph graph = new CorpusGraph(corpus);
                yield withOmissions(graph, GraphFormat.writeStandardGraphMl(graph.graph(), graph.schema(), out));
            }
            case SCHEMA -> {
                out.write(SchemaWriter.text(new CorpusGraph(corpus).schema()));
                yield List.of();
            }
            case NEO4J -> throw new IllegalStateException("an archive is no text");
        };
    }

    private static List<String> writeInteractions(Corpus corpus, Writer out) throws IOException {
        InteractionWriter.write(
                corpus.nuggets().stream().map(corpus::statementsOf).flatMap(List::stream), out);
        return corpus.rulings().isEmpty()
                ? List.of()
                : List.of(
                        "the interactions are as their sources stated them, without the corpus's merges, splits, locations, names and edits of mechanisms; an archive keeps those");
    }

    private static List<String> warningsOf(MitabWriter.Report report) {
        List<String> warnings = new ArrayList<>();
        report.omissionsByReason()
                .forEach((reason, count) -> warnings.add(
                        Counted.of(count, "interaction") + " left out, since MITAB cannot say this: " + reason));
        if (report.lostRates() > 0) {
            warnings.add(Counted.of(report.lostRates(), "rate") + " left out, since MITAB has no place for them");
        }
        return warnings;
    }
}
