package bio.lode.importers.input;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** What a file is packed in, as its first bytes show. */
enum Packing {
    NONE,
    GZIP,
    ZIP;

    private static final int SIGNATURE_BYTES = 265;
    private static final Map<String, Pattern> UNSUPPORTED = Map.of(
            "bzip2", Pattern.compile("BZh[1-9]1AY"),
            "xz", Pattern.compile("\\xFD7zXZ"),
            "Zstandard", Pattern.compile("\\(\\xB5/\\xFD"),
            "7-Zip", Pattern.compile("7z\\xBC\\xAF"),
            "RAR", Pattern.compile("Rar!\\x1A"),
            "tar", Pattern.compile("(?s)(?!BZh|\\xFD|\\(|7z|Rar!).{257}ustar(\\x00|  \\x00)"));

    /** Refuses the kinds of archive that are not read. */
    static Packing of(String name, ByteSource bytes) {
        String start = new String(bytes.peek(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\037\213")) {
            return GZIP;
        }
        if (start.startsWith("PK\003\004") || start.startsWith("PK\005\006")) {
            return ZIP;
        }
        if (start.startsWith("\320\317\021\340")) {
            throw new UnreadableFileException(
                    Place.of(name),
                    "this looks like an old Excel workbook (.xls), or one with a password;"
                            + " save it as .xlsx without a password, or as CSV");
        }
        UNSUPPORTED.forEach((kind, signature) -> {
            if (signature.matcher(start).lookingAt()) {
                throw new UnreadableFileException(
                        Place.of(name),
                        "this is a " + kind + " archive, and only gzip and zip are read; unpack it first");
            }
        });
        return NONE;
    }
}
