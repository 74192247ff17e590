package bio.lode.engine.storage;

import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.storage.DeltaFormatException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Writes and reads deltas in a compact binary format, which docs/store.md describes. An id, a text, a set or a
 * dictionary of attributes is written once, and comes back as one object however often it is used.
 *
 * <p>Both directions do their own buffering and leave the stream open, just after the delta.
 */
public final class DeltaCodec {
    private static final byte[] MAGIC = {'L', 'O', 'D', 'E', 'D', 'L', 'T'};
    private static final int VERSION = 1;

    private DeltaCodec() {}

    /** Tuples nested more than 200 deep are an {@link IllegalArgumentException}. */
    public static void write(Delta delta, OutputStream out) throws IOException {
        out.write(MAGIC);
        out.write(VERSION);
        BlockOutput blocks = new BlockOutput(out);
        new ChangeWriter(blocks, delta.changes().size()).write(delta);
        blocks.finish();
    }

    /** Throws {@link DeltaFormatException} if the bytes are not a whole delta in a version that this code knows. */
    public static Delta read(InputStream in) throws IOException {
        byte[] magic = in.readNBytes(MAGIC.length);
        if (!Arrays.equals(magic, Arrays.copyOf(MAGIC, magic.length))) {
            throw new DeltaFormatException(Reason.NOT_A_DELTA, "these bytes are not a delta");
        }
        int version = in.read();
        if (version < 0) {
            throw DeltaFormatException.truncated();
        }
        if (version > VERSION) {
            throw new DeltaFormatException(
                    Reason.NEWER_VERSION,
                    "the delta has format version %d, and the newest known is %d".formatted(version, VERSION));
        }
        if (version != VERSION) {
            throw DeltaFormatException.corrupt("there is no format version " + version);
        }
        BlockInput blocks = new BlockInput(in);
        Delta delta = new ChangeReader(blocks).read();
        blocks.requireUsedUp();
        return delta;
    }
}
