package bio.lode.importers.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** One text file, unpacked and decoded, or one sheet of a workbook as tab-separated text. */
public final class Document {
    private static final int HEAD_BYTES = 64 * 1024;
    private static final String CORPUS_ARCHIVE = "\211LODEARC";

    private final String name;
    private final String head;
    private final Reader text;
    private final boolean oneOfSeveralSheets;

    private Document(String name, String head, Reader text, boolean oneOfSeveralSheets) {
        this.name = name;
        this.head = head;
        this.text = text;
        this.oneOfSeveralSheets = oneOfSeveralSheets;
    }

    static Document open(String name, ByteSource bytes, @Nullable Charset named, boolean oneOfSeveralSheets) {
        byte[] start = bytes.peek(HEAD_BYTES);
        if (new String(start, 0, Math.min(start.length, CORPUS_ARCHIVE.length()), ISO_8859_1).equals(CORPUS_ARCHIVE)) {
            throw new UnreadableFileException(
                    Place.of(name),
                    "this is the archive of a corpus, which only an import restores, alone and as it was written;"
                            + " take it from among other files, and copy it again if it was copied as text");
        }
        Encoding encoding = Encoding.of(name, start, named);
        int mark = encoding.markLength();
        String head = new String(start, mark, start.length - mark, encoding.charset());
        if (head.isBlank() && start.length < HEAD_BYTES) {
            throw new UnreadableFileException(
                    Place.of(name), "the file is empty; check that it was saved or downloaded in full");
        }
        bytes.discard(mark);
        return new Document(name, head, new StrictReader(name, bytes, encoding.charset()), oneOfSeveralSheets);
    }

    /** As the user named it; {@code a.zip/x.json} for a file in an archive, {@code a.xlsx[Kinases]} for a sheet. */
    public String name() {
        return name;
    }

    /** The name without its folders and archives. */
    public String baseName() {
        return baseName(name);
    }

    static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Such a sheet may well hold notes or sums beside the data, so that it is no fault if it cannot be read. */
    public boolean isOneOfSeveralSheets() {
        return oneOfSeveralSheets;
    }

    /** The first 64 KiB, only to tell the format by: bytes that are no text are replaced here. */
    public String head() {
        return head;
    }

    /** The whole text, to be read once. All its faults are {@link UnreadableFileException}s. It needs no closing. */
    public Reader text() {
        return text;
    }
}
