package bio.lode.app.limits;

import static bio.lode.app.limits.Samples.example;
import static bio.lode.app.limits.Samples.input;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.SmallBiopax;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Queries;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.model.Model;
import bio.lode.engine.query.Limits;
import bio.lode.engine.query.Query;
import bio.lode.engine.schema.PropertyGraph;
import bio.lode.engine.schema.Validation;
import bio.lode.engine.shape.Hypergraph;
import bio.lode.importers.kami.DefinitionReader;
import bio.lode.importers.mechanism.MechanismReader;
import bio.lode.importers.model.ModelReader;
import bio.lode.importers.product.ProductListReader;
import bio.lode.importers.propertygraph.GraphFiles;
import bio.lode.importers.propertygraph.GraphOptions;
import bio.lode.importers.reference.ReferenceLibrary;
import bio.lode.importers.regraph.RegraphReader;
import bio.lode.importers.schema.SchemaReader;
import bio.lode.importers.shorthand.internal.Shorthand;
import bio.lode.kappa.script.AnalysedScript;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parsers of files and languages. The time-out is there to turn a hang into a failure. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final Model WHOLE = Model.named("whole");

    @ParameterizedTest
    @ValueSource(strings = {"interactions", "kami-corpus", "indra", "biopax", "psi-mi-xml", "mitab", "tables"})
    void importedFiles(String format) {
        importAll(Samples.in(format));
    }

    @Test
    void importedExamples() {
        importAll(List.of(example("table/egfr.csv"), SmallBiopax.FILE));
    }

    /** Whatever is accepted goes into one corpus, which must stay sound and give a script. */
    private static void importAll(List<String> samples) {
        Corpus corpus = Corpus.create();
        Fuzzer.ofTexts(80, samples, text -> Uses.importInto(corpus, input(text)));

        assertThat(corpus.nuggetCount()).isPositive();
        assertThat(corpus.faults()).isEmpty();
        Uses.writeKappa(corpus, WHOLE);
    }

    @Test
    void packedFiles() {
        Corpus corpus = Corpus.create();
        String table = Samples.in("tables").get(0);
        byte[] gzip = Samples.gzip(table.getBytes(UTF_8));
        byte[] zip = Samples.zip(Map.of("a.csv", Samples.of(table), "b.gz", out -> out.write(gzip)));
        Fuzzer.ofBytes(150, List.of(gzip, zip), bytes -> Uses.importInto(corpus, input(bytes)));
    }

    @Test
    void workbooks() {
        Corpus corpus = Corpus.create();
        Samples.workbookParts()
                .forEach((part, xml) -> Fuzzer.ofTexts(
                        15,
                        List.of(xml),
                        text -> Uses.importInto(corpus, input(Samples.workbook(part, Samples.of(text))))));

        assertThat(corpus.nuggetCount()).isPositive();
    }

    /** The services' answers are the same JSON, and go through the same parsers. */
    @Test
    void referenceFiles(@TempDir Path folder) {
        try (ReferenceLibrary library = new ReferenceLibrary(folder.resolve("library"))) {
            Fuzzer.ofTexts(200, Samples.in("reference"), text -> Uses.load(library, text));
        }
    }

    @Test
    void definitions() {
        Corpus corpus = Uses.smallCorpus();
        Fuzzer.ofTexts(
                150,
                Samples.in("definitions"),
                text -> DefinitionReader.read(input(text), (place, warning) -> {})
                        .forEach(placed -> corpus.define(placed.value())));
        Uses.writeKappa(corpus, WHOLE);
    }

    @Test
    void mutations() {
        String sequence = "MEAIAKYDFK".repeat(100);
        ProteinRecord protein = ProteinRecord.of("P62993", "GRB2", sequence, List.of());
        Fuzzer.ofTexts(
                500,
                Samples.in("products"),
                text -> ProductListReader.read(input(text)).forEach(line -> {
                    line.value().derive(null);
                    line.value().derive(protein);
                }));
    }

    @Test
    void models() {
        Corpus corpus = Corpus.create();
        Uses.importInto(corpus, input(example("egfr/interactions.json")));
        Fuzzer.ofTexts(
                80,
                List.of(example("egfr/model.json")),
                text -> Uses.writeKappa(corpus, ModelReader.read(input(text), "m")));
    }

    @Test
    void mechanisms() {
        Fuzzer.ofTexts(
                300,
                List.of(
                        example("mechanisms/sh3_binding.json"),
                        Samples.in("mechanisms").get(0)),
                text -> MechanismReader.read(input(text)));
    }

    @Test
    void residuesRatesAndPublications() {
        Fuzzer.ofTexts(250, Samples.linesIn("residues"), Shorthand::residue);
        Fuzzer.ofTexts(250, Samples.linesIn("rates"), Rate::parse);
        Fuzzer.ofTexts(200, List.of("PMID: 12, 34; doi:10.1000/x(1)"), Shorthand::publications);
    }

    @Test
    void kappa() {
        Fuzzer.ofTexts(300, Samples.in("kappa"), Uses::analyseAndRun);
    }

    @Test
    void questionsOfReach() {
        AnalysedScript script = AnalysedScript.of(Uses.smallCorpus().instantiate(WHOLE));
        Fuzzer.ofTexts(200, Samples.linesIn("questions"), script::reach);
    }

    @Test
    void queries() {
        Queries queries = new Queries(Uses.smallCorpus());
        Fuzzer.ofTexts(
                300,
                Samples.in("queries"),
                text -> queries.ask(Query.parse(text), new Limits(Duration.ofMinutes(1), 10_000)));
    }

    @Test
    void schemasAndOperations() {
        String schema = example("schema/social.schema");
        PropertyGraph graph = Uses.graphIn(List.of(example("schema/social.graphml")));
        Fuzzer.ofTexts(
                300,
                List.of(schema, Samples.in("schemas").get(0)),
                text -> Validation.of(SchemaReader.graphType(Samples.NAME, text), graph));
        Fuzzer.ofTexts(150, Samples.in("operations"), text -> Uses.evolve(schema, graph, text));
    }

    @Test
    void propertyGraphs() {
        List<String> csv = Samples.in("neo4j");
        Fuzzer.ofTexts(
                200,
                List.of(example("schema/social.graphml"), Samples.in("graphml").get(0)),
                text -> Uses.inferAndValidate(List.of(text)));
        Fuzzer.ofTexts(150, csv.subList(0, 1), text -> Uses.inferAndValidate(List.of(text)));
        Fuzzer.ofTexts(100, csv.subList(1, 2), text -> Uses.inferAndValidate(List.of(csv.get(0), text)));
    }

    @Test
    void argumentsForNeo4j() {
        List<String> csv = Samples.in("neo4j");
        String arguments =
                "# Made by hand\n--nodes=Gene:Known=genes.csv --relationships 'links.csv'\n--array-delimiter=\"U+003B\"";
        Fuzzer.ofTexts(100, List.of(arguments), text -> {
            byte[] zip = Samples.zip(Map.of(
                    "genes.csv",
                    Samples.of(csv.get(0)),
                    "links.csv",
                    Samples.of(csv.get(1)),
                    "import.args",
                    Samples.of(text)));
            GraphFiles.read(List.of(reader -> input(zip).forEachDocument(reader)), GraphOptions.NONE);
        });
    }

    @Test
    void regularExpressions() {
        Fuzzer.ofTexts(150, List.of("^[A-Z]\\w{2,5}(?:-\\d+)?|[^a-c\\n]*\\.x$"), Uses::readPattern);
    }

    @Test
    void regraph() {
        RegraphReader reader = new RegraphReader((place, warning) -> Uses.assertClear(warning));
        List<String> files = Samples.in("regraph");
        Fuzzer.ofTexts(
                150,
                files.subList(0, 1),
                text -> assertThat(reader.hierarchy(input(text)).faults()).isEmpty());
        Fuzzer.ofTexts(150, files.subList(1, 2), text -> reader.rule(input(text)));
    }

    @Test
    void shapes() {
        Fuzzer.ofTexts(250, Samples.in("shapes"), text -> {
            try {
                Hypergraph graph = Hypergraph.parse(text);
                assertThat(Hypergraph.parse(graph.toString())).isEqualTo(graph);
            } catch (IllegalArgumentException refusal) {
                Uses.assertClear(refusal.getMessage());
            }
        });
    }
}
