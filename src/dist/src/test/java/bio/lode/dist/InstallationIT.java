package bio.lode.dist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationIT {
    private static final Pattern LIBRARY = Pattern.compile("(?m)^([\\w.-]+):([\\w.-]+):(\\S+) +\\((.*?)\\)");

    @TempDir
    static Path scratch;

    private static Installation lode;

    @BeforeAll
    static void unpack() throws Exception {
        lode = Installation.unpackIn(scratch);
    }

    @Test
    void runsTheDemoAndTheStudioThroughALinkFromAFolderThatItCannotWrite() throws Exception {
        List<Path> installed = lode.filesIn(".");
        Path link = Files.createSymbolicLink(
                scratch.resolve("link"), scratch.relativize(lode.folder().resolve("bin/lode")));
        lode.start("chmod", "-R", "a-w", lode.folder().toString()).output();

        try (Installation.Running demo = lode.start(link.toString(), "demo")) {
            assertThat(lode.start(link.toString(), "--version").output())
                    .as("a second start at once")
                    .isEqualTo("lode " + Installation.VERSION + "\n");
            URI page = URI.create(demo.await(Pattern.compile("Lode is at (\\S+)\n")));

            assertThat(get(page)).contains("VAADIN/build/");
            assertThat(get(page.resolve("/api/v1/corpora"))).contains("egfr-demo");
            assertThat(demo.streams().resolve("err")).content().doesNotContain("WARNING", "lode:");
        }

        assertThat(lode.user().resolve("egfr-demo/signal.svg")).isNotEmptyFile();
        assertThat(lode.filesIn(".")).as("even root writes nothing there").isEqualTo(installed);
        assertThat(lode.user().resolve("cache/lode").toFile().listFiles())
                .singleElement()
                .satisfies(archive -> assertThat(archive).isNotEmpty().hasExtension("jsa"));
        String logClasses = "LODE_JAVA_OPTS=-Xlog:class+load";
        assertThat(lode.start("env", logClasses, link.toString(), "--version").output())
                .as("Java accepts the archive, which it calls the top layer")
                .contains("source: shared objects file (top)");
    }

    @Test
    void listsTheLicenceOfEveryJarWithItsText() throws IOException {
        Path licences = lode.folder().resolve("licenses");
        List<MatchResult> listed = LIBRARY.matcher(Files.readString(licences.resolve("THIRD-PARTY.txt")))
                .results()
                .toList();

        assertThat(lode.filesIn("lib/lib").stream().map(jar -> jar.getFileName().toString()))
                .filteredOn(name -> !name.startsWith("bio.lode."))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(listed.stream()
                        .map(line -> "%s.%s-%s.jar".formatted(line.group(1), line.group(2), line.group(3)))
                        .toList());
        assertThat(listed)
                .allSatisfy(line -> assertThat(line.group(4).split(", "))
                        .as(line.group())
                        .anyMatch(
                                name -> name.equals("Public Domain") || Files.exists(licences.resolve(name + ".txt"))));
        assertThat(lode.filesIn("licenses/notices/org.webjars.npm.cytoscape"))
                .singleElement()
                .satisfies(notice -> assertThat(notice).content().contains("The Cytoscape Consortium"));
    }

    @Test
    void leavesOutThePaidComponentsThatAreFilesOfTheirOwn() throws IOException {
        try (ZipFile jar = new ZipFile(lode.filesIn("lib/app").get(0).toFile())) {
            List<? extends ZipEntry> chunks = Collections.list(jar.entries()).stream()
                    .filter(entry -> entry.getName().matches(".*/chunk-.*\\.js"))
                    .toList();
            assertThat(chunks).isNotEmpty();
            for (ZipEntry chunk : chunks) {
                String code = new String(jar.getInputStream(chunk).readAllBytes(), ISO_8859_1);
                assertThat(code.contains("Vaadin Commercial"))
                        .as(chunk.getName())
                        .isFalse();
            }
        }
    }

    @Test
    void completesCommandsAndOptionsInBash() throws Exception {
        String completing = """
                . "$0"
                compopt() { :; }
                for line in 'lode imp' 'lode model set --defi'; do
                    COMP_LINE=$line COMP_WORDS=($line) COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                    _complete_lode
                    echo "${COMPREPLY[*]}"
                done
                """;
        String script = lode.folder().resolve("completion/lode.bash").toString();

        assertThat(lode.start("bash", "-c", completing, script).output()).isEqualTo("import\n--definition\n");
    }

    @Test
    void bringsTheExamplesAndTheManual() {
        assertThat(List.of("LICENSE", "NOTICE", "README.md", "docs/installing.md", "examples/egfr/interactions.json"))
                .allSatisfy(name -> assertThat(lode.folder().resolve(name)).isNotEmptyFile());
        assertThat(lode.folder().resolve("examples/library/target")).doesNotExist();
    }

    /** No test runs that launcher, so this at least keeps it in step. */
    @Test
    void theWindowsLauncherGivesJavaTheSameOptions() throws IOException {
        String windows = Files.readString(lode.folder().resolve("bin/lode.cmd"));
        List<String> options = Pattern.compile("\\w+\\.options|--enable-native-access[^\"]*")
                .matcher(Files.readString(lode.folder().resolve("bin/lode")))
                .results()
                .map(MatchResult::group)
                .toList();

        assertThat(options).contains("java.options", "collector.options");
        assertThat(windows).contains(options).contains("%LODE_JAVA_OPTS% -jar").doesNotContainPattern("[^\r]\n");
    }

    private static String get(URI address) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofMinutes(3))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as("%s", address).isEqualTo(200);
        return response.body();
    }
}
