package bio.lode.engine.internal;

import java.util.ArrayList;
import java.util.List;

/** The sizes in which a delta's changes are packed. */
public final class Portions {
    public static final int USUAL_SIZE = 1 << 14;
    public static final int LARGEST_SIZE = 2 * USUAL_SIZE - 1;

    private Portions() {}

    /** Cuts the changes into runs of the usual size, of which the last takes the remainder too. */
    public static <T> List<List<T>> of(List<T> changes) {
        List<List<T>> portions = new ArrayList<>();
        int from = 0;
        while (from < changes.size()) {
            int to = changes.size() - from <= LARGEST_SIZE ? changes.size() : from + USUAL_SIZE;
            portions.add(changes.subList(from, to));
            from = to;
        }
        return portions;
    }
}
