package bio.lode.importers.reference;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the values that were last used. */
final class Memo<V> {
    private final Map<String, V> values = new LinkedHashMap<>(16, 0.75f, true);
    private final int most;

    Memo(int most) {
        this.most = most;
    }

    V get(String key, Supplier<V> work) {
        V value = values.get(key);
        if (value == null) {
            value = work.get();
            values.put(key, value);
            if (values.size() > most) {
                values.remove(values.keySet().iterator().next());
            }
        }
        return value;
    }

    void clear() {
        values.clear();
    }
}
