package bio.lode.app.limits;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.importers.http.internal.ServiceException;
import bio.lode.importers.http.internal.WebService;
import bio.lode.importers.interpro.internal.InterProClient;
import bio.lode.importers.uniprot.internal.UniProtClient;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The status lines, headers and pages of UniProt's and InterPro's answers. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServiceAnswersFuzzTest {
    private static final String ENTRY = Samples.text(Samples.OWN.resolve("reference/uniprot.json"));
    private static final String MATCHES = Samples.text(Samples.OWN.resolve("reference/interpro.json"));

    @AutoClose
    private final ScriptedService service;

    private interface Question {
        Object ask(WebService service) throws ServiceException;
    }

    ServiceAnswersFuzzTest() throws IOException {
        service = new ScriptedService();
    }

    @Test
    void pagesOfUniProt() {
        String script = """
                «HTTP/1.1 429 Too Many Requests»
                Retry-After: «30»

                ====HTTP/1.1 301 Moved
                Location: «/uniprotkb/accessions?accessions=P99991%2CP99992&format=json»

                ====HTTP/1.1 200 OK
                «X-UniProt-Release: 2026_01»
                «Content-Type: application/json»
                Link: «</uniprotkb/accessions?cursor=a1%20b&size=1>; rel="next"»

                «{"results": []}»====HTTP/1.1 200 OK

                {"results": [ENTRY]}""";
        fuzz(100, script.replace("ENTRY", ENTRY), uniprot -> new UniProtClient(uniprot).entries(List.of("P99991")));
    }

    @Test
    void singleEntriesOfUniProt() {
        String moved = "«HTTP/1.1 303 See Other»\nLocation: «/uniprotkb/P99991.json?from=Q99992»\n\n";
        fuzz(30, moved, uniprot -> new UniProtClient(uniprot).entry("Q99992"));
        fuzz(30, "HTTP/1.1 200 OK\n\n«" + ENTRY + "»", uniprot -> new UniProtClient(uniprot).entry("P99991"));
    }

    @Test
    void pagesOfInterPro() {
        String script = """
                HTTP/1.1 200 OK
                InterPro-Version: «105.0»

                «{"count": 5, "next": "/entry/interpro/protein/uniprot/P99991/?cursor=x%3As", "results": []}»\
                ====HTTP/1.1 200 OK
                InterPro-Version: 105.0

                «MATCHES»""";
        fuzz(60, script.replace("MATCHES", MATCHES), interpro -> new InterProClient(interpro).matches("P99991"));
    }

    /** A script is the answers in turn, with {@code ====} between them. */
    private void fuzz(int rounds, String script, Question question) {
        Fuzzer.ofValues(rounds, List.of(script), pieces -> {
            try {
                question.ask(service.answering(List.of(String.join("", pieces).split("====", -1))));
            } catch (ServiceException refusal) {
                assertThat(pieces).as(refusal.getMessage()).isNotEqualTo(Fuzzer.piecesOf(script));
                Uses.assertClear(refusal.getMessage());
            }
        });
    }
}
