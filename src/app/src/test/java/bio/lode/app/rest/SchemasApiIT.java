package bio.lode.app.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import bio.lode.importers.propertygraph.FileTarget;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningServer.Shared.class)
class SchemasApiIT {
    private final RunningServer server;
    private final ApiClient api;

    SchemasApiIT(RunningServer server) {
        this.server = server;
        this.api = new ApiClient(server, "schemas/");
    }

    private HttpResponse<byte[]> send(String method, String path, byte[] body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve("api/v1/" + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofByteArray());
    }

    private JsonNode post(String path, byte[] body) throws Exception {
        return new ObjectMapper().readTree(send("POST", "schemas/" + path, body).body());
    }

    @Test
    void bothExportsValidateAsTheyCome() throws Exception {
        ApiClient corpus = ApiClient.ofNewCorpus(server, "api-graph");
        corpus.job("POST imports?file=interactions.json", ApiClient.example("interactions.json"), "done");

        JsonNode verdict = api.ok("POST validations", corpus.text("exports/graphml"));

        assertThat(verdict.get("valid").asBoolean()).isTrue();
        assertThat(verdict.get("nodes").asInt()).isGreaterThan(corpus.total("nuggets"));
        assertThat(post(
                        "validations",
                        send("GET", "corpora/api-graph/exports/neo4j", new byte[0])
                                .body()))
                .isEqualTo(verdict);
        assertThat(corpus.text("exports/schema")).contains("(Mod)-[MODIFIES]->(State)");
    }

    @Test
    void anInferredSchemaJudgesOtherData() throws Exception {
        String schema = api.ok("POST inferences?nodeLabel=kind", ":ID,kind,n:int\na,Gene,1")
                .get("schema")
                .asText();

        JsonNode verdict = api.ok(
                "POST validations?limit=1&schema=" + URLEncoder.encode(schema, UTF_8),
                ":ID,:LABEL,n\na,Gene,x\nb,Drug,");

        assertThat(verdict.at("/violations/total").asInt()).isEqualTo(2);
        assertThat(verdict.at("/violations/items").findValuesAsText("cause"))
                .containsExactly("n must be INTEGER, but is the STRING 'x'");
        api.refused("POST validations?schema=CREATE+TYPE", ":ID\na", 422, "line 1, column 8");
    }

    @Test
    void anArchiveIsEvolved() throws Exception {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        FileTarget.zip(zip, target -> {
            for (String name : List.of("social.schema", "social.graphml", "add/checkin.graphml")) {
                target.write(name, ApiClient.example("../schema/" + name.replace("add/", "")));
            }
            target.write("split.smo", "SPLIT (Message) INTO (Post) WHERE type = 'post', (Comment)");
            return List.of();
        });

        assertThat(post("evolutions?dryRun=true&operation=DROP+KNOWS", zip.toByteArray())
                        .findValuesAsText("step"))
                .hasSize(3)
                .contains("DROP KNOWS");
        JsonNode refusal = post("evolutions?strict=true", zip.toByteArray());
        assertThat(refusal.get("status").asInt()).isEqualTo(422);
        assertThat(refusal.get("violations")).hasSize(4);

        JsonNode verdict = post(
                "validations",
                send("POST", "schemas/evolutions?format=neo4j", zip.toByteArray())
                        .body());
        assertThat(verdict.toString()).startsWith("{\"valid\":true,\"nodes\":6,\"relationships\":9");
    }
}
