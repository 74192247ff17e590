package bio.lode.app.rest;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningServer.Shared.class)
class ServerIT {
    private final RunningServer server;

    ServerIT(RunningServer server) {
        this.server = server;
    }

    @Test
    void aCorpusLivesItsLifeThroughTheApi() throws Exception {
        HttpResponse<String> made = server.api("POST", "corpora", "{\"name\": \"résumé\"}");
        assertThat(made.statusCode()).isEqualTo(201);
        assertThat(made.headers().firstValue("Location")).hasValue("/api/v1/corpora/r%C3%A9sum%C3%A9");
        assertProblem(server.api("POST", "corpora", "{\"name\": \"résumé\"}"), 409, "already");
        server.api("PUT", "corpora/r%C3%A9sum%C3%A9/name", "{\"name\": \"0first\"}");
        server.api("PUT", "corpora/0first/description", "{\"description\": \"Mine\"}");

        JsonNode page = json(server.api("GET", "corpora?limit=1", ""));
        assertThat(page.get("items")).hasSize(1);
        assertThat(page.at("/items/0/description").asText()).isEqualTo("Mine");

        String id = json(server.api("DELETE", "corpora/0first", "")).get("id").asText();
        assertProblem(server.api("GET", "corpora/0first", ""), 404, "there is no corpus '0first'");
        assertThat(server.api("GET", "deleted-corpora", "").body()).contains(id);
        server.api("POST", "deleted-corpora/" + id + "/restorations?name=back", "");
        assertThat(json(server.api("GET", "corpora/back", "")))
                .isEqualTo(json(made).<ObjectNode>deepCopy().put("name", "back").put("description", "Mine"));
    }

    @Test
    void everyErrorIsAProblem() throws Exception {
        assertProblem(server.api("GET", "nothing", ""), 404, "openapi");
        assertProblem(server.api("PATCH", "corpora", ""), 405, "openapi");
        assertProblem(server.api("POST", "corpora", "x", "Content-Type", "text/plain"), 415, "openapi");
        assertProblem(server.api("GET", "corpora?limit=many", ""), 422, "limit must be");
        assertProblem(server.api("POST", "corpora", "{\"name\": "), 400, "line 1");
        assertProblem(server.api("POST", "corpora", "{\"name\": []}"), 400, "expected form");
        assertProblem(server.api("POST", "corpora", "{\"nom\": \"a\"}"), 400, "unknown field 'nom'");
        assertProblem(server.api("POST", "corpora", "{}"), 422, "lacks a name");
        assertProblem(server.api("POST", "corpora", "{" + " ".repeat((4 << 20) + 20_000) + "}"), 413, "4 MB");
    }

    /** {@code application.properties} says how compression loses answers. */
    @Test
    void anAnswerIsNotCompressed() throws Exception {
        assertThat(server.api("GET", "corpora", "", "Accept-Encoding", "gzip")
                        .headers()
                        .firstValue("Content-Encoding"))
                .isEmpty();
    }

    @Test
    void onlyItsOwnPagesAndNamesAreAnswered() throws Exception {
        String own = "http://" + server.address().getAuthority();
        assertThat(server.api("GET", "corpora", "", "Origin", own).headers().firstValue("Content-Security-Policy"))
                .hasValueSatisfying(policy -> assertThat(policy).contains("default-src 'self'"));
        assertProblem(
                server.api("POST", "corpora", "{\"name\": \"x\"}", "Origin", "http://other.invalid"),
                403,
                "another site");
        assertProblem(server.api("GET", "corpora", "", "Origin", "null"), 403, "another site");
        assertThat(server.statusLine("GET / HTTP/1.1\r\nHost: other.invalid")).contains("403");
        assertThat(server.statusLine("GET / HTTP/1.1\r\nHost: [::1]:80")).contains("200");
    }

    @Test
    void cookiesAreSecureJustIfTheBrowserCameByTls() throws Exception {
        String origin = "://" + server.address().getAuthority();

        assertThat(cookieOf("GET", "", "X-Forwarded-Proto", "https"))
                .startsWith("lode-session=")
                .endsWith("; Secure");
        assertThat(cookieOf("GET", "", "X-Forwarded-Proto", "http"))
                .startsWith("lode-session=")
                .doesNotContain("Secure");
        assertThat(cookieOf("POST", "logout", "Origin", "https" + origin))
                .startsWith("lode-login=")
                .endsWith("; Secure");
        assertThat(cookieOf("POST", "logout", "Origin", "http" + origin))
                .startsWith("lode-login=")
                .doesNotContain("Secure");
    }

    private String cookieOf(String method, String page, String... headers) throws Exception {
        List<String> cookies =
                server.api(method, "../../" + page, "", headers).headers().allValues("Set-Cookie");
        assertThat(cookies).hasSize(1);
        return cookies.get(0);
    }

    @Test
    void itDescribesItselfAndItsHealth() throws Exception {
        JsonNode paths = json(server.api("GET", "openapi?format=json", "")).get("paths");
        assertThat(paths.get("/api/v1/corpora")
                        .at("/get/responses/default/content")
                        .toString())
                .contains("problem+json");
        assertThat(json(server.api("GET", "health/ready", "")).at("/checks/0").toString())
                .contains("store", "UP");
    }

    @Test
    void aPortInUseIsExplained() throws Exception {
        int port = server.address().getPort();
        assertThat(server.refusal("serve", "--port", Integer.toString(port)))
                .startsWith("lode: cannot listen on port " + port)
                .hasLineCount(1);
    }

    /** Java's client will not send these headers. */
    private static void assertProblem(HttpResponse<String> response, int status, String detail) throws IOException {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElse(""))
                .as(detail)
                .startsWith("application/problem+json");
        assertThat(json(response).get("detail").asText()).contains(detail);
    }

    private static JsonNode json(HttpResponse<String> response) throws IOException {
        return new ObjectMapper().readTree(response.body());
    }
}
