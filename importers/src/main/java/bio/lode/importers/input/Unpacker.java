package bio.lode.importers.input;

import bio.lode.importers.text.internal.Quoting;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Takes the gzip and zip layers off one input, and hands over each document inside. */
final class Unpacker {
    /** How far to read on after a fault in the text, in case a damaged archive is its true cause. */
    private static final long SEARCH_FOR_DAMAGE = 32L << 20;

    private final Expansion expansion = new Expansion();
    private final Progress progress;
    private final Receiver receiver;

    sealed interface Receiver {}

    record Documents(@Nullable Charset encoding, Consumer<Document> reader) implements Receiver {}

    /** Takes the bytes of the only file, of which no more is unpacked than it reads. */
    record OneFile(Consumer<InputStream> reader) implements Receiver {}

    Unpacker(Progress progress, Receiver receiver) {
        this.progress = progress;
        this.receiver = receiver;
    }

    void unpack(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new UnreadableFileException(Place.of(name), "this is a folder; name the files in it instead");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            ByteSource bytes = packed(name, stream);
            if (Files.isRegularFile(file) && Packing.of(name, bytes) == Packing.ZIP) {
                expansion.countPacked(Files.size(file));
                unzip(name, file, 0, progress);
                progress.reach(Files.size(file));
            } else {
                unpack(name, bytes, 0);
            }
        } catch (IOException e) {
            throw Faults.inaccessible(name, e);
        }
    }

    void unpack(String name, InputStream stream) {
        unpack(name, packed(name, stream), 0);
    }

    private ByteSource packed(String name, InputStream stream) {
        LongConsumer meter = expansion::countPacked;
        return new ByteSource(stream, meter.andThen(progress::advance), e -> Faults.inaccessible(name, e));
    }

    private void unpack(String name, ByteSource bytes, int enclosing) {
        Packing packing = Packing.of(name, bytes);
        if (packing == Packing.NONE) {
            if (receiver instanceof Documents documents) {
                documents.reader().accept(Document.open(name, bytes, documents.encoding(), false));
            } else if (receiver instanceof OneFile file) {
                file.reader().accept(bytes);
            }
            return;
        }
        expansion.requireDepth(name, enclosing);
        if (packing == Packing.GZIP) {
            gunzip(name, bytes, enclosing);
        } else {
            unzipCopy(name, bytes, enclosing);
        }
    }

    private void gunzip(String name, ByteSource bytes, int enclosing) {
        try (InputStream content = GzipCompressorInputStream.builder()
                .setInputStream(bytes)
                .setDecompressConcatenated(true)
                .get()) {
            readMember(name, content, enclosing + 1, count -> {});
        } catch (IOException e) {
            throw Faults.damaged(name, e);
        }
    }

    /** Only the directory at a zip's end tells whether all its files are there, so a stream is put on disk first. */
    private void unzipCopy(String name, ByteSource bytes, int enclosing) {
        try {
            Path copy = Files.createTempFile("lode-", ".zip");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    bytes.transferTo(out);
                }
                unzip(name, copy, enclosing, new Progress(count -> {}));
            } finally {
                Files.deleteIfExists(copy);
            }
        } catch (IOException e) {
            throw new UnreadableFileException(
                    Place.of(name),
                    "the archive cannot be copied to the temporary folder; make room there, or unpack it first",
                    e);
        }
    }

    private void unzip(String name, Path file, int enclosing, Progress within) {
        try (ZipFile zip = ZipMembers.open(file)) {
            expansion.countFiles(name, zip.size());
            if (receiver instanceof Documents sheets && zip.getEntry("xl/workbook.xml") != null) {
                readWorkbook(name, file, zip, sheets.reader());
                return;
            }
            List<? extends ZipEntry> entries = ZipMembers.documents(name, zip);
            if (receiver instanceof OneFile && entries.size() > 1) {
                throw new UnreadableFileException(
                        Place.of(name), "the zip holds several files; unpack it and give one");
            }
            for (ZipEntry entry : entries) {
                try (InputStream content = ZipMembers.content(zip, entry)) {
                    String member = name + "/" + Quoting.printable(entry.getName());
                    readMember(member, content, enclosing + 1, within.through(entry));
                }
            }
        } catch (IOException e) {
            throw Faults.damaged(name, e);
        }
    }

    /** The library opens the file by itself, so its parts are first read here, where the limits and checksums hold. */
    private void readWorkbook(String name, Path file, ZipFile zip, Consumer<Document> reader) throws IOException {
        WorkbookSurvey survey = new WorkbookSurvey(name);
        for (ZipEntry part : ZipMembers.files(zip)) {
            try (InputStream content = ZipMembers.content(zip, part)) {
                ByteSource bytes = unpacked(name, content, survey::count);
                survey.look(part.getName(), bytes);
                bytes.discard(Long.MAX_VALUE);
            }
        }
        Workbook.forEachSheet(
                name,
                file,
                survey,
                (sheet, text, oneOfSeveral) ->
                        reader.accept(Document.open(sheet, unpacked(name, text, count -> {}), null, oneOfSeveral)));
    }

    /** Reads to the end, where the checksum is, however early the format's reader stops. */
    private void readMember(String name, InputStream content, int enclosing, LongConsumer meter) {
        ByteSource bytes = unpacked(name, content, meter);
        try {
            unpack(name, bytes, enclosing);
        } catch (UnreadableFileException e) {
            bytes.discard(SEARCH_FOR_DAMAGE);
            throw e;
        }
        if (receiver instanceof Documents) {
            bytes.discard(Long.MAX_VALUE);
        }
    }

    private ByteSource unpacked(String name, InputStream content, LongConsumer meter) {
        return new ByteSource(
                content, meter.andThen(count -> expansion.countUnpacked(name, count)), e -> Faults.damaged(name, e));
    }
}
