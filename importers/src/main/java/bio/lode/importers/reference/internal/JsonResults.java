package bio.lode.importers.reference.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.text.internal.MeteredReader;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Streams the JSON of UniProt and InterPro: objects alone, in a list or one after another, and their {@code results}. */
public final class JsonResults {
    private static final int MOST_CHARACTERS = 32_000_000;
    private static final int MOST_TOKENS = 2_000_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String name;
    private final MeteredReader text;
    private final Consumer<JsonNode> results;
    private final Consumer<JsonNode> pages;
    private long records;
    private long line;
    private long tokens;

    private JsonResults(String name, Reader text, Consumer<JsonNode> results, Consumer<JsonNode> pages) {
        this.name = name;
        this.text = new MeteredReader(text, "record", MOST_CHARACTERS, MalformedException::new);
        this.results = results;
        this.pages = pages;
    }

    /**
     * Holds one result at a time.
     *
     * @param results gets each member of a list of {@code results}, and each object that has no such list
     * @param pages gets the other keys of an object that has the list, after its members
     * @throws UnreadableFileException also for a {@link MalformedException} of either
     */
    public static void forEach(String name, Reader text, Consumer<JsonNode> results, Consumer<JsonNode> pages) {
        JsonResults reader = new JsonResults(name, text, results, pages);
        MalformedException.at(() -> new Place(name, reader.records, reader.line), reader::readOrExplain);
    }

    /** Null if there is no text or number. */
    public static @Nullable String text(JsonNode node) {
        return node.isValueNode() && !node.isNull() && !node.asText().isBlank()
                ? NearWords.plainLetters(node.asText()).strip()
                : null;
    }

    public static @Nullable Integer number(JsonNode node) {
        String text = text(node);
        return text == null ? null : Values.number(text);
    }

    /** The members of a list that may be absent or null. */
    public static JsonNode list(JsonNode parent, String key) {
        JsonNode list = parent.path(key);
        if (!list.isArray() && !list.isMissingNode() && !list.isNull()) {
            throw new MalformedException("'" + key + "' is not a list");
        }
        return list;
    }

    private void readOrExplain() {
        try (JsonParser parser = counting(JSON.createParser(text))) {
            parser.disable(JsonParser.Feature.AUTO_CLOSE_SOURCE);
            if (parser.nextToken() == null) {
                throw new MalformedException("there is no JSON");
            }
            do {
                if (parser.currentToken() == JsonToken.START_ARRAY) {
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        readObject(parser);
                    }
                } else {
                    readObject(parser);
                }
            } while (parser.nextToken() != null);
        } catch (StreamConstraintsException e) {
            throw new MalformedException("the JSON is nested too deeply, or one of its values is too long");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
            throw new UnreadableFileException(
                    new Place(name, 0, Math.max(0, at.getLineNr())),
                    Math.max(0, at.getColumnNr()),
                    "the JSON is broken or cut short here; download it again",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A tree of small values takes thirty times the memory of its text. */
    private JsonParser counting(JsonParser parser) {
        return new JsonParserDelegate(parser) {
            @Override
            public JsonToken nextToken() throws IOException {
                if (++tokens > MOST_TOKENS) {
                    throw new MalformedException(
                            "the record has more than " + MOST_TOKENS + " keys, values and brackets");
                }
                return super.nextToken();
            }
        };
    }

    private void readObject(JsonParser parser) throws IOException {
        begin(parser);
        ObjectNode object = JSON.createObjectNode();
        boolean page = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            if (parser.nextToken() == JsonToken.START_ARRAY && key.equals("results")) {
                page = true;
                records--;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    begin(parser);
                    JsonNode result = JSON.readTree(parser);
                    results.accept(result);
                }
            } else {
                JsonNode value = JSON.readTree(parser);
                object.set(key, value);
            }
        }
        (page ? pages : results).accept(object);
    }

    private void begin(JsonParser parser) {
        records++;
        line = parser.currentTokenLocation().getLineNr();
        text.restart();
        tokens = 0;
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw new MalformedException("a record must be a JSON object");
        }
    }
}
