package bio.lode.engine.hierarchy;

import bio.lode.engine.attribute.Attributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an operation did to a hierarchy, side effects and propagation included, so that it can be undone.
 * Immutable. A large delta lies in segments, which may be packed: going through it then unpacks one after another.
 */
public final class Delta {
    private final List<Segment> segments;
    private final List<Change> changes;

    /** Consecutive changes, in whatever form. */
    public interface Segment {
        /** May have to unpack them each time. */
        List<Change> changes();

        int size();

        /** As {@link Delta#growth()}. */
        default int growth() {
            return changes().stream().mapToInt(Delta::growthBy).sum();
        }
    }

    static Segment listing(List<Change> changes) {
        return new Listed(List.copyOf(changes));
    }

    private record Listed(List<Change> changes) implements Segment {
        @Override
        public int size() {
            return changes.size();
        }
    }

    private record Inverted(Segment original) implements Segment {
        @Override
        public List<Change> changes() {
            List<Change> done = original.changes();
            List<Change> undone = new ArrayList<>(done.size());
            for (int i = done.size() - 1; i >= 0; i--) {
                undone.add(done.get(i).inverse());
            }
            return undone;
        }

        @Override
        public int size() {
            return original.size();
        }

        @Override
        public int growth() {
            return -original.growth();
        }
    }

    public Delta(List<Change> changes) {
        this.changes = List.copyOf(changes);
        this.segments = List.of(new Listed(this.changes));
    }

    private Delta(List<Segment> segments, List<Change> changes) {
        this.segments = segments;
        this.changes = changes;
    }

    public static Delta of(List<Segment> segments) {
        List<Segment> own = List.copyOf(segments);
        return new Delta(own, new SegmentedChanges(own));
    }

    /** One after another. What is packed stays so. */
    public static Delta inSequence(List<Delta> deltas) {
        return of(deltas.stream().flatMap(delta -> delta.segments.stream()).toList());
    }

    /** Cheapest to go through in order. */
    public List<Change> changes() {
        return changes;
    }

    public List<Segment> segments() {
        return segments;
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** The graphs, nodes, edges, typings, relations and pairs that it adds, less those that it removes. */
    public long growth() {
        return segments.stream().mapToLong(Segment::growth).sum();
    }

    /** The delta that leads from this one's result back to its start, with the same ids. */
    public Delta inverse() {
        List<Segment> undone = new ArrayList<>(segments);
        Collections.reverse(undone);
        undone.replaceAll(Inverted::new);
        return undone.size() == 1 ? new Delta(undone.get(0).changes()) : of(undone);
    }

    private static int growthBy(Change change) {
        if (change instanceof Change.OfNode node) {
            return growthBy(node.removed(), node.added());
        }
        if (change instanceof Change.OfEdge edge) {
            return growthBy(edge.removed(), edge.added());
        }
        if (change instanceof Change.OfPair pair) {
            return pair.added() ? 1 : -1;
        }
        if (change instanceof Change.OfLink link) {
            return link.added() ? 1 : -1;
        }
        return change instanceof Change.OfGraph graph ? growthBy(graph.removed(), graph.added()) : 0;
    }

    private static int growthBy(@Nullable Attributes removed, @Nullable Attributes added) {
        return (removed == null ? 1 : 0) - (added == null ? 1 : 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Delta that && changes.equals(that.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    @Override
    public String toString() {
        return changes.toString();
    }
}
