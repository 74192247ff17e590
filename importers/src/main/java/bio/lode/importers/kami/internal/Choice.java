package bio.lode.importers.kami.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.json.internal.BadRecordException.Reason;
import bio.lode.importers.json.internal.JsonValue;
import bio.lode.importers.text.internal.Quoting;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A word from a fixed list, such as the type of an actor, however it is capitalised. */
final class Choice<E extends Enum<E>> {
    private final Reason refusal;
    private final List<String> names;
    private final Map<String, E> options = new HashMap<>();

    Choice(Reason refusal, E[] values, Function<E, String> name, Map<String, E> aliases) {
        this.refusal = refusal;
        this.names = Stream.of(values).map(name).toList();
        for (E value : values) {
            options.put(name.apply(value), value);
            options.put(NearWords.fold(name.apply(value)), value);
        }
        options.putAll(aliases);
    }

    /** For a {@code type}, which KAMI writes like {@code RegionActor}. */
    static <E extends Enum<E>> Choice<E> ofTypes(E[] values, Map<String, E> aliases) {
        return new Choice<>(Reason.UNKNOWN_TYPE, values, Choice::typeName, aliases);
    }

    /** For a word in lower case. */
    static <E extends Enum<E>> Choice<E> ofWords(E[] values, Map<String, E> aliases) {
        return new Choice<>(Reason.MALFORMED, values, Choice::word, aliases);
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String typeName(Enum<?> value) {
        return Stream.of(word(value).split("_", -1))
                .map(part -> Character.toUpperCase(part.charAt(0)) + part.substring(1))
                .collect(joining());
    }

    E read(JsonValue value) {
        String word = value.word();
        E option = options.get(word);
        option = option == null ? options.get(NearWords.fold(word)) : option;
        if (option == null) {
            throw value.fault(refusal, Quoting.quote(word) + " is not known; " + NearWords.advice(word, names));
        }
        return option;
    }
}
