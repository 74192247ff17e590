package bio.lode.app.rest;

import static java.util.stream.Collectors.joining;

import bio.lode.app.Refusal;
import bio.lode.app.grounding.OrganismNames;
import bio.lode.engine.text.internal.Typed;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the values of a request. They come as text, since JAX-RS answers a bad number with "not found". */
public final class Arguments {
    private Arguments() {}

    /** False if it is absent. */
    public static boolean flag(String name, @Nullable String text) {
        String word = text == null ? "false" : Typed.trim(text).toLowerCase(Locale.ROOT);
        if (!word.equals("true") && !word.equals("false")) {
            throw new Refusal(name + " must be true or false");
        }
        return word.equals("true");
    }

    public static long whole(String name, String text, long least, long most) {
        String rule = name + " must be a whole number from " + least + " to " + most;
        try {
            long number = Typed.whole(text);
            if (number < least || number > most) {
                throw new Refusal(rule);
            }
            return number;
        } catch (NumberFormatException unclear) {
            throw new Refusal(rule + ": " + unclear.getMessage(), unclear);
        }
    }

    public static double decimal(String name, String text) {
        try {
            return Typed.decimal(text);
        } catch (NumberFormatException unclear) {
            throw new Refusal(name + " must be a number: " + unclear.getMessage(), unclear);
        }
    }

    public static @Nullable Integer taxon(@Nullable String organism) {
        return organism == null ? null : OrganismNames.taxonOf(organism);
    }

    public static <E extends Enum<E>> E choice(String name, String text, Class<E> type) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(one -> wordFor(one).equalsIgnoreCase(Typed.trim(text)))
                .findFirst()
                .orElseThrow(() -> new Refusal(name + " must be one of "
                        + all.stream().map(Arguments::wordFor).collect(joining(", "))));
    }

    /** As the API spells it: {@code new-nugget}. */
    public static String wordFor(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A list of a body; empty if it is absent. */
    public static <T> List<T> listed(String name, @Nullable List<T> items) {
        if (items != null && items.stream().anyMatch(Objects::isNull)) {
            throw new Refusal(name + " must not hold null");
        }
        return items == null ? List.of() : items;
    }

    public static <T> List<T> some(String name, @Nullable List<T> items) {
        List<T> given = listed(name, items);
        if (given.isEmpty()) {
            throw new Refusal("the request lacks " + name);
        }
        return given;
    }

    /** Whether a text holds all words of a search, in any letter case. */
    public static Predicate<String> search(@Nullable String query) {
        List<String> words = query == null
                ? List.of()
                : List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
        return text -> words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }
}
