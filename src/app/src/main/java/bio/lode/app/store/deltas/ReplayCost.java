package bio.lode.app.store.deltas;

import bio.lode.engine.hierarchy.Delta;

/**
 * Decides when a snapshot pays. Replaying a history that only adds is no slower than reading a snapshot of its result,
 * so a large import causes none; many small commits do, and so do changes that later ones take back.
 *
 * @param size the number of changes in a snapshot of the present state, the attributes of links aside
 * @param work what opening that state costs now, in changes
 */
public record ReplayCost(long size, long work) {
    public static final ReplayCost NONE = new ReplayCost(0, 0);

    private static final int WORK_OF_FETCHING_A_COMMIT = 500;
    private static final int TOLERATED_WASTE = 50_000;

    public ReplayCost after(Delta delta) {
        return new ReplayCost(size + delta.growth(), work + delta.changes().size() + WORK_OF_FETCHING_A_COMMIT);
    }

    public ReplayCost afterSnapshot() {
        return new ReplayCost(size, size);
    }

    public boolean callsForSnapshot() {
        return work - size >= Math.max(TOLERATED_WASTE, size / 10);
    }
}
