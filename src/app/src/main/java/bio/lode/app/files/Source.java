package bio.lode.app.files;

import bio.lode.app.Memory;
import bio.lode.app.Refusal;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.input.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's file that can be read more than once, as it must be when a commit loses a race. */
public interface Source {
    /** Without its folders. */
    String name();

    void read(Consumer<Input> reader);

    /** As {@link #read}, for a reader that has a result. */
    default <T> T parse(Function<Input, T> reader) {
        List<T> result = new ArrayList<>(1);
        read(input -> result.add(reader.apply(input)));
        return result.get(0);
    }

    /** In bytes; 0 if it is not known. */
    default long size() {
        return 0;
    }

    /** Its bytes as they are, which the caller closes. */
    InputStream open() throws IOException;

    static Source of(Path file, @Nullable Charset encoding) {
        return new Source() {
            @Override
            public long size() {
                return file.toFile().length();
            }

            @Override
            public String name() {
                return String.valueOf(file.getFileName());
            }

            @Override
            public void read(Consumer<Input> reader) {
                reader.accept(watched(Input.of(file), encoding));
            }

            @Override
            public InputStream open() throws IOException {
                return Files.newInputStream(file);
            }
        };
    }

    @FunctionalInterface
    interface Bytes {
        InputStream open() throws IOException;
    }

    static Source of(String name, Bytes bytes, @Nullable Charset encoding) {
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void read(Consumer<Input> reader) {
                try (InputStream in = open()) {
                    reader.accept(watched(Input.of(name, in), encoding));
                } catch (IOException unreadable) {
                    throw new UncheckedIOException(unreadable);
                }
            }

            @Override
            public InputStream open() throws IOException {
                return bytes.open();
            }
        };
    }

    /** The encoding that a user names. */
    static Charset encodingNamed(String name) {
        try {
            return Charset.forName(Typed.trim(name));
        } catch (IllegalArgumentException unknown) {
            throw new Refusal("there is no encoding '" + name + "'; name one such as windows-1252", unknown);
        }
    }

    /** Some formats are held whole, so reading alone can fill the memory. */
    private static Input watched(Input input, @Nullable Charset encoding) {
        return input.withEncoding(encoding).withProgress(bytes -> Memory.check());
    }
}
