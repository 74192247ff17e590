package bio.lode.app.rest;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningServer.Shared.class)
class CuratingApiIT {
    private static final String STATEMENTS = """
            [{'type': 'Phosphorylation', 'id': 'one', 'belief': 0.9, 'residue': 'Y', 'position': '427',
              'enz': {'name': 'SRC', 'db_refs': {'UP': 'P12931'}}, 'sub': {'name': 'SHC1', 'db_refs': {'UP': 'P29353'}}},
             {'type': 'Complex', 'id': 'two', 'belief': 0.4,
              'members': [{'name': 'GRB2', 'db_refs': {'UP': 'P62993'}}, {'name': 'SOS1', 'db_refs': {'UP': 'Q07889'}}]},
             {'type': 'Phosphorylation', 'id': 'three', 'belief': 0.9, 'residue': 'S', 'position': '1132',
              'enz': {'name': 'ERK', 'db_refs': {'FPLX': 'ERK'}}, 'sub': {'name': 'SOS1', 'db_refs': {'UP': 'Q07889'}}},
             {'type': 'Phosphorylation', 'id': 'four', 'belief': 0.9, 'residue': 'S', 'position': '36',
              'enz': {'name': 'ERK', 'db_refs': {'FPLX': 'ERK'}}, 'sub': {'name': 'SHC1', 'db_refs': {'UP': 'P29353'}}}]
            """;

    private final RunningServer server;

    CuratingApiIT(RunningServer server) {
        this.server = server;
    }

    private static String grb2Binds(String region, String partner) {
        return """
                {'type': 'Binding', 'right': {'type': 'Protoform', 'data': {'uniprotid': '%s'}},
                 'left': {'type': 'RegionActor', 'data': {'protoform': {'uniprotid': 'P62993', 'hgnc_symbol': 'GRB2'}, 'region': {'name': '%s'}}}}
                """.formatted(partner, region);
    }

    private static String add(ApiClient api, String region, String partner) throws Exception {
        return api.ok("POST nuggets", grb2Binds(region, partner)).get("nugget").asText();
    }

    @Test
    void aFileIsImportedAndItsUnplacedRecordsAreSettled() throws Exception {
        ApiClient api = ApiClient.ofNewCorpus(server, "api-import");
        JsonNode dry = api.job("POST imports?file=a.json&dryRun=true&minScore=0.5", STATEMENTS, "done");
        assertThat(dry.at("/result/files/0/skipped/low score").asInt()).isEqualTo(1);
        JsonNode strict = api.job("POST imports?file=a.json&strict=true", STATEMENTS, "failed");
        assertThat(strict.at("/problem/detail").asText()).contains("2 records would be skipped");
        assertThat(api.file(strict, "report.tsv")).contains("unidentified protein");
        assertThat(api.job("POST imports?file=a.json", "[{", "failed")
                        .at("/problem/detail")
                        .asText())
                .contains("a.json");
        api.refused("POST imports?file=a.json&dryrun=true", STATEMENTS, 422, "unknown parameter 'dryrun'");
        api.refused("POST imports?file=a.json&dryRun=yes", STATEMENTS, 422, "true or false");
        api.refused("POST imports?file=a.json&type=dancing", STATEMENTS, 422, "no type");
        api.refused("POST imports?file=a.json&branch=main&branch=b", STATEMENTS, 422, "more than once");
        api.refused("POST imports", STATEMENTS, 422, "'file'");
        api.root().refused("POST corpora/api-improt/imports?file=a.json", STATEMENTS, 404, "no corpus");
        assertThat(api.total("commits")).isEqualTo(1);

        // What curl calls a body unless it is told otherwise.
        JsonNode done = new ApiClient(server, api.base(), "Content-Type", "application/x-www-form-urlencoded")
                .job("POST imports?file=a.json&message=Mine", STATEMENTS, "done");
        assertThat(api.get("commits/" + done.at("/result/commit").asText()).toString())
                .contains("\"Mine\"", "\"ada\"");
        assertThat(api.get("stats").get("nuggets").asInt()).isEqualTo(2);
        assertThat(api.total("proteins?q=p")).isEqualTo(3);
        assertThat(api.get("nuggets?q=p29353+PHOSPH").at("/items/0/proteins")).hasToString("[\"P12931\",\"P29353\"]");

        String record = api.get("review/records?q=four").at("/items/0/id").asText();
        assertThat(api.get("review/records/" + record).at("/wouldAdd/0").asText())
                .contains("ERK phosphorylates");
        api.commit("POST review/dismissals", "{'records': ['" + record + "']}");
        api.refused("GET review/records/" + record + "0", "", 404, "no record");
        api.refused("POST review/settlements", "{'proteins': {'ERK': [null]}}", 422, "null");
        api.commit("POST review/settlements", "{'proteins': {'ERK': ['P28482']}}");
        assertThat(api.total("review/records")).isZero();
        assertThat(api.total("nuggets?protein=Q07889")).isEqualTo(2);

        ApiClient other = ApiClient.ofNewCorpus(server, "api-reimport");
        other.job("POST imports?file=b.json", api.text("exports/interactions"), "done");
        assertThat(other.get("nuggets").findValuesAsText("sentence"))
                .hasSize(3)
                .isEqualTo(api.get("nuggets").findValuesAsText("sentence"));
        assertThat(api.text("exports/tsv")).hasLineCount(4);
        api.refused("GET exports/pdf", "", 422, "mitab");
    }

