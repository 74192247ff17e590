package bio.lode.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.limits.Exceeds;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuessLimitsTest {
    private static final Instant START = Instant.EPOCH;

    private final Guesses guesses = new Guesses(5);

    @Exceeds("Guesses.LONGEST_WAIT")
    void anHourOfGuessingGetsAboutOneAttemptAMinute() {
        long admitted = IntStream.range(0, 36_000)
                .filter(tenth -> guesses.admit("ada", START.plusMillis(100L * tenth)))
                .count();

        assertThat(admitted).isBetween(60L, 70L);
        assertThat(guesses.admit("bob", START.plusSeconds(3600))).isTrue();
    }

    @Test
    void aSuccessFromASharedAddressDoesNotClearTheOthersFailures() {
        IntStream.range(0, 5).forEach(attempt -> guesses.admit("address", START));
        guesses.excuse("address");

        assertThat(guesses.admit("address", START)).isTrue();
        assertThat(guesses.admit("address", START)).isFalse();
    }
}
