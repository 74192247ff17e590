package bio.lode.engine.tables.internal;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a key by all the text in it. A hash table asks for that only when many keys have one hash code, so it may be
 * slow. A record's own text would not do, since it is for people and may leave things out.
 */
final class SortableKey implements Comparable<SortableKey> {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(accessor -> accessor.setAccessible(true));
            return accessors;
        }
    };

    final @Nullable Object key;
    private @Nullable String spelling;

    SortableKey(@Nullable Object key) {
        this.key = key;
    }

    @Override
    public int compareTo(SortableKey other) {
        return spelling().compareTo(other.spelling());
    }

    private String spelling() {
        if (spelling == null) {
            spelling = spelled(key);
        }
        return spelling;
    }

    /** Equal values are spelled alike. Each part is led by its length, so that no two run together. */
    private static String spelled(@Nullable Object value) {
        Stream<String> parts;
        if (value instanceof List<?> list) {
            parts = list.stream().map(SortableKey::spelled);
        } else if (value instanceof Set<?> set) {
            parts = set.stream().map(SortableKey::spelled).sorted();
        } else if (value instanceof Record record) {
            parts = ACCESSORS.get(record.getClass()).stream().map(accessor -> spelled(read(accessor, record)));
        } else {
            return value instanceof String || value instanceof Number
                    ? value.toString()
                    : Integer.toString(Objects.hashCode(value));
        }
        StringBuilder whole = new StringBuilder();
        parts.forEach(part -> whole.append(part.length()).append(':').append(part));
        return whole.toString();
    }

    private static @Nullable Object read(Method accessor, Record record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(accessor.toString(), impossible);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SortableKey that && Objects.equals(key, that.key);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(key);
    }
}
