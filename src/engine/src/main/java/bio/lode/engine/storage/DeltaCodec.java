package bio.lode.engine.storage;

import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.internal.Portions;
import bio.lode.engine.internal.SecondCore;
import bio.lode.engine.storage.DeltaFormatException.Reason;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes and reads deltas in a compact binary format, which docs/store.md describes. Within a segment an id, a text, a
 * set or a dictionary of attributes is written once, and comes back as one object however often it is used.
 */
public final class DeltaCodec {
    private static final byte[] MAGIC = {'L', 'O', 'D', 'E', 'D', 'L', 'T'};
    private static final int VERSION = 1;

    private DeltaCodec() {}

    /** Tuples nested more than 200 deep are an {@link IllegalArgumentException}. */
    public static byte[] bytesOf(Delta delta) {
        List<PackedSegment> segments = packed(delta);
        long size = MAGIC.length + 1L + 2 * Integer.BYTES;
        for (PackedSegment segment : segments) {
            size += segment.storedSize();
        }
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size));
        out.put(MAGIC).put((byte) VERSION).putInt(segments.size()).putInt(~segments.size());
        segments.forEach(segment -> segment.write(out));
        return out.array();
    }

    private static List<PackedSegment> packed(Delta delta) {
        List<PackedSegment> segments = new ArrayList<>();
        for (Delta.Segment segment : delta.segments()) {
            if (segment instanceof PackedSegment packed) {
                segments.add(packed);
                continue;
            }
            for (List<Change> portion : Portions.of(segment.changes())) {
                segments.add(new PackedSegment(portion).pack());
            }
        }
        return segments;
    }

    /**
     * An empty hierarchy that keeps the changes of a long operation as they will be written, in a fraction of the
     * memory. Another thread packs them while the operation goes on.
     */
    public static Hierarchy packingHierarchy() {
        return packingHierarchy(() -> {});
    }

    /** The same, with a check before each segment. What that throws ends the operation, which is then taken back. */
    public static Hierarchy packingHierarchy(Runnable check) {
        return new Hierarchy(changes -> {
            check.run();
            PackedSegment segment = new PackedSegment(changes);
            // If this fails the segment stays as it is, and writing it says why.
            var unused = SecondCore.start(segment::pack);
            return segment;
        });
    }

    /**
     * Throws {@link DeltaFormatException} if the bytes are not a whole delta in a version that this code knows. A delta
     * of several segments stays packed, so nonsense under a good checksum shows only when it is used, as an
     * {@link java.io.UncheckedIOException}. The stream is left open, just after the delta.
     */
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
        try {
            return readSegments(new DataInputStream(in));
        } catch (EOFException e) {
            DeltaFormatException truncated = DeltaFormatException.truncated();
            truncated.initCause(e);
            throw truncated;
        }
    }

    private static Delta readSegments(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (in.readInt() != ~count) {
            throw DeltaFormatException.corrupt("its number of segments is garbled");
        }
        if (count == 1) {
            return new Delta(PackedSegment.read(in).unpack());
        }
        List<Delta.Segment> segments = new ArrayList<>();
        long changes = 0;
        while (segments.size() != count) {
            segments.add(PackedSegment.read(in));
            changes += segments.get(segments.size() - 1).size();
        }
        if (changes > Integer.MAX_VALUE) {
            throw DeltaFormatException.corrupt("it announces an impossible number of changes");
        }
        return Delta.of(segments);
    }
}
