package bio.lode.app.rest;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import bio.lode.app.promises.Promises;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningServer.Shared.class)
class OpenApiIT {
    private final RunningServer server;
    private final ApiDocument document;
    private final Set<JsonNode> seen = new HashSet<>();
    private final List<String> vague = new ArrayList<>();

    OpenApiIT(RunningServer server) throws Exception {
        this.server = server;
        this.document = ApiDocument.of(server);
    }

    @Test
    void everyJsonAnswerHasASchemaDownToItsLastField() {
        document.root()
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> operation
                        .get("responses")
                        .forEachEntry(
                                (status, response) -> look(method + " " + path + " " + status, status, response))));

        assertThat(seen).hasSizeGreaterThan(100);
        assertThat(vague).isEmpty();
    }

    private void look(String answer, String status, JsonNode response) {
        if (status.matches("20[0-2]") && response.path("content").isEmpty()) {
            vague.add(answer);
        }
        response.path("content").forEachEntry((media, content) -> {
            if (media.endsWith("json")) {
                look(answer + " $", content.path("schema"));
            }
        });
    }

    private void look(String place, JsonNode given) {
        JsonNode schema = document.resolved(given);
        List<String> types = ApiDocument.typesOf(schema).toList();
        boolean shapeless =
                types.contains("object") && !schema.has("properties") && !schema.has("additionalProperties");
        if (!schema.has("anyOf") && (types.isEmpty() || shapeless)) {
            vague.add(place);
        } else if (seen.add(schema)) {
            schema.path("anyOf").forEach(choice -> look(place, choice));
            schema.path("properties").forEachEntry((name, field) -> look(place + "." + name, field));
            if (schema.has("additionalProperties")) {
                look(place + ".*", schema.get("additionalProperties"));
            }
            if (types.contains("array")) {
                look(place + "[]", schema.path("items"));
            }
        }
    }

    @Test
    void aFieldOrTypeThatTheSchemaLacksIsNoticed() throws Exception {
        JsonNode change = document.root().at("/components/schemas/ChangeResult");
        ObjectMapper json = new ObjectMapper();

        assertThat(document.misfits("$", json.readTree("{\"commit\": null, \"warnings\": [\"a\"]}"), change))
                .isEmpty();
        assertThat(document.misfits("$", json.readTree("{\"warnings\": [null], \"more\": 1}"), change))
                .containsExactly("$.warnings[] is null", "$.more is 1");
    }

    /** The client holds each answer against its schema. These have hand-written ones, which could fall behind. */
    @Test
    void filesAndRowsFitTheirSchemas() throws Exception {
        ApiClient api = ApiClient.ofNewCorpus(server, "described");
        api.imports("egfr.json", ApiClient.example("interactions.json"));
        api.imports("invented.json", Files.readString(Promises.FOLDER.resolve("sample/invented-interactions.json")));
        api.commit("PUT models/m", ApiClient.example("model.json"));
        Set<String> types = new HashSet<>();
        for (JsonNode nugget : api.all("nuggets")) {
            api.get("nuggets/" + nugget.get("id").asText() + "/statements")
                    .forEach(one -> types.add(one.get("type").asText()));
        }
        for (JsonNode mechanism : api.all("mechanisms")) {
            assertThat(api.get("mechanisms/" + mechanism.get("name").asText()).has("domain"))
                    .isTrue();
        }

        assertThat(types).hasSize(6);
        assertThat(api.get("models/m").get("observables")).isNotEmpty();
        assertThat(api.get("query/questions/paths?protein=EGF&protein=GRB2").findValues("links"))
                .isNotEmpty();
        assertThat(api.get("query/questions/substrates?protein=EGFR").get("items"))
                .isNotEmpty();
    }
}
