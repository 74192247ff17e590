package bio.lode.app.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One server, in a small heap that ends the process if it runs out, refuses all that goes past a limit. */
@Timeout(180)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LimitsIT {
    static final List<String> SMALL_HEAP = List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError");

    private static final int REQUESTS_A_SECOND = 25;
    private static final String CORPUS = "corpora/limits";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private static RunningServer server;

    @BeforeAll
    static void start() throws Exception {
        server = RunningServer.start(SMALL_HEAP, Map.of(), "--request-rate", "" + REQUESTS_A_SECOND);
        assertThat(ask("POST corpora", "{\"name\": \"limits\"}".getBytes(UTF_8)).statusCode())
                .isEqualTo(201);
        assertThat(ended(ask("POST ~/imports?file=f", ExcessiveRequests.CORPUS.getBytes(UTF_8)))
                        .get("state")
                        .asText())
                .isEqualTo("done");
        assertThat(ask("POST ~/definitions", ExcessiveRequests.PRODUCTS.getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(200);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("bio.lode.app.limits.Excess#all")
    @Order(1)
    void inputPastALimitIsRefused(Excess excess) throws Exception {
        int past = excess.figure() + 1;

        String refusal = refusalIn(ask(
                String.format(Locale.ROOT, excess.request(), past),
                excess.body().apply(past)));

        assertThat(refusal.replaceAll("(?<=\\d),(?=\\d{3})", ""))
                .contains(String.format(Locale.ROOT, excess.says(), excess.figure()));
        Uses.assertClear(refusal);
    }

    /** A body may be a megabyte larger, for the form that a browser wraps a file in. */
    @Exceeds("Server.LARGEST_UPLOAD")
    @Order(2)
    void tooLargeAnUploadIsRefusedBeforeItIsSent() throws IOException {
        long past = LimitsPage.figure("Server.LARGEST_UPLOAD") + (1L << 20) + 1;

        assertThat(server.statusLine("POST /api/v1/" + CORPUS
                        + "/imports?file=f HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + past))
                .contains("413");
    }

    /** A stalled machine may sit out the first waits, of 2, 4 and 8 seconds. */
    @Exceeds({"AccountBook.GUESSES_OF_A_NAME", "AccountBook.GUESSES_OF_AN_ADDRESS"})
    @Order(3)
    void guessesAtPasswordsMustWait() throws Exception {
        int ofAName = LimitsPage.figure("AccountBook.GUESSES_OF_A_NAME");
        int ofAnAddress = LimitsPage.figure("AccountBook.GUESSES_OF_AN_ADDRESS");

        int atOneName = guessesUntilTheWait(any -> "ada");
        int inAll = atOneName + 1 + guessesUntilTheWait(guess -> "user" + guess);

        assertThat(atOneName).isBetween(ofAName, ofAName + 3);
        assertThat(inAll).isBetween(ofAnAddress, ofAnAddress + 3);
    }

    /** An empty password is wrong without the time that a hash takes. */
    private static int guessesUntilTheWait(IntFunction<String> name) throws Exception {
        for (int guess = 0; guess < 100; guess++) {
            HttpResponse<String> answer = ask("POST /login?password=&username=" + name.apply(guess), new byte[0]);
            if (answer.headers().firstValue("Location").orElseThrow().contains("failed=wait")) {
                return guess;
            }
        }
        throw new AssertionError("no guess had to wait");
    }

    @Exceeds("RequestRate.USUAL")
    @Order(4)
    void aFloodIsToldToWaitAndTheServerStaysWell() throws Exception {
        HttpResponse<String> answer;
        do {
            answer = send("GET jobs/none", new byte[0]);
        } while (answer.statusCode() == 404);

        assertThat(answer.statusCode()).isEqualTo(429);
        assertThat(answer.headers().firstValue("Retry-After")).hasValue("1");
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(answer.body()).contains(REQUESTS_A_SECOND + " a second");
        assertThat(json(ask("GET ~/commits", new byte[0])).get("total").asInt()).isEqualTo(3);
        assertThat(server.errors()).doesNotContain("\tat ");
    }

    /** The problem of a request or of its job, or else what an import's report says of the records that it skipped. */
    private static String refusalIn(HttpResponse<String> answer) throws Exception {
        if (answer.statusCode() != 202) {
            return answer.statusCode() >= 400 ? json(answer).path("detail").asText() : "ACCEPTED " + answer.body();
        }
        JsonNode job = ended(answer);
        HttpResponse<String> report = ask("GET jobs/" + job.get("id").asText() + "/files/report.tsv", new byte[0]);
        return job.path("problem").path("detail").asText()
                + (report.statusCode() == 200 ? report.body().lines().skip(1).toList() : "");
    }

    private static JsonNode ended(HttpResponse<String> started) throws Exception {
        JsonNode job = json(started);
        for (int pause = 10; job.get("ended").isNull(); pause = Math.min(200, 2 * pause)) {
            Thread.sleep(pause);
            job = json(ask("GET jobs/" + job.get("id").asText(), new byte[0]));
        }
        return job;
    }

    /** As a script should: it waits when it is told to. */
    private static HttpResponse<String> ask(String request, byte[] body) throws Exception {
        HttpResponse<String> answer = send(request, body);
        while (answer.statusCode() == 429) {
            Thread.sleep(1000 * answer.headers().firstValueAsLong("Retry-After").orElseThrow());
            answer = send(request, body);
        }
        return answer;
    }

    private static HttpResponse<String> send(String request, byte[] body) throws Exception {
        String[] words = request.replace("~", CORPUS).split(" ", 2);
        return HTTP.send(
                HttpRequest.newBuilder(server.address().resolve("api/v1/").resolve(words[1]))
                        .method(words[0], HttpRequest.BodyPublishers.ofByteArray(body))
                        .header("Content-Type", "application/json")
                        .timeout(Duration.ofMinutes(2))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode json(HttpResponse<String> answer) throws IOException {
        return JSON.readTree(answer.body());
    }
}
