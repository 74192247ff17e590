package bio.lode.corpus.interaction;

import bio.lode.engine.text.internal.Typed;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A rate constant in Kappa's sense. It may be infinite.
 *
 * @param unary the constant for two molecules that are in one complex already, if it differs
 */
public record Rate(double constant, @Nullable Double unary) {
    private static final Pattern PAIR = Pattern.compile("([^{}]*)(?:\\{([^{}]*)})?");
    private static final Set<String> INFINITE = Set.of("inf", "infinity", "∞");

    public Rate {
        if (!(constant >= 0) || (unary != null && !(unary >= 0))) {
            throw new KnowledgeException("a rate cannot be negative or undefined");
        }
        constant += 0.0; // Turns a negative zero into zero.
    }

    public static Rate of(double constant) {
        return new Rate(constant, null);
    }

    /** Reads {@code 0.01}, {@code 1e-4}, {@code inf} or {@code 0.0001 {1000}}. A decimal comma is read as a point. */
    public static Rate parse(String text) {
        Matcher pair = PAIR.matcher(Texts.required(text, "the rate"));
        if (!pair.matches()) {
            throw unreadable(text);
        }
        return new Rate(number(pair.group(1), text), pair.group(2) == null ? null : number(pair.group(2), text));
    }

    private static double number(String part, String whole) {
        String text = Typed.trim(part);
        if (INFINITE.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.POSITIVE_INFINITY;
        }
        if (!Typed.isDecimal(text) || text.startsWith("-")) {
            throw unreadable(whole);
        }
        try {
            return Typed.decimal(text);
        } catch (NumberFormatException unclear) {
            throw new KnowledgeException("in the rate, " + unclear.getMessage());
        }
    }

    private static KnowledgeException unreadable(String text) {
        return new KnowledgeException("'" + text
                + "' is not a rate; write a number that is not negative, inf, or a pair such as 0.0001 {1000}");
    }

    /** In the syntax of {@link #parse}. */
    @Override
    public String toString() {
        return format(constant) + (unary == null ? "" : " {" + format(unary) + "}");
    }

    /** One constant: in plain digits where those are easy to read, else with an exponent; {@code inf} if infinite. */
    public static String format(double constant) {
        if (Double.isInfinite(constant)) {
            return "inf";
        }
        boolean plain = constant == 0 || (constant >= 1e-4 && constant < 1e7);
        return plain ? BigDecimal.valueOf(constant).stripTrailingZeros().toPlainString() : Double.toString(constant);
    }
}
