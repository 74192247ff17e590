package bio.lode.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.app.Refusal;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes: to standard output, or to a file that is replaced only once all of it is written. */
final class Destination {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, not to standard output.")
    @Nullable
    Path file;

    @FunctionalInterface
    interface Content {
        void writeTo(Writer out) throws IOException;
    }

    void write(Invocation invocation, Content content) throws IOException {
        if (file == null || file.toString().equals("-")) {
            content.writeTo(invocation.out());
        } else {
            write(file, content);
        }
    }

    /** Refuses a place where no file can be made, so that a command can ask before it does its work. */
    static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null) {
            throw new Refusal(file + ": it is a folder; name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw new Refusal(file + ": there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new Refusal(file + ": permission denied");
        }
    }

    static void write(Path file, Content content) throws IOException {
        requireWritable(file);
        if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            writeInPlace(file, content);
            return;
        }
        Path draft = file.resolveSibling(".lode-" + UUID.randomUUID() + ".tmp");
        try {
            writeInPlace(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void writeInPlace(Path file, Content content) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8))) {
            content.writeTo(out);
        }
    }
}
