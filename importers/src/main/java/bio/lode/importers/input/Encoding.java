package bio.lode.importers.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a document's bytes stand for text, after a byte-order mark of the given length. */
record Encoding(Charset charset, int markLength) {
    /** The wider come first, since UTF-32LE starts like UTF-16LE. */
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            UTF_8);

    /** What the bytes show goes before what the user named, which may be meant for other files of the same command. */
    static Encoding of(byte[] start, @Nullable Charset named) {
        for (Charset charset : UNICODE) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, mark.length);
            }
        }
        for (Charset charset : UNICODE) {
            if (startsWithWideAscii(start, charset)) {
                return new Encoding(charset, 0);
            }
        }
        return new Encoding(named == null ? UTF_8 : named, 0);
    }

    /** Every format starts with an ASCII character, which UTF-16 and UTF-32 pad with zero bytes. */
    private static boolean startsWithWideAscii(byte[] start, Charset charset) {
        int width = " ".getBytes(charset).length;
        if (width == 1 || start.length < width) {
            return false;
        }
        char first = new String(start, 0, width, charset).charAt(0);
        return first >= '\t' && first <= '~';
    }
}
