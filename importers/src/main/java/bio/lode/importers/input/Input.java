package bio.lode.importers.input;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A user's file or stream: plain, gzipped, zipped or an xlsx workbook, as its content shows. Its text is UTF-8, UTF-16 or UTF-32 unless
 * its XML prolog or the caller names another encoding.
 */
public final class Input {
    private final String name;
    private final Consumer<Unpacker> source;
    private final @Nullable Charset encoding;
    private final LongConsumer progress;

    private Input(String name, Consumer<Unpacker> source, @Nullable Charset encoding, LongConsumer progress) {
        this.name = name;
        this.source = source;
        this.encoding = encoding;
        this.progress = progress;
    }

    /** The file is not opened until it is read. */
    public static Input of(Path file) {
        return new Input(file.toString(), unpacker -> unpacker.unpack(file), null, bytes -> {});
    }

    /** An input that can be read once. The stream is left open. */
    public static Input of(String name, InputStream stream) {
        return new Input(name, unpacker -> unpacker.unpack(name, stream), null, bytes -> {});
    }

    /** Names the encoding of text that does not show its own by a byte-order mark, an XML prolog or zero bytes. */
    public Input withEncoding(@Nullable Charset charset) {
        return new Input(name, source, charset, progress);
    }

    /**
     * The listener hears, every few kilobytes, how many bytes of the file or stream have been read, as they are stored
     * and before any unpacking. It may throw to end the reading. Earlier listeners stay.
     */
    public Input withProgress(LongConsumer listener) {
        return new Input(name, source, encoding, progress.andThen(listener));
    }

    public String name() {
        return name;
    }

    /**
     * Hands over the input's one document, or each file of a zip archive or sheet of a workbook in turn. There is at least one, and none is
     * empty. A document can be read only during its call.
     *
     * @throws UnreadableFileException perhaps after documents were handed over, since checksums come last
     */
    public void forEachDocument(Consumer<Document> reader) {
        source.accept(new Unpacker(new Progress(progress), new Unpacker.Documents(encoding, reader)));
    }

    /**
     * Hands over the unpacked bytes of the input's one file, which need not be text. They can be read only during the
     * call, and their checksum is checked only if they are read to the end.
     *
     * @throws UnreadableFileException also if the input is a zip of several files
     */
    public void readBytes(Consumer<InputStream> reader) {
        source.accept(new Unpacker(new Progress(progress), new Unpacker.OneFile(reader)));
    }
}
