package bio.lode.engine.internal;

import static java.util.stream.Collectors.joining;

import java.security.SecureRandom;
import java.util.concurrent.atomic.AtomicLong;

/** Makes names that no other process makes: 65 random bits that are drawn once, and a counter. */
public final class Ids {
    private static final String DIGITS = "0123456789abcdefghjkmnpqrstvwxyz";
    private static final String PREFIX = new SecureRandom()
            .ints(13, 0, DIGITS.length())
            .mapToObj(digit -> DIGITS.substring(digit, digit + 1))
            .collect(joining("", "", "-"));
    private static final AtomicLong COUNTER = new AtomicLong();

    private Ids() {}

    public static String fresh() {
        // In a radix above 31, many of these would share their hash code.
        return PREFIX + COUNTER.incrementAndGet();
    }
}
