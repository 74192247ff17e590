package bio.lode.corpus.internal.index;

import static java.util.Comparator.comparing;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Chosen lines as a list in the order of their sentences. Its size is known at once; it is ordered as far as it is read. */
final class ChosenLines<T> extends AbstractList<T> implements RandomAccess {
    static final Comparator<IndexedNugget> BY_SENTENCE =
            comparing(IndexedNugget::sentence).thenComparing(IndexedNugget::id);

    /** Sorting one line costs about as much as passing over this many. */
    private static final int COST_OF_SORTING = 500;

    private final Lines lines;
    private final BitSet chosen;
    private final IntFunction<T> item;
    private final int size;
    private final boolean holdsEveryNugget;
    private int[] ordered = {};
    private int found;
    private int nextRun;

    /**
     * The index as it was when the selection was made.
     *
     * @param nuggets by line; later lines are only ever added
     * @param order of the nuggets' first lines
     * @param later the lines that are not their nugget's first
     */
    record Lines(List<IndexedNugget> nuggets, Order order, BitSet later) {}

    ChosenLines(Lines lines, BitSet chosen, IntFunction<T> item) {
        this.lines = lines;
        this.chosen = chosen;
        this.item = item;
        this.size = chosen.cardinality();
        this.holdsEveryNugget = size == lines.order().size() && !chosen.intersects(lines.later());
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public synchronized T get(int index) {
        Objects.checkIndex(index, size);
        if (holdsEveryNugget) {
            return item.apply(lines.order().get(index));
        }
        if (found == 0 && size < lines.nuggets().size() / COST_OF_SORTING) {
            ordered = chosen.stream()
                    .boxed()
                    .sorted(comparing(lines.nuggets()::get, BY_SENTENCE))
                    .mapToInt(Integer::intValue)
                    .toArray();
            found = size;
        }
        while (found <= index) {
            pickFrom(lines.order().runs().get(nextRun++));
        }
        return item.apply(ordered[index]);
    }

    private void pickFrom(int[] run) {
        for (int line : run) {
            do {
                if (chosen.get(line)) {
                    if (found == ordered.length) {
                        ordered = Arrays.copyOf(ordered, Math.min(size, 2 * found + run.length));
                    }
                    ordered[found++] = line;
                }
            } while (lines.later().get(++line));
        }
    }
}
