package bio.lode.engine.hierarchy;

import bio.lode.engine.hierarchy.Delta.Segment;
import bio.lode.engine.internal.Portions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Changes in the order in which they were made: the older ones in segments, the newest as they are. */
final class ChangeLog {
    private final Function<List<Change>, Segment> packing;
    private final List<Segment> segments = new ArrayList<>();
    private int inSegments;
    private List<Change> newest = new ArrayList<>();

    ChangeLog(Function<List<Change>, Segment> packing) {
        this.packing = packing;
    }

    int size() {
        return inSegments + newest.size();
    }

    void add(Change change) {
        newest.add(change);
    }

    void packIfDue() {
        if (newest.size() >= Portions.USUAL_SIZE) {
            // All are made before any is kept, so that a failure loses no change.
            Portions.of(newest).stream().map(packing).toList().forEach(this::close);
        }
    }

    /** Keeps the segment in place of the newest changes, which are its own. */
    void replaceBy(Segment segment) {
        if (newest.size() > segment.size()) {
            Segment earlier = Delta.listing(newest.subList(0, newest.size() - segment.size()));
            close(earlier);
        }
        close(segment);
    }

    private void close(Segment segment) {
        segments.add(segment);
        inSegments += segment.size();
        newest = new ArrayList<>();
    }

    Delta since(int start) {
        if (start >= inSegments) {
            return new Delta(newest.subList(start - inSegments, newest.size()));
        }
        int first = segments.size();
        int from = inSegments;
        while (from > start) {
            from -= segments.get(--first).size();
        }
        List<Segment> found = new ArrayList<>(segments.subList(first, segments.size()));
        if (from < start) {
            List<Change> whole = found.get(0).changes();
            found.set(0, Delta.listing(whole.subList(start - from, whole.size())));
        }
        found.add(Delta.listing(newest));
        return Delta.of(found);
    }

    Change removeLast() {
        while (newest.isEmpty()) {
            newest = new ArrayList<>(segments.get(segments.size() - 1).changes());
            inSegments -= segments.remove(segments.size() - 1).size();
        }
        return newest.remove(newest.size() - 1);
    }

    void clear() {
        segments.clear();
        inSegments = 0;
        newest = new ArrayList<>();
    }
}
