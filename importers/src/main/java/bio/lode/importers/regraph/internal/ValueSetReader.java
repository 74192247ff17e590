package bio.lode.importers.regraph.internal;

import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import bio.lode.importers.json.internal.Fields;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.json.internal.Warnings;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the attribute sets of all five types. */
final class ValueSetReader {
    private static final List<String> TYPES =
            List.of("FiniteSet", "RegexSet", "IntegerSet", "UniversalSet", "EmptySet");
    private static final Pattern INTEGER = Pattern.compile("-?\\d+");

    private final Warnings warnings;

    /** Large files repeat a few patterns, and each costs an automaton. */
    private final Map<String, ValueSet> patterns = new HashMap<>();

    ValueSetReader(Warnings warnings) {
        this.warnings = warnings;
    }

    ValueSet read(Fields set) {
        JsonValue type = set.required("type");
        return switch (NearWords.fold(type.word())) {
            case "finiteset" -> finite(data(set));
            case "regexset" -> texts(data(set));
            case "integerset" -> integers(data(set));
            case "universalset" -> withoutData(set, ValueSet.universal());
            case "emptyset" -> withoutData(set, ValueSet.empty());
            default ->
                throw type.fault(
                        Reason.UNKNOWN_TYPE,
                        Quoting.quote(type.word()) + " is no type of set; write one of " + String.join(", ", TYPES));
        };
    }

    private static JsonValue data(Fields set) {
        JsonValue data = set.getEvenIfBlank("data");
        return data == null ? set.required("data") : data;
    }

    private static ValueSet withoutData(Fields set, ValueSet meaning) {
        JsonValue data = set.get("data");
        if (data != null && !data.holdsNothing()) {
            throw data.expected("no data for this type of set");
        }
        return meaning;
    }

    private ValueSet finite(JsonValue data) {
        List<Value> values = new ArrayList<>();
        for (JsonValue item : data.items()) {
            if (item.isAbsent() && !item.isText()) {
                warnings.add("null in a set", item, "null is no value, and is left out");
            } else {
                values.add(value(item));
            }
        }
        return ValueSet.of(values);
    }

    private static Value value(JsonValue json) {
        if (json.isText()) {
            return Value.of(json.text());
        }
        if (json.isList()) {
            return new Value.Tuple(
                    json.items().stream().map(ValueSetReader::value).toList());
        }
        if (json.isNumber()) {
            return number(json);
        }
        if (json.isObject() || json.isAbsent()) {
            throw json.expected("text, a number, true, false or a list");
        }
        return Value.of(json.truth());
    }

    private static Value number(JsonValue json) {
        String digits = json.wordOrNumber();
        try {
            return INTEGER.matcher(digits).matches()
                    ? Value.of(Long.parseLong(digits))
                    : new Value.Decimal(Double.parseDouble(digits));
        } catch (NumberFormatException e) {
            throw json.expected("a number that fits in 64 bits");
        }
    }

    private ValueSet texts(JsonValue data) {
        try {
            return patterns.computeIfAbsent(data.text(), PythonRegex::read);
        } catch (IllegalArgumentException refusal) {
            throw data.fault(Reason.MALFORMED, Quoting.printable(String.valueOf(refusal.getMessage())));
        }
    }

    private static ValueSet integers(JsonValue data) {
        List<ValueSet> intervals = new ArrayList<>();
        for (JsonValue interval : data.items()) {
            if (!interval.isList() || interval.items().size() != 2) {
                throw interval.expected("an interval such as [1, \"inf\"]");
            }
            long low = bound(interval.items().get(0));
            long high = bound(interval.items().get(1));
            if (low > high) {
                throw interval.fault(Reason.MALFORMED, "the interval starts after its end; swap the two");
            }
            intervals.add(ValueSet.interval(low, high));
        }
        return union(intervals);
    }

    /** By halves, since each union copies both its sets. */
    private static ValueSet union(List<ValueSet> sets) {
        int half = sets.size() / 2;
        if (half == 0) {
            return sets.isEmpty() ? ValueSet.empty() : sets.get(0);
        }
        return union(sets.subList(0, half)).union(union(sets.subList(half, sets.size())));
    }

    private static long bound(JsonValue json) {
        return switch (json.wordOrNumber().toLowerCase(Locale.ROOT)) {
            case "-inf", "-infinity" -> Long.MIN_VALUE;
            case "inf", "infinity" -> Long.MAX_VALUE;
            default -> json.wholeNumber();
        };
    }
}
