package bio.lode.engine.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key with its values (thesis 3.1.4). They are kept as text, so that a file's digits come back as they were.
 *
 * @param type what the file declares; {@link DataType#ANY} if it declares nothing, so that the spelling decides
 * @param list whether the values are a list, even if there is just one
 * @param notation the file's own name for the type where that says more, such as {@code datetime{timezone:UTC}}
 */
public record Property(
        String key,
        DataType type,
        List<String> values,
        boolean list,
        @Nullable String notation) {
    private static final List<DataType> APPARENT =
            List.of(DataType.BOOLEAN, DataType.INTEGER, DataType.FLOAT, DataType.DATE, DataType.TIMESTAMP);

    public Property {
        values = List.copyOf(values);
        if (!list && values.size() != 1) {
            throw new IllegalArgumentException(key + " is no list, and has " + values.size() + " values");
        }
    }

    public static Property of(String key, DataType type, String value) {
        return new Property(key, type, List.of(value), false, null);
    }

    public static Property of(String key, String text) {
        return of(key, DataType.STRING, text);
    }

    public static Property listOf(String key, DataType type, List<String> values) {
        return new Property(key, type, values, true, null);
    }

    /** Whether each of its values is in the type (definition 3.1.9). */
    boolean isOf(DataType wanted) {
        if (wanted.subsumes(type) || values.isEmpty() || (wanted == DataType.TIMESTAMP && isOf(DataType.INTEGER))) {
            return true;
        }
        boolean spellingDecides = type == DataType.ANY || (type == DataType.STRING && !wanted.isPrimitive());
        return spellingDecides && values.stream().allMatch(wanted::isSpelledBy);
    }

    /** The type that describes it best. */
    DataType apparentType() {
        if (type != DataType.ANY && type != DataType.STRING) {
            return type;
        }
        return APPARENT.stream()
                .filter(one -> !values.isEmpty() && isOf(one))
                .findFirst()
                .orElse(DataType.STRING);
    }

    /** With a declared type, if it has none: the one under which a schema takes it. */
    Property declaredAs(DataType wanted) {
        if (type != DataType.ANY) {
            return this;
        }
        DataType meant = wanted.isPrimitive() ? wanted : apparentType();
        return new Property(key, meant.isPrimitive() ? meant : DataType.STRING, values, list, notation);
    }

    /** Its values, for a message. */
    String shown() {
        String text = String.join("', '", values);
        int longest = 60;
        text = "'" + (text.length() > longest ? text.substring(0, longest) + "..." : text) + "'";
        return list ? "[" + text + "]" : text;
    }
}
