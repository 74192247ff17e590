package bio.lode.app.store;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a snapshot pays. Replaying a history that only adds is no slower than reading a snapshot of its result,
 * so a large import causes none; many small commits do, and so do changes that later ones take back.
 *
 * @param size the number of changes in a snapshot of the present state, the attributes of links aside
 * @param work what opening that state costs now, in changes
 */
record ReplayCost(long size, long work) {
    static final ReplayCost NONE = new ReplayCost(0, 0);

    private static final int WORK_OF_FETCHING_A_COMMIT = 500;
    private static final int TOLERATED_WASTE = 50_000;

    ReplayCost after(Delta delta) {
        long newSize = size;
        for (Change change : delta.changes()) {
            newSize += growth(change);
        }
        return new ReplayCost(newSize, work + delta.changes().size() + WORK_OF_FETCHING_A_COMMIT);
    }

    ReplayCost afterSnapshot() {
        return new ReplayCost(size, size);
    }

    boolean callsForSnapshot() {
        return work - size >= Math.max(TOLERATED_WASTE, size / 4);
    }

    private static int growth(Change change) {
        if (change instanceof Change.OfNode node) {
            return growth(node.removed(), node.added());
        }
        if (change instanceof Change.OfEdge edge) {
            return growth(edge.removed(), edge.added());
        }
        if (change instanceof Change.OfPair pair) {
            return pair.added() ? 1 : -1;
        }
        if (change instanceof Change.OfLink link) {
            return link.added() ? 1 : -1;
        }
        return change instanceof Change.OfGraph graph ? growth(graph.removed(), graph.added()) : 0;
    }

    private static int growth(@Nullable Attributes removed, @Nullable Attributes added) {
        return (removed == null ? 1 : 0) - (added == null ? 1 : 0);
    }
}
