package bio.lode.importers.input;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A user's file or stream: plain, gzipped or zipped, as its content shows. Its text is UTF-8, UTF-16 or UTF-32 unless
 * another encoding is named.
 */
public final class Input {
    private final String name;
    private final Consumer<Unpacker> source;
    private final @Nullable Charset encoding;

    private Input(String name, Consumer<Unpacker> source, @Nullable Charset encoding) {
        this.name = name;
        this.source = source;
        this.encoding = encoding;
    }

    /** The file is not opened until it is read. */
    public static Input of(Path file) {
        return new Input(file.toString(), unpacker -> unpacker.unpack(file), null);
    }

    /** An input that can be read once. The stream is left open. */
    public static Input of(String name, InputStream stream) {
        return new Input(name, unpacker -> unpacker.unpack(name, stream), null);
    }

    /** Names the encoding of text that does not show its own by a byte-order mark or by being UTF-16 or UTF-32. */
    public Input withEncoding(@Nullable Charset charset) {
        return new Input(name, source, charset);
    }

    public String name() {
        return name;
    }

    /**
     * Hands over the input's one document, or each file of a zip archive in turn. There is at least one, and none is
     * empty. A document can be read only during its call.
     *
     * @throws UnreadableFileException perhaps after documents were handed over, since checksums come last
     */
    public void forEachDocument(Consumer<Document> reader) {
        source.accept(
                new Unpacker(new Expansion(), (file, bytes) -> reader.accept(Document.open(file, bytes, encoding))));
    }
}
