package bio.lode.app.rest;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The OpenAPI document, against which every JSON answer that an {@link ApiClient} gets is held. */
record ApiDocument(JsonNode root) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** All servers of a run are the same jar. */
    private static ApiDocument shared;

    static synchronized ApiDocument of(RunningServer server) throws IOException, InterruptedException {
        if (shared == null) {
            HttpResponse<String> served = server.api("GET", "openapi?format=json", "");
            assertThat(served.statusCode()).as(served.body()).isEqualTo(200);
            shared = new ApiDocument(JSON.readTree(served.body()));
        }
        return shared;
    }

    /** Passes over what is not JSON, the files of exports, and requests for which there is no operation. */
    void requireDescribed(HttpResponse<String> answer) throws IOException {
        String media = answer.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        JsonNode responses =
                operation(answer.request().method(), answer.uri().getRawPath()).path("responses");
        JsonNode content = (responses.has("" + answer.statusCode())
                        ? responses.get("" + answer.statusCode())
                        : responses.path("default"))
                .path("content");
        if (media.endsWith("json") && !responses.isMissingNode() && !content.has("*/*")) {
            assertThat(misfits(
                            "$",
                            JSON.readTree(answer.body()),
                            content.path(media).path("schema")))
                    .as("what OpenAPI does not say of %s", answer)
                    .isEmpty();
        }
    }

    private JsonNode operation(String method, String path) {
        return root.get("paths").properties().stream()
                .filter(route -> path.matches(route.getKey().replaceAll("\\{[^}]*}", "[^/]+")))
                .min(Comparator.comparing(route ->
                        route.getKey().chars().filter(one -> one == '{').count()))
                .map(route -> route.getValue().path(method.toLowerCase(Locale.ROOT)))
                .orElseGet(JSON::missingNode);
    }

    /** Stricter than JSON Schema: a field or a type that the schema does not name is a misfit. */
    List<String> misfits(String place, JsonNode value, JsonNode given) {
        JsonNode schema = resolved(given);
        if (schema.has("anyOf")) {
            return schema.get("anyOf")
                    .valueStream()
                    .map(choice -> misfits(place, value, choice))
                    .min(Comparator.comparing(List::size))
                    .orElseThrow();
        }
        if (typesOf(schema).noneMatch(type -> isOfType(value, type))
                || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
            return List.of(place + " is " + value);
        }
        Stream<List<String>> inner = value.isArray()
                ? value.valueStream().map(item -> misfits(place + "[]", item, schema.path("items")))
                : value.propertyStream()
                        .map(field -> misfits(
                                place + "." + field.getKey(), field.getValue(), schemaOf(field.getKey(), schema)));
        return inner.flatMap(List::stream).toList();
    }

    JsonNode resolved(JsonNode schema) {
        return schema.has("$ref") ? resolved(root.at(schema.get("$ref").asText().substring(1))) : schema;
    }

    static Stream<String> typesOf(JsonNode schema) {
        JsonNode type = schema.path("type");
        return type.isTextual() ? Stream.of(type.asText()) : type.valueStream().map(JsonNode::asText);
    }

    private static JsonNode schemaOf(String field, JsonNode object) {
        return object.path("properties").has(field)
                ? object.get("properties").get(field)
                : object.path("additionalProperties");
    }

    private static boolean isOfType(JsonNode value, String type) {
        return type.equals("integer")
                ? value.isIntegralNumber()
                : value.getNodeType().name().equalsIgnoreCase(type);
    }
}
