package bio.lode.engine.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Reads what {@link BlockOutput} wrote. A block is checked before any of it is interpreted. */
final class BlockInput {
    private final InputStream in;
    private final byte[] block = new byte[Format.BLOCK_SIZE];
    private int size;
    private int position;

    BlockInput(InputStream in) {
        this.in = in;
    }

    long number() throws IOException {
        long number = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            if (position == size) {
                readBlock();
            }
            byte next = block[position++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
        throw DeltaFormatException.corrupt("a number does not end");
    }

    /** A count or a tag. Callers let their collections grow as members arrive, so a false count allocates nothing. */
    int natural() throws IOException {
        long number = number();
        if (number < 0 || number > Integer.MAX_VALUE) {
            throw DeltaFormatException.corrupt("a number is out of range");
        }
        return (int) number;
    }

    String text() throws IOException {
        int length = natural();
        StringBuilder text = new StringBuilder(Math.min(length, Format.BLOCK_SIZE));
        for (int i = 0; i < length; i++) {
            text.append((char) number());
        }
        return text.toString();
    }

    void requireUsedUp() throws DeltaFormatException {
        if (position != size) {
            throw DeltaFormatException.corrupt("bytes follow the last change");
        }
    }

    private void readBlock() throws IOException {
        byte[] header = in.readNBytes(Format.BLOCK_HEADER_SIZE);
        if (header.length < Format.BLOCK_HEADER_SIZE) {
            throw DeltaFormatException.truncated();
        }
        ByteBuffer fields = ByteBuffer.wrap(header);
        size = fields.getInt();
        position = 0;
        if (size <= 0 || size > block.length) {
            throw DeltaFormatException.corrupt("a block has an impossible length");
        }
        if (in.readNBytes(block, 0, size) < size) {
            throw DeltaFormatException.truncated();
        }
        CRC32 crc = new CRC32();
        crc.update(block, 0, size);
        if ((int) crc.getValue() != fields.getInt()) {
            throw DeltaFormatException.corrupt("a block does not match its checksum");
        }
    }
}
