package bio.lode.app.store;

import bio.lode.app.store.deltas.ReplayCost;
import bio.lode.engine.hierarchy.Delta;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a hierarchy in memory stands in the history of its corpus.
 *
 * @param head null before the first commit
 * @param badSnapshots the commits whose snapshots were passed over on the way here; the next commit drops them
 */
record Position(String corpusId, @Nullable String head, ReplayCost cost, List<String> badSnapshots) {

    static Position start(String corpusId) {
        return new Position(corpusId, null, ReplayCost.NONE, List.of());
    }

    Position after(String commitId, Delta delta) {
        return new Position(corpusId, commitId, cost.after(delta), badSnapshots);
    }

    Position afterSnapshot() {
        return new Position(corpusId, head, cost.afterSnapshot(), badSnapshots);
    }

    Position withoutBadSnapshots() {
        return new Position(corpusId, head, cost, List.of());
    }
}
