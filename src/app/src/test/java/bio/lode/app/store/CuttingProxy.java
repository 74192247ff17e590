package bio.lode.app.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Relays connections on loopback to PostgreSQL, and cuts one at a chosen point. */
final class CuttingProxy implements AutoCloseable {

    enum Cut {
        /** The server does not get the request. */
        REQUEST,
        /** The server carries the request out, and the client does not get the answer. */
        ANSWER,
        /** The server gets neither the request nor word that the client is gone. */
        SILENCE
    }

    private final InetAddress loopback = InetAddress.getLoopbackAddress();
    private final ServerSocket listener = new ServerSocket(0, 50, loopback);
    private final Queue<Socket> leftOpen = new ConcurrentLinkedQueue<>();
    private final int serverPort;

    private Cut cut = Cut.REQUEST;
    private int messagesToPass = -1;
    private String marker = "";
    private boolean staysDown;
    private boolean hasCut;

    CuttingProxy(int serverPort) throws IOException {
        this.serverPort = serverPort;
        inBackground(this::accept);
    }

    int port() {
        return listener.getLocalPort();
    }

    synchronized void cutAfter(int messages, Cut kind) {
        messagesToPass = messages;
        cut = kind;
    }

    /** Lets some commits be answered, and then loses the answer to one. */
    synchronized void loseAnswerToCommit(int commitsToPass, boolean stayDown) {
        cutAfter(commitsToPass, Cut.ANSWER);
        marker = "COMMIT\0";
        staysDown = stayDown;
    }

    /** Relays all again, and says whether it came to a cut. */
    synchronized boolean mend() throws IOException {
        while (!leftOpen.isEmpty()) {
            leftOpen.remove().close();
        }
        boolean result = hasCut;
        messagesToPass = -1;
        marker = "";
        staysDown = false;
        hasCut = false;
        return result;
    }

    @Override
    public void close() throws IOException {
        mend();
        listener.close();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(loopback, serverPort);
                inBackground(() -> relay(client, server, true));
                inBackground(() -> relay(server, client, false));
            }
        } catch (IOException e) {
            if (!listener.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void relay(Socket from, Socket to, boolean requests) {
        byte[] buffer = new byte[1 << 16];
        try (from) {
            to.setTcpNoDelay(true);
            for (int length = from.getInputStream().read(buffer);
                    length > 0;
                    length = from.getInputStream().read(buffer)) {
                if (cuts(new String(buffer, 0, length, ISO_8859_1), requests, to)) {
                    break;
                }
                to.getOutputStream().write(buffer, 0, length);
            }
        } catch (IOException closedByTheOtherSide) {
            // Passed on below, as an orderly end is.
        }
        hangUp(to);
    }

    private synchronized boolean cuts(String message, boolean request, Socket to) {
        if (hasCut) {
            return staysDown;
        }
        if (messagesToPass < 0 || request == (cut == Cut.ANSWER) || !message.contains(marker)) {
            return false;
        }
        hasCut = messagesToPass-- == 0;
        if (hasCut && cut == Cut.SILENCE) {
            leftOpen.add(to);
        }
        return hasCut;
    }

    private void hangUp(Socket socket) {
        try {
            if (!leftOpen.contains(socket)) {
                socket.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }
}
