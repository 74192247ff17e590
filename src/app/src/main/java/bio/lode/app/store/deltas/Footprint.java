package bio.lode.app.store.deltas;

import bio.lode.app.Memory;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.storage.DeltaCodec;
import java.util.List;

/** Estimates the memory that a hierarchy takes, and keeps hierarchies from growing beyond what there is. */
public final class Footprint {
    /** As measured on a large corpus with little evidence. */
    private static final int BYTES_OF_AN_ELEMENT = 55;

    /** Lower, so that nothing which would fit is refused on an estimate. */
    private static final int LEAST_BYTES_OF_AN_ELEMENT = 45;

    private static final int SEGMENTS_BETWEEN_CHECKS = 16;

    private Footprint() {}

    /** In bytes, of as many elements as {@link Delta#growth()} counts. */
    public static long of(long elements) {
        return elements * BYTES_OF_AN_ELEMENT;
    }

    /** An empty one, in which a long operation is refused and taken back when memory runs short. */
    public static Hierarchy guardedHierarchy() {
        return DeltaCodec.packingHierarchy(Memory::check);
    }

    /** Applies a stored delta, or changes nothing. One that is plainly too large is refused before it is unpacked. */
    static void apply(Delta delta, Hierarchy hierarchy) {
        List<Delta.Segment> segments = delta.segments();
        if (segments.size() <= 1) {
            hierarchy.apply(delta);
            return;
        }
        Memory.require(Math.max(0, delta.growth()) * LEAST_BYTES_OF_AN_ELEMENT);
        hierarchy.atomically(() -> {
            for (int from = 0; from < segments.size(); from += SEGMENTS_BETWEEN_CHECKS) {
                Memory.check();
                hierarchy.apply(
                        Delta.of(segments.subList(from, Math.min(segments.size(), from + SEGMENTS_BETWEEN_CHECKS))));
            }
        });
    }
}
