package bio.lode.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The packaged jar, serving offline on a free loopback port from a home of its own. */
public final class RunningServer implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("Lode is at (\\S+)\n");
    private static final int PATIENCE_SECONDS = 180;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path folder = Files.createTempDirectory("lode-server");
    private final Map<String, String> environment;
    private final List<String> javaOptions;
    private final Process process;
    private final URI address;

    /** Gives every test of a run that asks for a server the same one. Each test uses corpus names of its own. */
    public static final class Shared implements ParameterResolver {
        public static RunningServer in(ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(RunningServer.class, key -> start(), RunningServer.class);
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == RunningServer.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return in(context);
        }
    }

    private RunningServer(List<String> javaOptions, Map<String, String> environment, String... serveOptions)
            throws IOException, InterruptedException {
        this.javaOptions = javaOptions;
        this.environment = environment;
        process = launch(
                javaOptions,
                "server",
                Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(serveOptions))
                        .toArray(String[]::new));
        Instant limit = Instant.now().plusSeconds(PATIENCE_SECONDS);
        Matcher announced = ADDRESS.matcher("");
        while (!announced.reset(Files.readString(folder.resolve("server.out"))).find()) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || Instant.now().isAfter(limit)) {
                process.destroyForcibly();
                throw new AssertionError("the server did not start: " + errors());
            }
        }
        address = URI.create(announced.group(1));
    }

    /** One that is not shared. */
    public static RunningServer start() {
        return start(List.of(), Map.of());
    }

    /** The options and the variables hold for its commands too. */
    public static RunningServer start(
            List<String> javaOptions, Map<String, String> environment, String... serveOptions) {
        try {
            return new RunningServer(javaOptions, environment, serveOptions);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Ends with a slash. */
    public URI address() {
        return address;
    }

    /** All that the server has written to standard error. */
    public String errors() throws IOException {
        return Files.readString(folder.resolve("server.err"));
    }

    /** Runs a command that must succeed on the server's home, and returns its output. It takes seconds. */
    public String lode(String... args) throws IOException, InterruptedException {
        assertThat(statusOf(javaOptions, args))
                .as(Files.readString(folder.resolve("command.err")))
                .isZero();
        return Files.readString(folder.resolve("command.out"));
    }

    /** Runs a command that must be refused, and returns its errors. */
    public String refusal(String... args) throws IOException, InterruptedException {
        return refusal(javaOptions, args);
    }

    public String refusal(List<String> ownOptions, String... args) throws IOException, InterruptedException {
        assertThat(statusOf(ownOptions, args)).isEqualTo(1);
        return Files.readString(folder.resolve("command.err"));
    }

    /** The first line of the answer to a request's head, for those that Java's client will not send. */
    public String statusLine(String head) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }

    /** A request below {@code /api/v1/}, with JSON unless the body is empty, and then headers as names and values. */
    public HttpResponse<String> api(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve("api/v1/" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .timeout(Duration.ofSeconds(PATIENCE_SECONDS));
        if (!body.isEmpty()) {
            request.header("Content-Type", "application/json");
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Gives it no time to finish anything. */
    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        try {
            process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        } finally {
            process.destroyForcibly();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private int statusOf(List<String> options, String... args) throws IOException, InterruptedException {
        Process command = launch(options, "command", args);
        if (!command.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            command.destroyForcibly();
            throw new AssertionError("Lode hangs");
        }
        return command.exitValue();
    }

    private Process launch(List<String> options, String streams, String... args) throws IOException {
        List<String> line = new ArrayList<>(PackagedJar.lode(options));
        line.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(streams + ".out").toFile())
                .redirectError(folder.resolve(streams + ".err").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("LODE_.*|.*JAVA.*_OPTIONS"));
        builder.environment()
                .putAll(Map.of(
                        "LODE_HOME", folder.resolve("home").toString(), "LODE_OFFLINE", "1", "LODE_AUTHOR", "ada"));
        builder.environment().putAll(environment);
        return builder.start();
    }
}
