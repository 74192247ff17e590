package bio.lode.importers.json.internal;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The members of one object, by their {@link Keys}. A member that is null or blank counts as absent. */
public final class Fields {
    private final JsonValue object;
    private final Keys keys;
    private final @Nullable JsonValue[] values;

    Fields(JsonValue object, Keys keys, @Nullable JsonValue[] values) {
        this.object = object;
        this.keys = keys;
        this.values = values;
    }

    public @Nullable JsonValue get(String key) {
        JsonValue value = values[keys.slotOf(key)];
        return value == null || value.isAbsent() ? null : value;
    }

    /** For a key whose default is a claim of its own: a blank is returned, to be refused, and only null is absent. */
    public @Nullable JsonValue getEvenIfBlank(String key) {
        JsonValue value = values[keys.slotOf(key)];
        return value == null || value.isNull() ? null : value;
    }

    public JsonValue required(String key) {
        JsonValue value = get(key);
        if (value == null) {
            throw missing(object, key);
        }
        return value;
    }

    /** One member of an object, for when the other keys depend on it. */
    public static JsonValue required(JsonValue object, String key) {
        for (JsonValue member : object.members()) {
            if ((member.key().equals(key) || NearWords.fold(member.key()).equals(key)) && !member.isAbsent()) {
                return member;
            }
        }
        throw missing(object, key);
    }

    private static BadRecordException missing(JsonValue object, String key) {
        return object.fault(Reason.MISSING_KEY, "'" + key + "' is missing or empty; add it");
    }

    /** Reads one value, which may stand in a list of its own. */
    public <T> @Nullable T optional(String key, Function<JsonValue, T> reader) {
        JsonValue value = get(key);
        if (value == null) {
            return null;
        }
        List<JsonValue> items = value.items();
        if (items.size() > 1) {
            throw value.expected("one value");
        }
        return items.isEmpty() ? null : reader.apply(items.get(0));
    }

    /** Reads a list, or one value that stands for a list. */
    public <T> List<T> list(String key, Function<JsonValue, T> reader) {
        JsonValue value = get(key);
        if (value == null || (value.isList() && value.holdsNothing())) {
            return List.of();
        }
        List<T> list = new ArrayList<>(value.items().size());
        for (JsonValue item : value.items()) {
            list.add(reader.apply(item));
        }
        return list;
    }

    /** Reads a list of names or ids, in which a null is as good as a blank. */
    public List<String> words(String key) {
        return list(key, item -> item.isAbsent() ? "" : item.wordOrNumber());
    }

    public boolean truth(String key, boolean otherwise) {
        JsonValue value = getEvenIfBlank(key);
        return value == null ? otherwise : value.truth();
    }
}
