package bio.lode.importers.json.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out JSON for people to read, the same on every system. The writer is flushed and left open. */
public final class JsonOutput {
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    private static final ObjectWriter JSON = JsonMapper.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // Output that fails half-way must not be closed into a list that looks complete.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .build()
            .writer(new DefaultPrettyPrinter(SEPARATORS)
                    .withObjectIndenter(INDENT)
                    .withArrayIndenter(INDENT));

    private JsonOutput() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static void putIfGiven(ObjectNode object, String key, @Nullable Object value) {
        if (value != null) {
            object.put(key, value.toString());
        }
    }

    public static <T> void putIfAny(ObjectNode object, String key, List<T> items, Function<T, JsonNode> writer) {
        if (!items.isEmpty()) {
            object.putArray(key).addAll(items.stream().map(writer).toList());
        }
    }

    public static void write(ObjectNode object, Writer out) throws IOException {
        JSON.writeValue(out, object);
        out.append('\n').flush();
    }

    /** Holds one record at a time. */
    public static void writeList(Stream<ObjectNode> records, Writer out) throws IOException {
        try (JsonGenerator generator = JSON.createGenerator(out)) {
            generator.writeStartArray();
            for (Iterator<ObjectNode> each = records.iterator(); each.hasNext(); ) {
                generator.writeTree(each.next());
            }
            generator.writeEndArray();
        }
        out.append('\n').flush();
    }
}
