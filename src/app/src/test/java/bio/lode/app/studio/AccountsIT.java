package bio.lode.app.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.RunningServer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Page;
import com.vaadin.flow.router.Route;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** On a server of its own, since one account makes every request need a login. */
class AccountsIT extends InBrowser {
    private static final String PASSWORD = "correct horse";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** What a reader may ask for besides reading: to compute, and to stop that. */
    private static final Pattern READERS_MAY = Pattern.compile("POST .*/(simulations|query)|DELETE .*jobs/[^/]+");

    private static RunningServer guarded;
    private static String administrator;
    private static String reader;

    @BeforeAll
    static void addAccounts() throws Exception {
        guarded = RunningServer.start();
        assertThat(guarded.refusal("serve", "--host", "0.0.0.0", "--port", "0")).contains("Lode has no accounts");
        for (String corpus : List.of("secret", "open")) {
            assertThat(guarded.api("POST", "corpora", "{\"name\": \"" + corpus + "\"}")
                            .statusCode())
                    .isEqualTo(201);
        }
        assertThat(guarded.api("POST", "accounts", account("Grace", "administrator"))
                        .statusCode())
                .isEqualTo(201);
        administrator = guarded.lode("account", "token", "grace", "tests").strip();
        assertThat(as(administrator, "POST", "accounts", account("rosa", "reader"))
                        .statusCode())
                .isEqualTo(201);
        reader = tokenOf("rosa");
    }

    @AfterAll
    static void stop() throws IOException {
        assertThat(guarded.errors()).doesNotContain("\tat ");
        guarded.close();
    }

    private static String account(String name, String role) {
        return "{\"name\": \"%s\", \"role\": \"%s\", \"password\": \"%s\"}".formatted(name, role, PASSWORD);
    }

    private static HttpResponse<String> as(String token, String method, String path, String body) throws Exception {
        return guarded.api(method, path, body, "Authorization", "Bearer " + token);
    }

    private static String tokenOf(String account) throws Exception {
        return JSON.readTree(as(administrator, "POST", "accounts/" + account + "/tokens", "{\"label\": \"a test\"}")
                        .body())
                .get("token")
                .asText();
    }

    @Test
    void everyRouteRefusesAGuestAndEveryChangeAReader() throws Exception {
        JsonNode paths = JSON.readTree(
                        guarded.api("GET", "openapi?format=json", "").body())
                .get("paths");
        Map<String, Integer> unguarded = new TreeMap<>();
        assertThat(paths.size()).isGreaterThan(10);
        for (Map.Entry<String, JsonNode> route : paths.properties()) {
            String path = route.getKey()
                    .replaceFirst("^(/api/v1)?/", "")
                    .replace("{corpus}", "secret")
                    .replaceAll("\\{[^}]*}", "x");
            for (Map.Entry<String, JsonNode> operation : route.getValue().properties()) {
                String method = operation.getKey().toUpperCase(Locale.ROOT);
                String request = method + " " + path;
                String body = operation.getValue().at("/requestBody/content").has("application/json") ? "null" : "";
                int ofGuest = guarded.api(method, path, body).statusCode();
                if (ofGuest != 401 && !request.equals("GET corpora")) {
                    unguarded.put("guest: " + request, ofGuest);
                }
                boolean forbidden = path.startsWith("accounts")
                        || !(method.equals("GET")
                                || READERS_MAY.matcher(request).matches());
                int ofReader = forbidden ? as(reader, method, path, body).statusCode() : 403;
                if (ofReader != 403) {
                    unguarded.put("reader: " + request, ofReader);
                }
            }
        }
        assertThat(unguarded).isEmpty();
    }

    @Test
    void everyViewSendsAGuestToLogIn() throws Exception {
        List<String> addresses = addressesOfViews();
        addresses.remove("login");
        assertThat(addresses).contains("", "account", "corpus/secret/");

        page.navigate(guarded.address() + "corpus/secret");
        expect(button("Log in")).isVisible();
        // These go on within the page, where no filter sees them.
        for (String address : addresses) {
            String marked = address + "?view=" + addresses.indexOf(address);
            page.evaluate(
                    "url => dispatchEvent(new CustomEvent('vaadin-navigate', {detail: {url, callback: true}}))",
                    marked);
            page.waitForURL(url ->
                    URLDecoder.decode(url, UTF_8).matches(".*/login\\?next=.*view=" + addresses.indexOf(address)));
            expect(button("Log in")).isVisible();
        }
    }

