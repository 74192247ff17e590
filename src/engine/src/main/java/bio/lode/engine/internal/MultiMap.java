package bio.lode.engine.internal;

import java.util.Collection;
import java.util.List;

/** Maps each key to a set of values. Keys and values come in insertion order. */
@SuppressWarnings("unchecked") // Most keys have one value, which is stored without a set around it.
public final class MultiMap<K, V> {
    private final CompactMap<K, Object> entries = new CompactMap<>();

    public void add(K key, V value) {
        Object present = entries.get(key);
        if (present == null) {
            entries.put(key, value);
        } else if (present instanceof CompactMap<?, ?> set) {
            ((CompactMap<V, V>) set).put(value, value);
        } else if (!present.equals(value)) {
            CompactMap<V, V> set = new CompactMap<>();
            set.put((V) present, (V) present);
            set.put(value, value);
            entries.put(key, set);
        }
    }

    public void remove(K key, V value) {
        Object present = entries.get(key);
        if (present instanceof CompactMap<?, ?> set) {
            ((CompactMap<V, V>) set).remove(value);
            if (set.size() == 0) {
                entries.remove(key);
            }
        } else if (value.equals(present)) {
            entries.remove(key);
        }
    }

    /** The key's values, good until the next change. */
    public Collection<V> get(K key) {
        Object present = entries.get(key);
        if (present instanceof CompactMap<?, ?> set) {
            return ((CompactMap<V, V>) set).keys();
        }
        return present == null ? List.of() : List.of((V) present);
    }

    public Collection<K> keys() {
        return entries.keys();
    }
}
