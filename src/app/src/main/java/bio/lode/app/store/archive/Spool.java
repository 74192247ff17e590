package bio.lode.app.store.archive;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;

/** Keeps the deltas of an archive in a temporary file, since together they may not fit in memory. */
final class Spool implements Closeable {
    private record Extent(long offset, int length) {}

    private final Map<String, Extent> extents = new HashMap<>();
    private final FileChannel file;

    Spool() throws IOException {
        file = FileChannel.open(Files.createTempFile("lode", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
    }

    void put(String commitId, byte[] blob) throws IOException {
        long end = file.size();
        extents.put(commitId, new Extent(end, blob.length));
        Channels.newOutputStream(file.position(end)).write(blob);
    }

    byte[] get(String commitId) {
        Extent extent = requireNonNull(extents.get(commitId));
        try {
            return Channels.newInputStream(file.position(extent.offset())).readNBytes(extent.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
