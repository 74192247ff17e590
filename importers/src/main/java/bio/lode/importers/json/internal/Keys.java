package bio.lode.importers.json.internal;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.text.internal.NearWords;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys that one kind of object may have. They are matched whatever their case, spaces and underscores. */
public final class Keys {
    private static final int PASSED_OVER = -1;

    private final List<String> names;
    private final List<String> vital;
    private final Map<String, String> lookalikes;
    private final Map<String, Integer> slots;

    private Keys(List<String> names, List<String> vital, Map<String, String> lookalikes, Map<String, Integer> slots) {
        this.names = names;
        this.vital = vital;
        this.lookalikes = lookalikes;
        this.slots = slots;
    }

    /** Keys without which a record would say something else. A near miss of one spoils the record. */
    public static Keys vital(String... names) {
        return new Keys(List.of(), List.of(), Map.of(), Map.of()).andVital(names);
    }

    public Keys andVital(String... more) {
        Keys wider = and(more);
        return new Keys(wider.names, concat(vital, more), lookalikes, wider.slots);
    }

    /** Adds keys whose loss a warning can make up for. */
    public Keys and(String... more) {
        Map<String, Integer> wider = new HashMap<>(slots);
        for (int i = 0; i < more.length; i++) {
            put(wider, more[i], names.size() + i);
        }
        return new Keys(concat(names, more), vital, lookalikes, wider);
    }

    /** Adds another name for a key. */
    public Keys alias(String other, String name) {
        Map<String, Integer> wider = new HashMap<>(slots);
        put(wider, other, slotOf(name));
        return new Keys(names, vital, lookalikes, wider);
    }

    /** Adds keys that mean nothing. */
    public Keys passingOver(String... meaningless) {
        Map<String, Integer> wider = new HashMap<>(slots);
        for (String name : meaningless) {
            put(wider, name, PASSED_OVER);
        }
        return new Keys(names, vital, lookalikes, wider);
    }

    /** Adds words that count as near misses of a key, though they are spelt quite differently. */
    public Keys mistakenFor(String name, String... words) {
        Map<String, String> wider = new HashMap<>(lookalikes);
        for (String word : words) {
            wider.put(NearWords.fold(word), name);
        }
        return new Keys(names, vital, wider, slots);
    }

    public List<String> names() {
        return names;
    }

    /** The vital key that an unknown one was probably meant to be. */
    public Optional<String> vitalKeyLike(String unknown) {
        return Optional.ofNullable(lookalikes.get(NearWords.fold(unknown)))
                .or(() -> NearWords.nearMiss(unknown, vital));
    }

    /** Sorts an object's members by key, and hands those with other keys to the given handler. */
    public Fields read(JsonValue object, Consumer<JsonValue> unknown) {
        @Nullable JsonValue[] values = new JsonValue[names.size()];
        for (JsonValue member : object.members()) {
            Integer slot = slots.get(member.key());
            slot = slot == null ? slots.get(NearWords.fold(member.key())) : slot;
            if (slot == null) {
                unknown.accept(member);
            } else if (slot != PASSED_OVER) {
                if (values[slot] != null) {
                    throw member.duplicate();
                }
                values[slot] = member;
            }
        }
        return new Fields(object, this, values);
    }

    int slotOf(String name) {
        return requireNonNull(slots.get(name), name);
    }

    /** The exact spelling is listed too, to spare nearly all keys the folding. */
    private static void put(Map<String, Integer> slots, String name, int slot) {
        slots.put(name, slot);
        slots.put(NearWords.fold(name), slot);
    }

    private static List<String> concat(List<String> list, String... more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
