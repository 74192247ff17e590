package bio.lode.engine.schema.internal;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Writes labels and keys as the schema language reads them. */
public final class Identifiers {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+");

    private Identifiers() {}

    /** In backticks, unless it is a plain word. */
    public static String written(String name) {
        return PLAIN.matcher(name).matches() ? name : "`" + name.replace("`", "``") + "`";
    }

    /** The first few names, for a message. */
    public static String some(Collection<String> names) {
        int most = 12;
        return names.stream().limit(most).map(Identifiers::written).collect(joining(", "))
                + (names.size() > most ? ", ..." : "");
    }

    /** The name itself if it is free, or else with a number after it. */
    public static String free(String name, Predicate<String> taken) {
        String candidate = name;
        for (int number = 2; taken.test(candidate); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }
}
