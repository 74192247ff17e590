package bio.lode.app.rest;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** A program that uses the routes below one address. A request is a method and a path, and ' in JSON stands for ". */
public record ApiClient(RunningServer server, String base, List<String> headers) {
    private static final ObjectMapper JSON = new ObjectMapper();

    ApiClient(RunningServer server, String base, String... headers) {
        this(server, base, List.of(headers));
    }

    public static ApiClient ofNewCorpus(RunningServer server, String name) throws Exception {
        new ApiClient(server, "").ok("POST corpora", "{'name': '" + name + "'}");
        return new ApiClient(server, "corpora/" + name + "/");
    }

    public static String example(String file) throws IOException {
        return Files.readString(Path.of(System.getProperty("lode.root"), "examples/egfr", file));
    }

    public ApiClient root() {
        return new ApiClient(server, "", headers);
    }

    HttpResponse<String> send(String request, String body) throws Exception {
        String[] words = request.split(" ", 2);
        HttpResponse<String> answer = server.api(
                words[0],
                base + words[1],
                isShorthand(body) ? body.replace('\'', '"') : body,
                headers.toArray(String[]::new));
        ApiDocument.of(server).requireDescribed(answer);
        return answer;
    }

    private static boolean isShorthand(String body) {
        return (body.startsWith("{") || body.startsWith("[")) && !body.contains("\"");
    }

    public String text(String path) throws Exception {
        HttpResponse<String> response = send("GET " + path, "");
        assertThat(response.statusCode()).as("%s: %s", path, response.body()).isEqualTo(200);
        return response.body();
    }

    JsonNode get(String path) throws Exception {
        return JSON.readTree(text(path));
    }

    int total(String path) throws Exception {
        return get(path).required("total").asInt();
    }

    /** The items of all pages of a list that takes no other parameter. */
    List<JsonNode> all(String path) throws Exception {
        List<JsonNode> items = new ArrayList<>();
        JsonNode page;
        do {
            page = get(path + "?limit=1000&offset=" + items.size());
            page.required("items").forEach(items::add);
        } while (items.size() < page.required("total").asInt());
        return items;
    }

    public JsonNode ok(String request, String body) throws Exception {
        HttpResponse<String> response = send(request, body);
        assertThat(response.statusCode()).as("%s: %s", request, response.body()).isBetween(200, 202);
        return JSON.readTree(response.body());
    }

    /** The id of the commit that a change must make. */
    public String commit(String request, String body) throws Exception {
        JsonNode change = ok(request, body);
        assertThat(change.required("warnings").isArray()).isTrue();
        assertThat(change.required("commit").asText()).as(request).hasSize(40);
        return change.get("commit").asText();
    }

    JsonNode refused(String request, String body, int status, String detail) throws Exception {
        HttpResponse<String> response = send(request, body);
        assertThat(response.statusCode()).as("%s: %s", request, response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        JsonNode problem = JSON.readTree(response.body());
        assertThat(problem.required("detail").asText()).contains(detail);
        return problem;
    }

    /** Starts a job, which must end in this state. */
    public JsonNode job(String request, String body, String state) throws Exception {
        HttpResponse<String> started = send(request, body);
        assertThat(started.statusCode()).as(started.body()).isEqualTo(202);
        String id = JSON.readTree(started.body()).get("id").asText();
        assertThat(started.headers().firstValue("Location")).hasValue("/api/v1/jobs/" + id);
        return ended(id, state);
    }

    JsonNode ended(String id, String state) throws Exception {
        Instant limit = Instant.now().plusSeconds(480);
        JsonNode job = root().get("jobs/" + id);
        while (job.get("ended").isNull() && Instant.now().isBefore(limit)) {
            Thread.sleep(50);
            job = root().get("jobs/" + id);
        }
        assertThat(job.get("state").asText()).as("%s", job).isEqualTo(state);
        return job;
    }

    String file(JsonNode job, String name) throws Exception {
        return root().text("jobs/" + job.get("id").asText() + "/files/" + name);
    }

    /** Imports a file, and waits for that. */
    public void imports(String name, String content) throws Exception {
        job("POST imports?file=" + name, content, "done");
    }
}
