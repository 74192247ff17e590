package bio.lode.app.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import bio.lode.app.limits.Fuzzer;
import bio.lode.app.limits.Samples;
import bio.lode.app.limits.Uses;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/** The paths, parameters and JSON bodies of requests. The files that are sent as bodies have their own test. */
@ExtendWith(RunningServer.Shared.class)
@Timeout(300)
class RequestsFuzzIT {
    /** The server closes the connection on a longer address. */
    private static final int LONGEST_IN_AN_ADDRESS = 300;

    private ApiClient api;
    private int branches;

    @Test
    void aRequestIsAnsweredOrRefused(RunningServer server) throws Exception {
        api = ApiClient.ofNewCorpus(server, "api-fuzz");
        api.job("POST imports?file=a.json", ApiClient.example("interactions.json"), "done");
        branchOff();
        String nugget = api.get("nuggets").at("/items/0/id").asText();
        List<String> lines = Samples.linesIn("requests").stream()
                .map(line -> line.replace("NUGGET", nugget))
                .toList();
        List<List<String>> sound = lines.stream().map(Fuzzer::piecesOf).toList();

        Fuzzer.ofValues(80, lines, pieces -> {
            HttpResponse<String> answer = send(requestOf(pieces));
            assertThat(answer.statusCode()).as(answer.body()).isLessThan(sound.contains(pieces) ? 300 : 500);
            if (answer.statusCode() >= 400 && !answer.body().isEmpty()) {
                Uses.assertClear(answer.body());
            }
        });
    }

    /** On a branch that no other request has changed. */
    private HttpResponse<String> send(String request) {
        String[] words = request.split(" ", 3);
        String address = words[1] + (words[1].contains("?") ? "&" : "?") + "branch=trial" + branches;
        try {
            HttpResponse<String> answer = api.send(words[0] + " " + address, words.length > 2 ? words[2] : "");
            if (answer.body().contains("\"commit\":\"") && !words[0].equals("GET")) {
                branchOff();
            }
            return answer;
        } catch (Exception unanswered) {
            throw new AssertionError(unanswered);
        }
    }

    private void branchOff() throws Exception {
        api.ok("POST branches", "{'name': 'trial" + ++branches + "'}");
    }

    /** A value is a whole body, a text in one, or a part of the address. */
    private static String requestOf(List<String> pieces) {
        StringBuilder request = new StringBuilder();
        for (int at = 0; at < pieces.size(); at++) {
            String piece = pieces.get(at);
            if (at % 2 == 0 || pieces.get(at - 1).endsWith(" ")) {
                request.append(piece);
            } else if (pieces.get(at - 1).endsWith("\"")) {
                JsonStringEncoder.getInstance().quoteAsString(piece, request);
            } else {
                String start = piece.substring(0, Math.min(piece.length(), LONGEST_IN_AN_ADDRESS));
                request.append(URLEncoder.encode(start, UTF_8).replace("+", "%20"));
            }
        }
        return request.toString();
    }
}