    @Test
    void nuggetsAndTheirPartsAreEdited() throws Exception {
        ApiClient api = ApiClient.ofNewCorpus(server, "api-edits");
        assertThat(api.ok("POST nuggets?dryRun=true", grb2Binds("arm", "Q07889"))
                        .get("commit")
                        .isNull())
                .isTrue();
        String first = add(api, "arm", "Q07889");
        String second = add(api, "hand", "Q13480");
        assertThat(api.ok("POST nuggets", grb2Binds("arm", "Q07889"))
                        .get("novelty")
                        .asText())
                .isEqualTo("nothing-new");
        api.refused("POST nuggets", " ".repeat((4 << 20) + 1), 413, "4 MB");

        String nugget = "nuggets/" + first;
        api.commit("PUT " + nugget + "/rate", "{'rate': '0.25'}");
        api.refused("PUT " + nugget + "/rate", "{}", 422, "lacks a rate");
        api.commit("PUT " + nugget + "/description", "{'description': 'naïve <b>'}");
        assertThat(api.get(nugget).at("/descriptions/0").asText()).isEqualTo("naïve <b>");
        api.commit("POST " + nugget + "/evidence", "{'publications': ['PMID:1']}");
        api.commit("POST " + nugget + "/evidence", "{'publications': ['PMID:2'], 'status': 'contradicted'}");
        assertThat(api.get("flags").findValuesAsText("nugget")).contains(first);
        int last = api.get(nugget).get("evidence").size();
        api.commit("PUT " + nugget + "/evidence/" + last + "/status", "{'status': 'hypothesis'}");
        api.commit("DELETE " + nugget + "/evidence/" + (last - 1), "");
        api.refused("DELETE " + nugget + "/evidence/9", "", 422, "evidence");
        api.commit("PUT " + nugget, grb2Binds("arm", "Q07890"));
        assertThat(api.text(nugget))
                .contains("\"rate\":\"0.25\"", "hypothesis", "PMID:2", "Q07890")
                .doesNotContain("PMID:1");
        assertThat(api.text(nugget + "/statements")).contains("RegionActor");
        assertThat(api.send("GET exports/mitab", "").headers().firstValue("Lode-Warnings"))
                .hasValue(Integer.toString(
                        api.get("exports/mitab/warnings").get("warnings").size()));

        api.commit("POST rulings/merges", "{'kept': 'GRB2:arm', 'other': 'GRB2:hand'}");
        String name = api.get("proteins/GRB2").at("/components/0/name").asText();
        api.commit("POST rulings/locations", "{'part': '" + name + "', 'span': '5-50'}");
        api.commit("POST rulings/names", "{'part': '" + name + "', 'name': 'claw'}");
        assertThat(api.get("proteins/P62993").get("components"))
                .singleElement()
                .asString()
                .contains("claw", "\"end\":50");
        api.commit("POST rulings/merges", "{'kept': '" + first + "', 'other': '" + second + "'}");
        api.commit("POST rulings/action-splits", "{'nuggets': ['" + second + "']}");
        api.commit("POST rulings/splits", "{'thing': 'GRB2:claw', 'nuggets': ['" + second + "'], 'other': 'foot'}");
        assertThat(api.get("nuggets/" + second).get("sentence").asText()).contains("foot");
        assertThat(api.total("rulings")).isPositive();
        assertThat(api.ok("POST rulings/activity-merges", "").get("commit").isNull())
                .isTrue();

        api.commit("DELETE proteins/Q13480", "");
        api.refused("DELETE nuggets", "", 422, "lacks an id");
        api.refused("DELETE nuggets?id=" + first + "&id=" + second, "", 404, "no interaction");
        api.commit("DELETE " + nugget, "");
        api.refused("GET proteins/GRB2", "", 404, "no protein");
        assertThat(api.get("verification").get("faults")).isEmpty();
    }

