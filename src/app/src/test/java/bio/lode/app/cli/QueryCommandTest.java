package bio.lode.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueryCommandTest {
    private final Curator curator = Curator.ofSmallCorpus();

    @Test
    void answersAReadyMadeQuestionAndTheQueryBehindIt() throws IOException {
        String table = """
                kinase  accession  sites  interactions  publications
                EGFR    P00533     Y317   1             -
                SRC     P12931     Y427   1             -
                """;
        assertThat(curator.attempt("query", "kinases", "shc1")).isEqualTo(new Outcome(0, table, "2 rows\n"));
        String query = curator.run("query", "kinases", "SHC1", "--show-query");
        assertThat(curator.run("query", query)).isEqualTo(table);
        assertThat(curator.feed(query, "query", "-")).isEqualTo(table);
        Path file = Files.writeString(Path.of("target", "kinases.query"), query.replace("\n", "\r\n"), UTF_16);
        assertThat(curator.run("query", "-f", file.toString())).isEqualTo(table);
        assertThat(curator.run("query", "--vocabulary")).contains("hgnc_symbol", "PHOSPHORYLATES");
    }

    @Test
    void writesJsonOfOneShapeAndCsvThatCannotRun() {
        curator.learn(Facts.from("=1+1;@SUM(A1), \\\"x\\\"", Facts.ABL1_ON_Y317));
        String query = "MATCH (k {name: 'ABL1'})<-[:ENZYME]-(n) RETURN k, n.source AS `+`, n.rate, -1";
        assertThat(curator.run("query", query, "--csv"))
                .isEqualTo("k,\"'+\",n.rate,\"'-1\"\r\nABL1,\"'=1+1;'@SUM(A1), \"\"x\"\"\",,-1\r\n");
        JsonNode json = Curator.json(curator.run("query", query, "--json"));
        assertThat(json).isEqualTo(Curator.json("""
                {"columns": ["k", "+", "n.rate", "-1"], "warnings": [], "rows": [
                  {"k": {"label": "protoform", "id": "P00519", "name": "ABL1"},
                   "+": ["=1+1;@SUM(A1), \\"x\\""], "n.rate": null, "-1": -1}]}"""));
    }

    @Test
    void saysWhatIsWrong() {
        assertThat(curator.refusal("query", "MATCH (p:protoform)\nRETURN p.hgnc_symbl"))
                .isEqualTo("lode: line 2, column 10: (:protoform) has no property 'hgnc_symbl';"
                        + " did you mean 'hgnc_symbol'?\n");
        assertThat(curator.refusal("query", "substrate", "SRC")).contains("did you mean 'substrates'?");
        assertThat(curator.refusal(
                        "query",
                        "MATCH (a), (b), (c), (d), (e), (f), (g), (h) RETURN count(*)",
                        "--time-limit",
                        "0.05"))
                .contains("time limit of 0.05 s");
        assertThat(curator.attempt("query", "MATCH (p:protein {name: 'Src'}) RETURN p")
                        .err())
                .contains("warning: line 1, column 25: no protoform has the name 'Src'; did you mean 'SRC'?");
        assertThat(curator.attempt("query", "MATCH", "(p)", "RETURN", "p").status())
                .isEqualTo(2);
        assertThat(curator.attempt("query").status()).isEqualTo(2);
    }

    @Test
    void collectsWhatAnAnswerShowsOrWhatItComesFrom() {
        curator.run("query", "kinases", "SHC1", "--collect", "Kinases");
        curator.run("query", "kinases", "SHC1", "--collect", "Their work", "--behind");
        assertThat(curator.run("query", "MATCH (x)-[:DIRECTLY_IN]->(c:collection) RETURN c, x", "--csv")
                        .lines())
                .containsExactly(
                        "c,x",
                        "Kinases,EGFR",
                        "Kinases,SRC",
                        "\"Their work\",\"EGFR phosphorylates SHC1 at Y317\"",
                        "\"Their work\",\"SRC phosphorylates SHC1 at Y427\"");
        assertThat(curator.refusal("query", "MATCH (p:protein) RETURN p.name", "--collect", "Names"))
                .contains("return the nodes themselves");
        assertThat(curator.refusal("query", "kinases", "GRB2", "--collect", "None"))
                .contains("nothing matches");
    }
}
