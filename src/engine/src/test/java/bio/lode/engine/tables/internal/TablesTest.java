package bio.lode.engine.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TablesTest {
    private long comparisons;

    /** As the first component of a key, it sees each comparison of two keys. */
    private final class Counter {
        @Override
        public boolean equals(Object other) {
            comparisons++;
            return other instanceof Counter;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private record Named(Counter counter, List<String> names, Set<String> labels) {
        @Override
        public String toString() {
            return names.get(0);
        }
    }

    @Test
    void namesWithOneHashCodeAreSeldomCompared() {
        int count = 2048;
        Set<Named> set = Tables.set();

        IntStream.range(0, 2 * count).forEach(number -> set.add(key(number % count, number >= count)));

        assertThat(set.stream().map(Named::hashCode).distinct()).hasSize(1);
        assertThat(set).hasSize(count);
        assertThat(comparisons).isBetween((long) count, 100L * count);
    }

    @Test
    void itDoesWhatALinkedHashMapDoes() {
        Map<Named, Integer> map = Tables.map();
        Map<Named, Integer> usual = new LinkedHashMap<>();
        Random random = new Random(1);

        for (int step = 0; step < 1000; step++) {
            Named key = key(random.nextInt(50), random.nextBoolean());
            int value = step;
            switch (random.nextInt(5)) {
                case 0 -> assertThat(map.remove(key)).isEqualTo(usual.remove(key));
                case 1 -> assertThat(map.get(key)).isEqualTo(usual.get(key));
                case 2 -> assertThat(map.keySet().removeIf(key::equals)).isEqualTo(usual.remove(key) != null);
                case 3 ->
                    assertThat(map.computeIfAbsent(key, any -> value))
                            .isEqualTo(usual.computeIfAbsent(key, any -> value));
                default -> assertThat(map.put(key, value)).isEqualTo(usual.put(key, value));
            }
        }

        assertThat(List.copyOf(map.entrySet())).isNotEmpty().isEqualTo(List.copyOf(usual.entrySet()));
    }

    @Test
    void aCacheNeverComparesItsKeys() {
        IdentityCache<Named, Integer> cache = new IdentityCache<>();
        List<Named> keys =
                IntStream.range(0, 100).mapToObj(number -> key(number, false)).toList();
        IntStream.range(0, 100).forEach(number -> cache.get(keys.get(number), any -> number));

        assertThat(cache.get(keys.get(42), any -> -1)).isEqualTo(42);
        assertThat(cache.get(key(42, false), any -> -1)).isEqualTo(-1);
        assertThat(comparisons).isZero();
    }

    /** {@code Aa} and {@code BB} have one hash code. The order of the labels makes no difference to the key. */
    private Named key(int number, boolean reversed) {
        String name = Integer.toBinaryString(number | 4096).replace("0", "Aa").replace("1", "BB");
        return new Named(
                new Counter(),
                List.of("SH2", name),
                new LinkedHashSet<>(reversed ? List.of("b", "a") : List.of("a", "b")));
    }
}
