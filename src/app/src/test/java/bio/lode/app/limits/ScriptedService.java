package bio.lode.app.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.importers.http.internal.Patience;
import bio.lode.importers.http.internal.Timer;
import bio.lode.importers.http.internal.WebService;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Answers requests with given texts, which need not be sound HTTP. It is also its client's proxy, so that no damaged
 * link can lead to another socket.
 */
final class ScriptedService implements AutoCloseable {
    private static final String AFTER_THE_SCRIPT = "HTTP/1.1 400 Bad Request\n\n";

    private final ServerSocket socket = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final Queue<String> answers = new ConcurrentLinkedQueue<>();
    private final WebService client = newClient();

    private static final class NoWaiting implements Timer {
        private Instant now = Instant.EPOCH;

        /** Each look finds that a service which was given up has had its rest. */
        @Override
        public Instant now() {
            now = now.plus(Patience.USUAL.rest());
            return now;
        }

        @Override
        public void pause(Duration time) {
            if (time.isNegative() || time.toMinutes() > 1) {
                throw new AssertionError("a pause of " + time);
            }
        }
    }

    ScriptedService() throws IOException {
        Thread server = new Thread(this::serve);
        server.setDaemon(true);
        server.start();
    }

    WebService answering(List<String> script) {
        answers.clear();
        answers.addAll(script);
        return client;
    }

    private WebService newClient() {
        ProxySelector usual = ProxySelector.getDefault();
        ProxySelector.setDefault(ProxySelector.of((InetSocketAddress) socket.getLocalSocketAddress()));
        try {
            URI base = URI.create("http://127.0.0.1:" + socket.getLocalPort());
            return new WebService(base, Set.of(), Patience.USUAL, new NoWaiting());
        } finally {
            ProxySelector.setDefault(usual);
        }
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket call = socket.accept()) {
                BufferedReader request = new BufferedReader(new InputStreamReader(call.getInputStream(), UTF_8));
                request.lines().takeWhile(line -> !line.isEmpty()).forEach(line -> {});
                String answer = answers.isEmpty() ? AFTER_THE_SCRIPT : answers.remove();
                call.getOutputStream()
                        .write(answer.replaceFirst("\n", "\nConnection: close\n")
                                .getBytes(UTF_8));
            } catch (IOException | UncheckedIOException hungUp) {
                // The client may stop reading a bad answer.
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
