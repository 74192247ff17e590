package bio.lode.engine.storage;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.internal.Portions;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Changes in the form in which they are stored. One that is made from changes keeps them until it has been packed. */
final class PackedSegment implements Delta.Segment {
    private static final int COUNTS_SIZE = 3 * Integer.BYTES;

    private final int size;
    private volatile @Nullable List<Change> unpacked;
    private @Nullable Packed packed;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
    private record Packed(int growth, byte[] content) {}

    PackedSegment(List<Change> changes) {
        this.size = changes.size();
        this.unpacked = List.copyOf(changes);
    }

    PackedSegment(int size, int growth, byte[] content) {
        this.size = size;
        this.packed = new Packed(growth, content);
    }

    /** Checks the checksum, and leaves the content packed. */
    static PackedSegment read(DataInputStream in) throws IOException {
        int size = in.readInt();
        int growth = in.readInt();
        int length = in.readInt();
        if (size < 0 || size > Portions.LARGEST_SIZE || length < 0) {
            throw DeltaFormatException.corrupt("a segment has an impossible length");
        }
        PackedSegment segment = new PackedSegment(size, growth, in.readNBytes(length));
        if (in.readInt() != segment.checksum()) {
            throw DeltaFormatException.corrupt("a segment does not match its checksum");
        }
        return segment;
    }

    int storedSize() {
        return COUNTS_SIZE + packed().content().length + Integer.BYTES;
    }

    void write(ByteBuffer out) {
        out.put(counts()).put(packed().content()).putInt(checksum());
    }

    private byte[] counts() {
        return ByteBuffer.allocate(COUNTS_SIZE)
                .putInt(size)
                .putInt(growth())
                .putInt(packed().content().length)
                .array();
    }

    private int checksum() {
        CRC32 crc = new CRC32();
        crc.update(counts());
        crc.update(packed().content());
        return (int) crc.getValue();
    }

    /** Packs it now, and not when it is first needed. */
    PackedSegment pack() {
        packed();
        return this;
    }

    private synchronized Packed packed() {
        if (packed == null) {
            List<Change> changes = requireNonNull(unpacked);
            SegmentOutput out = new SegmentOutput();
            new ChangeWriter(out, size).write(changes);
            packed = new Packed(growthOf(changes), out.compressed());
            unpacked = null;
        }
        return packed;
    }

    List<Change> unpack() throws DeltaFormatException {
        SegmentInput in = new SegmentInput(packed().content());
        List<Change> changes = List.copyOf(new ChangeReader(in).read(size));
        in.requireUsedUp();
        if (growthOf(changes) != growth()) {
            throw DeltaFormatException.corrupt("a segment does not hold what it announces");
        }
        return changes;
    }

    private static int growthOf(List<Change> changes) {
        return Math.toIntExact(new Delta(changes).growth());
    }

    @Override
    public List<Change> changes() {
        List<Change> ready = unpacked;
        try {
            return ready != null ? ready : unpack();
        } catch (DeltaFormatException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int growth() {
        return packed().growth();
    }
}
