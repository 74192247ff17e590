package bio.lode.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.limits.Exceeds;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestLimitsTest {
    private static final long SECOND = 1_000_000_000;

    /** The clock may start anywhere. */
    private static final long START = -SECOND;

    @Exceeds("RequestRate.SECONDS_SAVED_UP")
    void aClientGetsTenSecondsWorthAtOnceAndThenTheRate() {
        RequestRate rate = new RequestRate(5);

        assertThat(admitted(rate, "ada", START)).isEqualTo(50);
        assertThat(admitted(rate, "bo", START)).isEqualTo(50);
        assertThat(admitted(rate, "ada", START + SECOND)).isEqualTo(5);
        assertThat(admitted(rate, "ada", START + 3600 * SECOND)).isEqualTo(50);
    }

    @Test
    void zeroIsNoLimit() {
        assertThat(admitted(new RequestRate(0), "ada", START)).isEqualTo(1000);
    }

    private static long admitted(RequestRate rate, String client, long now) {
        return IntStream.range(0, 1000)
                .filter(any -> rate.objection(client, now).isEmpty())
                .count();
    }
}
