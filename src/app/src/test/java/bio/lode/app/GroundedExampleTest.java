package bio.lode.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.model.Model;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.Input;
import bio.lode.importers.kami.DefinitionReader;
import bio.lode.importers.model.ModelReader;
import bio.lode.importers.reference.LoadOptions;
import bio.lode.importers.reference.ReferenceLibrary;
import bio.lode.kappa.script.Script;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo uses no reference facts, but the README's commands get them from the network. */
class GroundedExampleTest {
    private static final Path SERVICES = Path.of(System.getProperty("lode.data", "absent"), "services");
    private static final Path EXAMPLE = Path.of(System.getProperty("lode.root"), "examples/egfr");

    @Test
    void everyRuleOfTheWildTypeCanFireOnceTheDomainsAreKnown(@TempDir Path folder) {
        assumeTrue(Files.isDirectory(SERVICES), "skipped: there is no folder that lode.data names");
        Corpus corpus = Corpus.create();
        try (ReferenceLibrary library = new ReferenceLibrary(folder.resolve("reference.db"))) {
            library.load(
                    Stream.of("tables/pfam37_human_9606.tsv.gz", "uniprot/P00533.json.gz")
                            .map(name -> Input.of(SERVICES.resolve(name)))
                            .toList(),
                    LoadOptions.USUAL);
            corpus.add(
                    ReadStatements.of(EXAMPLE.resolve("interactions.json"), ImportSettings.USUAL),
                    library,
                    "me",
                    Instant.EPOCH);
        }
        DefinitionReader.read(Input.of(EXAMPLE.resolve("definitions.json")), (place, warning) -> {})
                .forEach(placed -> corpus.define(placed.value()));
        Model model = ModelReader.read(Input.of(EXAMPLE.resolve("model.json")), "wild-type")
                .withDefinitions(new Model.ChosenProducts("GRB2", List.of("Ash-L")));

        Script script = Script.of(corpus.instantiate(model));

        assertThat(corpus.reference("P67775")).isPresent();
        assertThat(script.ruleCount()).isEqualTo(corpus.nuggetCount());
        assertThat(script.deadRules()).isEmpty();
    }
}
