package bio.lode.importers.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Bytes that can be looked at before they are read, and whose faults are worded for the user where they arise. */
final class ByteSource extends InputStream {
    private final InputStream stream;
    private final LongConsumer meter;
    private final Function<IOException, UnreadableFileException> wording;
    private ByteBuffer ahead = ByteBuffer.allocate(0);
    private boolean ended;
    private @Nullable UnreadableFileException fault;

    /** The meter hears how many bytes each read took from the stream, and may refuse them. */
    ByteSource(InputStream stream, LongConsumer meter, Function<IOException, UnreadableFileException> wording) {
        this.stream = stream;
        this.meter = meter;
        this.wording = wording;
    }

    /** The next bytes, which stay unread. There are fewer only at the end. */
    byte[] peek(int count) {
        byte[] bytes = new byte[Math.max(count, ahead.remaining())];
        int filled = 0;
        for (int more = 0; more >= 0 && filled < bytes.length; filled += Math.max(more, 0)) {
            more = read(bytes, filled, bytes.length - filled);
        }
        ahead = ByteBuffer.wrap(bytes, 0, filled);
        return Arrays.copyOf(bytes, Math.min(count, filled));
    }

    /** Reads past so many bytes, or to the end. */
    void discard(long count) {
        byte[] scratch = new byte[8192];
        long left = count;
        for (int read = 0; read >= 0 && left > 0; left -= read) {
            read = read(scratch, 0, (int) Math.min(left, scratch.length));
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        if (!ahead.hasRemaining()) {
            return readStream(into, offset, length);
        }
        int count = Math.min(length, ahead.remaining());
        ahead.get(into, offset, count);
        return count;
    }

    /** A stream that has ended or failed is not asked again: a terminal would wait, a decompressor is undefined. */
    private int readStream(byte[] into, int offset, int length) {
        if (fault != null) {
            throw fault;
        }
        try {
            int count = ended ? -1 : stream.read(into, offset, length);
            ended = count < 0;
            meter.accept(Math.max(count, 0));
            return count;
        } catch (IOException e) {
            fault = wording.apply(e);
        } catch (UnreadableFileException e) {
            fault = e;
        }
        throw fault;
    }
}
