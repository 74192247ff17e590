package bio.lode.app.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.importers.input.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Sound files, and the wrappings that they come in. */
public final class Samples {
    static final Path ROOT = Path.of(System.getProperty("lode.root"));
    static final Path OWN = ROOT.resolve("src/app/src/test/resources/fuzz");

    /** The name of every input. */
    static final String NAME = "sample";

    private Samples() {}

    /** Each file of a folder of samples. */
    static List<String> in(String folder) {
        try (Stream<Path> files = Files.list(OWN.resolve(folder))) {
            return files.sorted().map(Samples::text).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> linesIn(String folder) {
        return in(folder).stream().flatMap(String::lines).toList();
    }

    static String example(String path) {
        return text(ROOT.resolve("examples").resolve(path));
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Input input(String text) {
        return input(text.getBytes(UTF_8));
    }

    static Input input(byte[] bytes) {
        return Input.of(NAME, new ByteArrayInputStream(bytes));
    }

    public interface Writing {
        void to(OutputStream out) throws IOException;
    }

    static byte[] written(Writing writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writing.to(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] gzip(byte[] content) {
        return written(out -> {
            try (OutputStream packed = new GZIPOutputStream(out)) {
                packed.write(content);
            }
        });
    }

    public static byte[] zip(Map<String, Writing> files) {
        return written(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, Writing> file : new TreeMap<>(files).entrySet()) {
                    ZipEntry entry = new ZipEntry(file.getKey());
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    file.getValue().to(zip);
                }
            }
        });
    }

    public static Writing of(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }

    /** The parts of a workbook with one sheet, by their names. */
    static Map<String, String> workbookParts() {
        Map<String, String> parts = new TreeMap<>();
        for (String part : in("workbook").get(0).split("(?m)^== ", -1)) {
            part.lines()
                    .findFirst()
                    .ifPresent(name ->
                            parts.put(name, part.substring(name.length()).strip()));
        }
        return parts;
    }

    /** That workbook with one part replaced. */
    static byte[] workbook(String part, Writing content) {
        Map<String, Writing> parts = new TreeMap<>();
        workbookParts().forEach((name, text) -> parts.put(name, of(text)));
        parts.put(part, content);
        return zip(parts);
    }
}
