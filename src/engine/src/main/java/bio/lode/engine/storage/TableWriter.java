package bio.lode.engine.storage;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Spells a thing out the first time, after a zero, and refers to it from then on. An odd reference counts back from
 * the newest entry and an even one forward from the oldest, so that both the things of one small graph and those that
 * all graphs use give the same bytes each time, which compress well.
 */
final class TableWriter<T> {
    private static final int RECENT = 64;

    interface Spelling<T> {
        void write(T thing) throws IOException;
    }

    private final BlockOutput out;
    private final Spelling<T> spelling;
    private final Map<T, Integer> indexes = new HashMap<>();

    TableWriter(BlockOutput out, Spelling<T> spelling) {
        this.out = out;
        this.spelling = spelling;
    }

    void write(T thing) throws IOException {
        Integer index = indexes.get(thing);
        if (index == null) {
            out.number(0);
            spelling.write(thing);
            indexes.put(thing, indexes.size());
        } else {
            int age = indexes.size() - 1 - index;
            out.number(age < RECENT ? 2L * age + 1 : 2L * index + 2);
        }
    }
}
