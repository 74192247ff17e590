package bio.lode.engine.tables.internal;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps and sets in insertion order, whose keys are records or lists that hold users' text.
 *
 * <p>Anybody can write a file whose names all have one hash code. Java's own tables stay quick then only if they can
 * sort their keys, as they can strings. These give them an order for the others. Keys must not change.
 */
public final class Tables {
    private Tables() {}

    public static <K, V> Map<K, V> map() {
        return new SortingMap<>();
    }

    public static <K> Set<K> set() {
        return Collections.newSetFromMap(map());
    }

    public static <K> Set<K> setOf(Collection<? extends K> members) {
        Set<K> set = set();
        set.addAll(members);
        return set;
    }

    private static final class SortingMap<K, V> extends AbstractMap<K, V> {
        private final Map<SortableKey, V> table = new LinkedHashMap<>();

        @Override
        public int size() {
            return table.size();
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return table.containsKey(new SortableKey(key));
        }

        @Override
        public @Nullable V get(@Nullable Object key) {
            return table.get(new SortableKey(key));
        }

        @Override
        public @Nullable V put(K key, V value) {
            return table.put(new SortableKey(key), value);
        }

        @Override
        public V computeIfAbsent(K key, Function<? super K, ? extends V> work) {
            return table.computeIfAbsent(new SortableKey(key), any -> work.apply(key));
        }

        @Override
        public @Nullable V remove(@Nullable Object key) {
            return table.remove(new SortableKey(key));
        }

        @Override
        public void clear() {
            table.clear();
        }

        @Override
        public Collection<V> values() {
            return table.values();
        }

        @Override
        public Set<Entry<K, V>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return table.size();
                }

                @Override
                public Iterator<Entry<K, V>> iterator() {
                    return new Entries<>(table.entrySet().iterator());
                }
            };
        }
    }

    private record Entries<K, V>(Iterator<Map.Entry<SortableKey, V>> stored) implements Iterator<Map.Entry<K, V>> {
        @Override
        public boolean hasNext() {
            return stored.hasNext();
        }

        @Override
        @SuppressWarnings("unchecked") // Only keys of that type are put in.
        public Map.Entry<K, V> next() {
            Map.Entry<SortableKey, V> entry = stored.next();
            return new AbstractMap.SimpleImmutableEntry<>((K) entry.getKey().key, entry.getValue());
        }

        @Override
        public void remove() {
            stored.remove();
        }
    }
}
