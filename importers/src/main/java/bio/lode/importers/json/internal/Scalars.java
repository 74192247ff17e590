package bio.lode.importers.json.internal;

import bio.lode.engine.text.internal.Typed;
import java.math.BigDecimal;
import java.util.Locale;

/** Reads numbers and truth values in every spelling that has one meaning. */
final class Scalars {
    private static final int LONGEST_NUMBER = 40;

    private Scalars() {}

    static long wholeNumber(JsonValue value) {
        String digits = value.literal();
        if (digits.length() > LONGEST_NUMBER) {
            throw value.expected("a whole number in plain digits");
        }
        try {
            // As text, "1.000" is one in some countries and a thousand in others.
            return value.isText() ? Typed.whole(digits) : new BigDecimal(digits).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw value.expected("a whole number in plain digits");
        }
    }

    static boolean truth(JsonValue value) {
        return switch (value.literal().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1", "1.0" -> true;
            case "false", "no", "0", "0.0" -> false;
            default -> throw value.expected("true or false");
        };
    }
}
