package bio.lode.engine.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Writes numbers and texts in blocks, each preceded by its length and its CRC-32. */
final class BlockOutput {
    private final OutputStream out;
    private final byte[] block = new byte[Format.BLOCK_SIZE];
    private int size;

    BlockOutput(OutputStream out) {
        this.out = out;
    }

    /** Seven bits a byte, lowest first; the number counts as unsigned. */
    void number(long number) throws IOException {
        long rest = number;
        while ((rest & ~0x7FL) != 0) {
            put((byte) (rest | 0x80));
            rest >>>= 7;
        }
        put((byte) rest);
    }

    /** UTF-16 units and not UTF-8, which would lose an unpaired surrogate. ASCII takes one byte either way. */
    void text(String text) throws IOException {
        number(text.length());
        for (int i = 0; i < text.length(); i++) {
            number(text.charAt(i));
        }
    }

    void finish() throws IOException {
        writeBlock();
        out.flush();
    }

    private void put(byte next) throws IOException {
        if (size == block.length) {
            writeBlock();
        }
        block[size++] = next;
    }

    private void writeBlock() throws IOException {
        CRC32 crc = new CRC32();
        crc.update(block, 0, size);
        out.write(ByteBuffer.allocate(Format.BLOCK_HEADER_SIZE)
                .putInt(size)
                .putInt((int) crc.getValue())
                .array());
        out.write(block, 0, size);
        size = 0;
    }
}
