package bio.lode.app.cli.running;

import bio.lode.app.access.Visitor;
import bio.lode.app.cli.parts.Console;
import bio.lode.app.cli.parts.Invocation;
import bio.lode.app.cli.parts.Subcommand;
import bio.lode.app.server.RequestRate;
import bio.lode.app.server.Server;
import bio.lode.app.store.Store;
import bio.lode.app.store.accounts.Keyring;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serve the studio's pages and the REST API, until stopped with Ctrl-C.")
public final class ServeCommand implements Subcommand {
    static final int USUAL_PORT = 8080;
    static final String USUAL_HOST = "127.0.0.1";

    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "PORT", description = "0 picks a free one. Default: 8080.")
    int port = USUAL_PORT;

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on; any but loopback needs accounts. Default: 127.0.0.1.")
    String host = USUAL_HOST;

    @Option(
            names = "--request-rate",
            paramLabel = "N",
            description = "The most requests a second from one account, or else address; 0 for no limit. Default: "
                    + RequestRate.USUAL + ".")
    int requestRate = RequestRate.USUAL;

    @Override
    public @Nullable String misuse() {
        if (requestRate < 0) {
            return "--request-rate takes a number from 0 up";
        }
        return port < 0 || port > HIGHEST_PORT ? "--port takes a number from 0 to " + HIGHEST_PORT : null;
    }

    @Override
    public int run(Invocation invocation) {
        System.setProperty(RequestRate.SETTING, Integer.toString(requestRate));
        URI address = listen(host, port, invocation);
        if (!Server.isLocal(host)) {
            Console.warn(
                    invocation,
                    List.of("Lode speaks plain HTTP. Put it behind a proxy with TLS, or passwords can be overheard"));
        }
        return announceAndWait(address, invocation);
    }

    /** Comes before any other use of a bean, since Quarkus learns at its start whether to listen. */
    static URI listen(String host, int port, Invocation invocation) {
        System.setProperty(Visitor.AUTHOR, invocation.author());
        URI address = Server.start(
                host, port, Keyring.hasAccounts(invocation.home(), invocation.postgres()), invocation::bean);
        // A database that cannot be used should end the command, and not the first page.
        invocation.bean(Store.class).corpora();
        return address;
    }

    static int announceAndWait(URI page, Invocation invocation) {
        Console.print(invocation, "Lode is at " + page);
        invocation.out().flush();
        invocation.err().println("Open that address in a browser. Ctrl-C stops the server.");
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return DONE;
    }
}
