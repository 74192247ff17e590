package bio.lode.engine.schema;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.schema.internal.Identifiers;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A key with the data types of which its values must have one (thesis 3.1.1).
 *
 * <p>The two flags describe and do not constrain: by definition 3.1.9 any property may be missing or have several values.
 */
public record PropertyType(String key, Set<DataType> types, boolean list, boolean optional) {
    public PropertyType {
        Set<DataType> named = EnumSet.copyOf(types);
        Set<DataType> needed = EnumSet.copyOf(types);
        needed.removeIf(type -> named.stream().anyMatch(other -> other != type && other.subsumes(type)));
        types = Collections.unmodifiableSet(needed);
    }

    public static PropertyType of(String key, DataType type) {
        return new PropertyType(key, Set.of(type), false, false);
    }

    /** The first of its types that has all the property's values; null if none has. */
    @Nullable
    DataType typeOf(Property property) {
        if (types.contains(property.type())) {
            return property.type();
        }
        return types.stream().filter(property::isOf).findFirst().orElse(null);
    }

    PropertyType or(PropertyType other) {
        Set<DataType> both = EnumSet.copyOf(types);
        both.addAll(other.types);
        return new PropertyType(key, both, list || other.list, optional || other.optional);
    }

    PropertyType asOptional() {
        return new PropertyType(key, types, list, true);
    }

    String typesInWords() {
        return types.stream().map(DataType::name).collect(joining(" | "));
    }

    /** As the schema language has it. */
    @Override
    public String toString() {
        return Identifiers.written(key) + " : " + (list ? "LIST<" + typesInWords() + ">" : typesInWords())
                + (optional ? "?" : "");
    }
}