    @Test
    void historyKeepsEveryonesWork() throws Exception {
        ApiClient api = ApiClient.ofNewCorpus(server, "api-history");
        String nugget = "nuggets/" + add(api, "arm", "Q07889");
        String seen = api.send("GET " + nugget, "")
                .headers()
                .firstValue("Lode-Commit")
                .orElseThrow();
        api.ok("POST branches", "{'name': 'ada/rates'}");
        api.refused("POST branches", "{'name': 'ada/rates'}", 409, "already");
        String rated = api.commit("PUT " + nugget + "/rate?head=" + seen, "{'rate': '1'}");
        api.refused("PUT " + nugget + "/rate?head=" + seen, "{'rate': '3'}", 409, rated);
        api.refused("PUT " + nugget + "/rate?at=" + seen, "{'rate': '3'}", 422, "unknown parameter 'at'");
        api.commit("PUT " + nugget + "/rate?branch=ada/rates&head=" + seen, "{'rate': '2'}");
        assertThat(api.get(nugget + "?at=HEAD~1").get("rate").isNull()).isTrue();
        assertThat(api.get("differences?from=ada/rates").at("/items/0/changes").toString())
                .contains("rate");

        String conflict = api.refused("POST merges", "{'revision': 'ada/rates'}", 409, "1 conflict")
                .at("/conflicts/0/id")
                .asText();
        api.refused("POST merges", "{'revision': 'ada/rates', 'ours': ['x'], 'prefer': 'ours'}", 422, "no conflict x");
        api.commit("POST merges", "{'revision': 'ada/rates', 'theirs': ['" + conflict + "']}");
        assertThat(api.get(nugget).get("rate").asDouble()).isEqualTo(2);
        assertThat(api.refused("POST undos", "{'revision': '" + seen + "'}", 409, "depends")
                        .get("dependents"))
                .isNotEmpty();
        api.commit("POST rollbacks", "{'revision': '" + seen + "'}");
        assertThat(api.total("differences?from=" + seen)).isZero();
        api.commit("POST undos", "{'revision': 'HEAD'}");
        assertThat(api.get(nugget).get("rate").asDouble()).isEqualTo(2);
        assertThat(api.get("commits?about=GRB2").findValuesAsText("id")).contains(seen, rated);

        byte[] archive = archive("GET", "api-history", new byte[0]).body();
        assertThat(archive("PUT", "api-copy", Arrays.copyOf(archive, archive.length - 9))
                        .statusCode())
                .isEqualTo(422);
        assertThat(archive("PUT", "api-copy", archive).statusCode()).isEqualTo(201);
        assertThat(archive("PUT", "api-copy", archive).statusCode()).isEqualTo(409);
        assertThat(api.root().get("corpora/api-copy/branches")).isEqualTo(api.get("branches"));
        api.ok("DELETE branches/ada/rates", "");
        api.refused("GET stats?branch=ada/rates", "", 404, "no branch");
    }

    @Test
    void ofWritersWhoSawTheSameHeadOneWins() throws Exception {
        ApiClient api = ApiClient.ofNewCorpus(server, "api-race");
        String nugget = add(api, "arm", "Q07889");
        String request = "PUT nuggets/" + nugget + "/rate?head="
                + api.get("commits/HEAD").get("id").asText();
        List<Callable<Integer>> writers = IntStream.rangeClosed(1, 8)
                .<Callable<Integer>>mapToObj(rate ->
                        () -> api.send(request, "{'rate': '" + rate + "'}").statusCode())
                .toList();
        List<Integer> statuses = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(writers.size());
        try {
            for (Future<Integer> status : threads.invokeAll(writers)) {
                statuses.add(status.get());
            }
        } finally {
            threads.shutdown();
        }
        assertThat(statuses).containsOnly(200, 409).containsOnlyOnce(200);
    }

    private HttpResponse<byte[]> archive(String method, String corpus, byte[] body) throws Exception {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(
                        HttpRequest.newBuilder(server.address().resolve("api/v1/corpora/" + corpus + "/archive"))
                                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray());
    }
}
