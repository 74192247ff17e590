package bio.lode.importers.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of a zip archive. */
final class ZipMembers {
    private static final Set<String> LEFT_BY_FILE_MANAGERS = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private ZipMembers() {}

    static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException perhapsOnlyTheNames) {
            // Windows writes the names of the files in a DOS code page.
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    /** The entries that the user put there, in the archive's order. */
    static List<ZipEntry> documents(String name, ZipFile zip) throws ZipException {
        if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("META-INF/manifest.xml") != null) {
            throw new UnreadableFileException(
                    Place.of(name), "this looks like a spreadsheet or office document; save its content as plain text");
        }
        List<ZipEntry> documents;
        try {
            documents = zip.stream()
                    .filter(ZipMembers::isDocument)
                    .map(ZipEntry.class::cast)
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new ZipException("an entry's comment is no text: " + e.getMessage());
        }
        if (documents.isEmpty()) {
            throw new UnreadableFileException(Place.of(name), "the archive holds no file; check how it was made");
        }
        return documents;
    }

    private static boolean isDocument(ZipEntry entry) {
        String base = Document.baseName(entry.getName());
        boolean folder = base.isEmpty() && entry.getSize() == 0;
        return !folder
                && !base.startsWith("._")
                && !LEFT_BY_FILE_MANAGERS.contains(base)
                && !("/" + entry.getName()).contains("/__MACOSX/");
    }

    /** Fails at its end if the checksum is wrong, which {@link ZipFile} itself does not look at. */
    static InputStream content(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }
        };
    }
}
