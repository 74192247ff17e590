package bio.lode.engine.tables.internal;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was worked out from an object for as long as that very object lives. Any thread may use it. A {@code
 * WeakHashMap} would go by the keys' own hash codes, and search all that share one in turn.
 */
public final class IdentityCache<K, V> {
    private final Map<Holder<K>, V> values = new HashMap<>();
    private final ReferenceQueue<K> collected = new ReferenceQueue<>();

    /** The value must not refer to the key. */
    public synchronized V get(K key, Function<K, V> work) {
        for (Reference<? extends K> gone = collected.poll(); gone != null; gone = collected.poll()) {
            values.remove(gone);
        }
        V value = values.get(new Holder<>(key, null));
        if (value == null) {
            value = work.apply(key);
            values.put(new Holder<>(key, collected), value);
        }
        return value;
    }

    private static final class Holder<K> extends WeakReference<K> {
        private final int hash;

        Holder(K key, @Nullable ReferenceQueue<K> queue) {
            super(key, queue);
            hash = System.identityHashCode(key);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Holder<?> that && get() != null && get() == that.get());
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
