package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a corpus to its definitions, models, scripts and exports. */
@QuarkusTest
class ModellingTest {
    private Curator curator;

    @BeforeEach
    void defineTwoProducts() {
        curator = Curator.ofSmallCorpus();
        curator.feed(Facts.GRB2_PRODUCTS, "define", "-");
    }

    @Test
    void aModelChoosesProductsRatesAndCounts() {
        curator.run("model set", "m", "--definition", "GRB2=short", "--count", "SRC=5", "--modification-rate", "0.5");
        curator.run("model set", "m", "--count", "P12931=7");
        Outcome script = curator.attempt("kappa", "--model", "m");

        assertThat(script.out())
                .contains("%init: 7 SRC()", "'default_modification_rate' 0.5")
                .doesNotContain("%init: 5 ", "GAB1(GRB2[1])");
        assertThat(script.err()).contains("no rule is written for 1 interaction");
        curator.feed(curator.run("model show", "m"), "model set", "copy", "-");
        assertThat(curator.run("kappa", "--model", "copy").replace("'copy'", "'m'"))
                .isEqualTo(script.out());
        assertThat(curator.refusal("model set", "m", "--definition", "GRB2=other"))
                .contains("no product other");
    }

    @Test
    void aProductStaysWhileAModelNeedsIt() {
        curator.run("model set", "m", "--definition", "GRB2=short");
        assertThat(curator.refusal("undefine", "GRB2", "short")).contains("the model m does not fit");
        assertThat(curator.refusal("undo", "HEAD~1")).contains("Set the model m");
        curator.run("model remove", "m");

        assertThat(curator.changes("undefine", "GRB2", "short")).containsExactly("the product short of GRB2: removed");
        assertThat(curator.run("list", "definitions")).isEqualTo("GRB2 long: wild type\n");
        assertThat(curator.run("model list")).isEmpty();
    }

    @Test
    void exportedInteractionsAndDefinitionsGiveTheSameScript() {
        Curator copy = Curator.ofNewCorpus();
        copy.feed(curator.run("export", "--format", "interactions"), "import", "-");
        copy.feed(curator.run("export", "--format", "definitions"), "define", "-");

        assertThat(copy.run("kappa")).isEqualTo(curator.run("kappa")).contains("variant{long short}");
    }

    @Test
    void countsAndTabulatesWhatIsThere() {
        assertThat(Curator.json(curator.run("stats", "--json"))).isEqualTo(Curator.json("""
                {"nuggets": 4, "actionGraph":
                  {"protoform": 6, "region": 2, "site": 0, "residue": 2, "state": 2, "mod": 2, "bnd": 2}}
                """));
        assertThat(curator.run("export", "--format", "tsv"))
                .startsWith("nugget\tkind\ta\tb\tstate\taa\tloc\tvalue\t")
                .contains(
                        "\tmod\tP12931\tP29353\tphosphorylation\tY\t427\ttrue\t",
                        "\tbind\tP62993\tQ07889\t-\t-\t-\t-\t");
        assertThat(curator.run("show", "P62993")).startsWith("GRB2 (P62993)\n").contains("short: lacks nSH3");
        assertThat(curator.refusal("show", "TP53")).contains("no protein or interaction 'TP53'", "lists its proteins");
    }

    @Test
    void anArchiveNeverReplacesACorpus(@TempDir Path folder) {
        String archive = folder.resolve("corpus.lode").toString();
        curator.run("export", "--format", "archive", "-o", archive);

        assertThat(curator.refusal("import", archive)).contains("under a new name");
    }
}
