package bio.lode.app.store;

import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.storage.DeltaCodec;
import bio.lode.engine.storage.DeltaFormatException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A delta as it is stored: its codec's bytes, which name their format and version, in gzip. */
final class Blobs {
    /** PostgreSQL takes twice as much, but cannot send it back: it goes in hexadecimal, in a message of up to 1 GB. */
    static final int MOST_BYTES = 500_000_000;

    private static final int BUFFER_SIZE = 1 << 16;

    private Blobs() {}

    static byte[] pack(Delta delta) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new FastGzip(bytes)) {
            DeltaCodec.write(delta, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Delta unpack(byte[] blob) throws Damage {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(blob), BUFFER_SIZE)) {
            return DeltaCodec.read(in);
        } catch (IOException e) {
            boolean newer = e instanceof DeltaFormatException format
                    && format.reason() == DeltaFormatException.Reason.NEWER_VERSION;
            throw new Damage(
                    (newer ? "was written by a newer version of Lode: " : "cannot be read: ") + e.getMessage(), e);
        }
    }

    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, BUFFER_SIZE);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
