package bio.lode.app.limits;

import static bio.lode.app.limits.Samples.input;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.interaction.Unplaced;
import bio.lode.corpus.model.Model;
import bio.lode.engine.schema.Evolution;
import bio.lode.engine.schema.Inference;
import bio.lode.engine.schema.PropertyGraph;
import bio.lode.engine.schema.Validation;
import bio.lode.importers.Importer;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Input;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.RecordSink;
import bio.lode.importers.propertygraph.GraphFiles;
import bio.lode.importers.propertygraph.GraphOptions;
import bio.lode.importers.reference.LoadOptions;
import bio.lode.importers.reference.ReferenceLibrary;
import bio.lode.importers.regraph.RegraphReader;
import bio.lode.importers.schema.SchemaReader;
import bio.lode.kappa.analysis.Analysis;
import bio.lode.kappa.script.Script;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.simulation.Simulator;
import bio.lode.kappa.syntax.KappaModel;
import bio.lode.kappa.syntax.KappaReader;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Takes what a parser has accepted on to where Lode would, since nonsense may break only there. */
public final class Uses {
    private Uses() {}

    public static Corpus smallCorpus() {
        Corpus corpus = Corpus.create();
        importInto(corpus, input(Samples.example("table/egfr.csv")));
        return corpus;
    }

    static void importInto(Corpus corpus, Input input) {
        List<Statement> placed = new ArrayList<>();
        List<Unplaced> open = new ArrayList<>();
        Importer.read(input, ImportSettings.USUAL, new RecordSink() {
            @Override
            public void begin(String document, String format) {}

            @Override
            public void accept(Place place, List<Statement> statements, List<Unplaced> unplaced) {
                placed.addAll(statements);
                open.addAll(unplaced);
            }

            @Override
            public void skip(Place place, String reason, String detail) {
                assertClear(detail);
            }

            @Override
            public void warn(Place place, String message) {
                assertClear(message);
            }
        });
        corpus.add(placed, ProteinFacts.NONE, "ada", Instant.EPOCH);
        corpus.reviewList().note(placed, open);
    }

    /** In Lode's words, and not a library's. */
    public static void assertClear(String message) {
        assertThat(message)
                .isNotBlank()
                .doesNotContain(
                        "Exception",
                        "java.",
                        "jackson",
                        "[Source:",
                        "For input string",
                        "Cannot invoke",
                        "out of bounds");
    }

    static void writeKappa(Corpus corpus, Model model) {
        String script = Script.of(corpus.instantiate(model)).text();
        try {
            KappaReader.read(script);
        } catch (RuntimeException unreadable) {
            throw new AssertionError("Lode cannot read its own script", unreadable);
        }
    }

    static void analyseAndRun(String kappa) {
        KappaModel model = KappaReader.read(kappa);
        Analysis.of(model).rootCauses();
        Simulator.of(model).run(RunPlan.of(1, 1, 1).withMostEvents(200).withMemory(1 << 20));
    }

    static void load(ReferenceLibrary library, String file) {
        library.load(List.of(input(file)), new LoadOptions(9606, false, false));
        library.about(Set.of("P99991", "Q99992", "O00001", "O00002"));
    }

    static PropertyGraph graphIn(List<String> files) {
        List<GraphFiles.Documents> sources = new ArrayList<>();
        for (String file : files) {
            byte[] bytes = file.getBytes(UTF_8);
            String name = Samples.NAME + sources.size();
            sources.add(
                    reader -> Input.of(name, new ByteArrayInputStream(bytes)).forEachDocument(reader));
        }
        return GraphFiles.read(sources, GraphOptions.NONE).graph();
    }

    static void inferAndValidate(List<String> files) {
        PropertyGraph graph = graphIn(files);
        assertThat(Validation.of(Inference.of("g", graph), graph)).isEmpty();
    }

    static void evolve(String schema, PropertyGraph graph, String operations) {
        Evolution evolution = new Evolution(SchemaReader.graphType(Samples.NAME, schema), graph);
        SchemaReader.changes(Samples.NAME, operations).forEach(placed -> evolution.apply(placed.change()));
        assertThat(Validation.of(evolution.schema(), evolution.data())).isEmpty();
    }

    /** A regular expression, in a file of ReGraph's. */
    static void readPattern(String pattern) {
        String file = """
                {"edges": [], "nodes": [{"id": "n", "attrs": {"name": {"type": "RegexSet", "data": %s}}}]}""";
        new RegraphReader((place, warning) -> {}).graph(input(file.formatted(new TextNode(pattern))));
    }
}
