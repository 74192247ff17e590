package bio.lode.engine.text.internal;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Reads values as people type or paste them, in any country. Files, arguments, parameters and form fields all go
 * through here. The message of a {@link NumberFormatException} is for the user.
 */
public final class Typed {
    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_QUOTE = 40;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d{1,9})?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}([,.'’ ])\\d{3}(?:\\1\\d{3})*+");
    private static final Pattern COMMA_IN_DOUBT = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern WHOLE_IN_DOUBT = Pattern.compile("[-+]?[1-9]\\d{0,2}[,.]000");
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private Typed() {}

    /** Without the spaces around it, also those that do not break or have no width. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return NearWords.isInvisible(c) || Character.isWhitespace(c);
    }

    /** Whether it has the form of a number, even if {@link #decimal} cannot tell which. */
    public static boolean isDecimal(String text) {
        String number = plain(text);
        return number.length() <= LONGEST_NUMBER && DECIMAL.matcher(number).matches();
    }

    /** A finite number, with a decimal point or comma. {@code 1,500} is refused, since it has two readings. */
    public static double decimal(String text) {
        String number = plain(text);
        if (!isDecimal(number)) {
            throw refusal(text, "is not a number; write one such as 0.6 or 1e-4");
        }
        if (COMMA_IN_DOUBT.matcher(number).matches()) {
            throw inDoubt(number, number.replace(',', '.'));
        }
        double value = Double.parseDouble(number.replace(',', '.'));
        if (Double.isInfinite(value) || (value == 0 && number.matches("[^eE1-9]*+[1-9].*"))) {
            throw refusal(text, "is too large or too small to compute with");
        }
        return value;
    }

    /**
     * A whole number, also as {@code 12.0}, {@code 1e6} or with its thousands grouped. {@code 1.092} can only be 1092,
     * but {@code 1.000} may be 1, and is refused.
     */
    public static long whole(String text) {
        String number = plain(text);
        if (isShortAndPlain(number)) {
            return Long.parseLong(number);
        }
        if (WHOLE_IN_DOUBT.matcher(number).matches()) {
            throw inDoubt(number, number.substring(0, number.length() - ".000".length()));
        }
        String digits = GROUPED.matcher(number).matches() ? number.replaceAll("[,.'’ ]", "") : number;
        BigDecimal value = isDecimal(digits) ? new BigDecimal(digits.replace(',', '.')).stripTrailingZeros() : null;
        if (value == null || value.scale() > 0) {
            throw refusal(text, "is not a whole number");
        }
        if (value.abs().compareTo(LARGEST) > 0) {
            throw refusal(text, "is too large");
        }
        return value.longValueExact();
    }

    /** The same, from the least to the most. */
    public static int whole(String text, int least, int most) {
        long number = whole(text);
        if (number < least || number > most) {
            throw refusal(text, "is not a whole number from " + least + " to " + most);
        }
        return (int) number;
    }

    /** Bulk files hold millions of these. */
    private static boolean isShortAndPlain(String number) {
        boolean plain = !number.isEmpty() && number.length() <= 18;
        for (int i = 0; plain && i < number.length(); i++) {
            plain = number.charAt(i) >= '0' && number.charAt(i) <= '9';
        }
        return plain;
    }

    private static String plain(String text) {
        return NearWords.plainLetters(trim(text)).replace('−', '-');
    }

    private static NumberFormatException inDoubt(String number, String asDecimal) {
        return new NumberFormatException("the %s in '%s' may be a decimal point or group thousands; write %s or %s"
                .formatted(number.contains(",") ? "comma" : "point", number, asDecimal, number.replaceAll("[,.]", "")));
    }

    private static NumberFormatException refusal(String text, String problem) {
        String shown = trim(text).replaceAll("\\p{C}", "?");
        return new NumberFormatException(
                "'" + (shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "..." : shown) + "' "
                        + problem);
    }
}
