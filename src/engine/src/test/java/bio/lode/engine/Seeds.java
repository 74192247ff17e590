package bio.lode.engine;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Runs a property on fixed seeds, and names the seed on which it fails. */
public final class Seeds {
    private Seeds() {}

    public static void forEach(int count, Consumer<Random> property) {
        for (int seed = 0; seed < count; seed++) {
            // Neighbouring seeds give nearly the same first draw, so they are spread out.
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            try {
                property.accept(random);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
        }
    }

    public static <T> T pick(Random random, Collection<T> choices) {
        return List.copyOf(choices).get(random.nextInt(choices.size()));
    }

    /** Keeps each choice with the given probability. */
    public static <T> List<T> some(Random random, Collection<T> choices, double probability) {
        return choices.stream().filter(any -> random.nextDouble() < probability).toList();
    }
}
