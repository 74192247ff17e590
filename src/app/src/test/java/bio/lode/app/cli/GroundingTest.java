package bio.lode.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All tests of a run share one library, so these use invented proteins, each test its own. */
@QuarkusTest
class GroundingTest {
    private static final String SEQUENCE = "M" + "A".repeat(98) + "Y" + "A".repeat(40) + "HRDLAARN" + "A".repeat(152);

    private static String entry(String accession, String symbol) {
        return """
                {"primaryAccession": "%s", "uniProtkbId": "%s_HUMAN", "entryAudit": {}, "references": [],
                 "organism": {"taxonId": 9606}, "genes": [{"geneName": {"value": "%s"}}], "sequence": {"value": "%s"},
                 "features": [
                  {"type": "Domain", "description": "Protein kinase", "location": {"start": {"value": 20}, "end": {"value": 280}}},
                  {"type": "Modified residue", "description": "Phosphotyrosine", "location": {"start": {"value": 100}, "end": {"value": 100}}}]}
                """.formatted(accession, symbol, symbol, SEQUENCE);
    }

    private static String phosphorylates(String enzyme, String substrate, int tyrosine) {
        return """
                {"type": "Modification", "enzyme": {"type": "Protoform", "data": {"uniprotid": "%s"}},
                 "substrate": {"type": "Protoform", "data": {"uniprotid": "%s"}},
                 "target": {"type": "Residue", "data": {"aa": "Y", "loc": %s, "state": {"name": "phosphorylation"}}}}
                """.formatted(enzyme, substrate, tyrosine);
    }

    private static String load(String text, String... options) {
        Outcome outcome = Outcome.of(
                Map.of(),
                text,
                Stream.concat(Stream.of("reference", "load", "-"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }

    @Test
    void groundingCompletesPendingProteinsInOneCommit() {
        Curator curator = Curator.ofNewCorpus();
        String imported = curator.learn(phosphorylates("O90001", "O90002", 100));
        Outcome tooEarly = curator.attempt("ground");
        assertThat(tooEarly.status()).isZero();
        assertThat(tooEarly.err()).contains("2 proteins are still pending", "O90001, O90002");
        assertThat(curator.head()).isEqualTo(imported);

        assertThat(load(entry("O90001", "ENZ") + entry("O90002", "SUB")))
                .contains("standard input (UniProt JSON): 2 records, 2 new");
        assertThat(curator.run("ground")).contains("Ground 2 proteins", "ENZ", "SUB");
        assertThat(curator.run("kappa")).containsPattern("ENZ\\([^)]*activity\\{on}.*SUB\\(Y100");
        assertThat(Curator.json(curator.run("log", "--json"))).hasSize(2);
        assertThat(curator.run("ground")).contains("no commit was made");
    }

    @Test
    void whatStaysPendingIsToldWhichFilesWouldHelp() {
        Curator curator = Curator.ofNewCorpus();
        curator.learn(phosphorylates("O90011", "O90012", 100));
        load("Entry,Gene,Taxon\nO90011,TABA,9606\nO90012,TABB,9606\n");

        assertThat(curator.attempt("ground").err())
                .contains(
                        "lacks the whole UniProt entry of 2 and the InterPro or Pfam matches of 2", "more than a table")
                .doesNotContain("lode ground");

        load(entry("O90011", "TABA") + entry("O90012", "TABB"));
        load("O90011\tIPR000719\tProtein kinase domain\tPF00069\t20\t280\n");

        assertThat(curator.attempt("ground").err())
                .contains("1 protein is still pending: O90012", "matches of 1", "protein2ipr.dat")
                .doesNotContain("UniProt");
    }

    @Test
    void theServicesAreAskedOnceUnlessARefreshIsWanted() throws IOException {
        AtomicReference<String> symbol = new AtomicReference<>("BEFORE");
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            if (exchange.getRequestURI().getPath().startsWith("/uniprotkb")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(("{\"results\": [" + entry("O90003", symbol.get()) + "]}").getBytes(UTF_8));
            } else {
                exchange.sendResponseHeaders(204, -1);
            }
            exchange.close();
        });
        server.start();
        try {
            String address = "http://localhost:" + server.getAddress().getPort();
            Map<String, String> online =
                    Map.of("LODE_OFFLINE", "0", "LODE_UNIPROT_URL", address, "LODE_INTERPRO_URL", address);
            Curator curator = Curator.ofNewCorpus();
            curator.learn(phosphorylates("O90003", "O90003", 100));
            Outcome.of(online, "", "ground", curator.corpus(), "--offline");
            assertThat(requests).hasValue(0);
            assertThat(Outcome.of(online, "", "ground", curator.corpus()).out()).contains("Ground 1 protein");
            symbol.set("AFTER");
            assertThat(Outcome.of(online, "", "reference", "show", "O90003").out())
                    .startsWith("O90003  BEFORE");
            assertThat(requests).hasValue(2);
            assertThat(Outcome.of(online, "", "ground", curator.corpus(), "--refresh")
                            .out())
                    .contains("Refresh the facts of 1 protein", "BEFORE", "AFTER");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aProteinIsShownByAnyOfItsNames() {
        load(entry("O90004", "SHOWN"));
        String shown = Outcome.of("reference", "show", "o90004").out();
        assertThat(shown)
                .contains(
                        "Still missing: its InterPro or Pfam matches",
                        "20-280      Protein kinase",
                        "Y100   Phosphotyrosine",
                        "Sequence, 300 residues");
        assertThat(Outcome.of("reference", "show", "shown").out()).isEqualTo(shown);
        assertThat(Outcome.of("reference", "show", "SHOWN_HUMAN").out()).isEqualTo(shown);
        assertThat(Outcome.of("reference", "status").out())
                .contains("Services: none, offline", "standard input (UniProt JSON)");
    }

    @Test
    void aNameThatFitsSeveralProteinsOrNoneIsRefused() {
        load("Entry,Gene,Taxon\nO90005,TWIN,9606\nO90006,Twin,10090\nO90007,P9XY12,9606\n");
        load("{\"primaryAccession\": \"O90008\", \"inactiveReason\": {\"mergeDemergeTo\": [\"O90005\", \"O90006\"]}}");
        Map<String, String> refusals = Map.of(
                "TWIN", "fits 2 proteins: O90005 (TWIN, taxon 9606); O90006 (Twin, taxon 10090)",
                "NOBODY", "no protein called 'NOBODY' is known here, and Lode is offline",
                "O90008", "split O90008 into O90005, O90006",
                "O90009", "nothing is known of O90009");
        refusals.forEach((name, message) -> {
            Outcome outcome = Outcome.of("reference", "show", name);
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.err()).contains(message);
        });
        assertThat(Outcome.of("reference", "show", "TWIN", "--organism", "mouse")
                        .out())
                .startsWith("O90006");
        assertThat(Outcome.of("reference", "show", "P9XY12").out())
                .as("a symbol with the form of an accession")
                .startsWith("O90007");
    }

    @Test
    void aDamagedLibraryIsNamed(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("reference.db"), "not a database");
        Outcome outcome = Outcome.of("reference", "status", "--home", home.toString());
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).startsWith("lode: the reference library").contains("is damaged");
    }
}
