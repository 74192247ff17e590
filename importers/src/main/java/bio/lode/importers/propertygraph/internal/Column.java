package bio.lode.importers.propertygraph.internal;

import bio.lode.engine.schema.DataType;
import bio.lode.engine.schema.Property;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.text.internal.Quoting;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A key with the type that a file declares for it: a {@code <key>} of GraphML, or a field of a CSV header. */
public record Column(
        String key, DataType type, boolean list, @Nullable String notation) {
    /** Data frames write 12.0 in a column with gaps. Any other point may be a fault that validation should name. */
    private static final Pattern WHOLE = Pattern.compile("[^.eE]*+(?:\\.0)?");

    private static final List<DateTimeFormatter> OTHER_DATES = List.of(
            DateTimeFormatter.BASIC_ISO_DATE, DateTimeFormatter.ISO_WEEK_DATE, DateTimeFormatter.ISO_ORDINAL_DATE);

    public static Column of(Property property) {
        return new Column(property.key(), property.type(), property.list(), property.notation());
    }

    /** The type that GraphML and Neo4j mean by a name; null if they have no such name. */
    public static @Nullable DataType typeNamed(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "string", "char" -> DataType.STRING;
            case "int", "integer", "long", "short", "byte" -> DataType.INTEGER;
            case "float", "double" -> DataType.FLOAT;
            case "boolean" -> DataType.BOOLEAN;
            case "date" -> DataType.DATE;
            case "time", "localtime" -> DataType.TIME;
            case "datetime", "localdatetime" -> DataType.TIMESTAMP;
            case "duration" -> DataType.DURATION;
            case "point" -> DataType.POINT;
            default -> null;
        };
    }

    /** The name of its type among those that both formats have. */
    public String primitiveName() {
        return switch (type) {
            case INTEGER -> "long";
            case FLOAT -> "double";
            case BOOLEAN -> "boolean";
            default -> "string";
        };
    }

    /** Whether its values are taken as they are, with their spaces, and may be empty. */
    public boolean holdsText() {
        return type == DataType.STRING || type == DataType.ANY;
    }

    /** What is not of the declared type is kept as text, so that validation names it with all other violations. */
    public Property read(List<String> texts, Consumer<String> warning) {
        List<String> values = holdsText()
                ? texts
                : texts.stream().map(text -> usualSpelling(Typed.trim(text))).toList();
        for (String value : values) {
            if (!type.isSpelledBy(value)) {
                warning.accept("%s is declared as %s, but %s is none; such values are read as text"
                        .formatted(key, type, Quoting.quote(value)));
                return new Property(key, DataType.STRING, texts, list, null);
            }
        }
        return new Property(key, type, values, list, notation);
    }

    private String usualSpelling(String text) {
        if (type != DataType.BOOLEAN && type.isSpelledBy(text)) {
            return text;
        }
        return switch (type) {
            case BOOLEAN -> text.equals("1") ? "true" : text.equals("0") ? "false" : text.toLowerCase(Locale.ROOT);
            case INTEGER -> WHOLE.matcher(text).matches() ? number(text, () -> Long.toString(Typed.whole(text))) : text;
            case FLOAT -> usualNumber(text);
            case DATE, TIMESTAMP -> usualDate(text);
            case TIME -> text.replaceFirst("^T?(\\d\\d)(\\d\\d)", "$1:$2");
            default -> text;
        };
    }

    private static String usualNumber(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan" -> "NaN";
            case "inf", "+inf", "infinity" -> "Infinity";
            case "-inf", "-infinity" -> "-Infinity";
            default -> number(text, () -> Double.toString(Typed.decimal(text)));
        };
    }

    private static String number(String text, Supplier<String> reading) {
        try {
            return reading.get();
        } catch (NumberFormatException none) {
            return text;
        }
    }

    /** Neo4j also takes a year or a month for its first day, and the other calendars of ISO 8601. */
    private static String usualDate(String text) {
        String day = text.split("T", 2)[0];
        String time = text.substring(day.length());
        if (day.matches("\\d{4}(-\\d\\d)?")) {
            return (day + "-01-01").substring(0, "2010-10-16".length()) + time;
        }
        for (DateTimeFormatter format : OTHER_DATES) {
            if (format.parseUnresolved(day, new ParsePosition(0)) != null) {
                try {
                    return LocalDate.parse(day, format) + time;
                } catch (DateTimeException notInTheCalendar) {
                    return text;
                }
            }
        }
        return text;
    }
}