    private static List<String> addressesOfViews() throws IOException, ClassNotFoundException {
        Path sources = Path.of(System.getProperty("lode.root"), "src/app/src/main/java");
        List<String> addresses = new ArrayList<>();
        try (Stream<Path> files = Files.walk(sources.resolve("bio/lode/app/studio"))) {
            for (Path file : files.filter(one -> one.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                    .toList()) {
                String name =
                        sources.relativize(file).toString().replace(".java", "").replace(File.separatorChar, '.');
                Route route = Class.forName(name, false, AccountsIT.class.getClassLoader())
                        .getAnnotation(Route.class);
                if (route != null) {
                    addresses.add((route.layout() == CorpusLayout.class ? "corpus/secret/" : "")
                            + route.value().replaceAll(":[^/]+", "x"));
                }
            }
        }
        return addresses;
    }

    @Test
    void aPublicCorpusIsReadByAnyoneAndARevokedTokenByNobody() throws Exception {
        assertThat(as(administrator, "PUT", "public-corpora/open", "").statusCode())
                .isEqualTo(204);
        try {
            assertThat(guarded.api("GET", "corpora", "").body())
                    .contains("open")
                    .doesNotContain("secret");
            assertThat(guarded.api("GET", "corpora/open", "").statusCode()).isEqualTo(200);
            assertThat(guarded.api("PUT", "corpora/open/description", "{}").statusCode())
                    .isEqualTo(401);
            assertThat(guarded.api("GET", "corpora/open/../secret", "").statusCode())
                    .isEqualTo(401);
            page.navigate(guarded.address() + "corpus/open");
            expect(heading("open")).isVisible();
            expect(link("Add interaction")).hasCount(0);
            link("Corpora").click();
            expect(link("open")).isVisible();
            expect(link("secret")).hasCount(0);
        } finally {
            as(administrator, "DELETE", "public-corpora/open", "");
        }
        assertThat(guarded.api("GET", "corpora/open", "").statusCode()).isEqualTo(401);

        String token = tokenOf("rosa");
        String id = JSON.readTree(as(token, "GET", "accounts/rosa/tokens", "").body())
                .at("/items/1/id")
                .asText();
        assertThat(as(token, "DELETE", "accounts/rosa/tokens/" + id, "").statusCode())
                .isEqualTo(204);
        assertThat(as(token, "GET", "corpora", "").statusCode()).isEqualTo(401);
    }

    @Test
    void aReaderLogsInIsRefusedAndBecomesACurator() throws Exception {
        as(administrator, "POST", "accounts", account("lin", "reader"));
        page.navigate(guarded.address() + "corpus/secret");
        logIn("lin", "a wrong password");
        expect(page.getByText("The name or the password is wrong")).isVisible();
        screenshot("login");
        logIn("Lin", PASSWORD);
        expect(heading("secret")).isVisible();
        expect(link("Add interaction")).hasCount(0);
        page.navigate(guarded.address() + "corpus/secret/interaction/new");
        expect(heading("Not allowed")).isVisible();

        Page own = page;
        page = anotherBrowser();
        page.navigate(guarded.address() + "account");
        logIn("grace", PASSWORD);
        page.getByLabel("Role of lin").first().click();
        page.locator("vaadin-select-overlay[opened]").getByText("curator").click();
        expect(page.locator("vaadin-select-value-button").first()).containsText("curator");
        screenshot("account");

        page = own;
        page.navigate(guarded.address().toString());
        button("New corpus").click();
        field("Name").fill("lins");
        button(dialog(), "Create").click();
        expect(heading("lins")).isVisible();
        link("Corpora").click();
        expect(page.getByLabel("lins")).containsText("· lin ·");
        button("Log out").click();
        expect(button("Log in")).isVisible();
    }

    @Test
    void guessingIsSlowedAndALoginLeadsToNoOtherSite() throws Exception {
        List<String> answers = new ArrayList<>();
        for (int attempt = 0; attempt < 9; attempt++) {
            answers.add(post("username=nobody&password=guess-" + attempt)
                    .headers()
                    .firstValue("Location")
                    .orElseThrow());
        }
        assertThat(answers.get(0)).contains("failed=wrong");
        assertThat(answers).anyMatch(answer -> answer.contains("failed=wait"));

        HttpResponse<String> welcome = post("username=rosa&password=correct+horse&next=/elsewhere.invalid");
        assertThat(welcome.headers().firstValue("Location")).contains("/");
        assertThat(welcome.headers().firstValue("Set-Cookie").orElseThrow()).contains("HttpOnly", "SameSite=Lax");
    }

    private static HttpResponse<String> post(String form) throws Exception {
        return guarded.api("POST", "../../login", form, "Content-Type", "application/x-www-form-urlencoded");
    }

    private void logIn(String name, String password) {
        page.locator("input[name=username]").fill(name);
        page.locator("input[name=password]").fill(password);
        button("Log in").click();
    }
}
