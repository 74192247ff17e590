package bio.lode.app.store.history;

import bio.lode.app.store.deltas.Damage;
import bio.lode.app.store.deltas.Footprint;
import java.util.ArrayList;
import java.util.List;

/** Checks all that is stored for one corpus, reachable from a head or not. Lives within one transaction. */
public final class HistoryAudit {
    private final String corpusId;
    private final List<String> faults = new ArrayList<>();

    private HistoryAudit(String corpusId) {
        this.corpusId = corpusId;
    }

    public static List<String> faults(History history) {
        HistoryAudit audit = new HistoryAudit(history.corpusId());
        audit.checkCommits();
        audit.checkHeads();
        audit.checkSnapshots();
        return audit.faults;
    }

    private void checkCommits() {
        for (CommitRow commit : CommitRow.ofCorpus(corpusId)) {
            String name = "commit " + commit.id();
            try {
                commit.verify();
                commit.delta();
            } catch (Damage damage) {
                faults.add(name + " " + damage.getMessage());
            }
            commit.info().parents().forEach(parent -> checkLink(name, parent));
        }
    }

    private void checkHeads() {
        List<BranchRow> branches = BranchRow.ofCorpus(corpusId);
        if (branches.isEmpty()) {
            faults.add("the corpus has no branch");
        }
        branches.forEach(branch -> checkLink("branch '" + branch.key.name() + "'", branch.head));
    }

    private void checkSnapshots() {
        for (String commitId : SnapshotRow.commitIds(corpusId)) {
            checkLink("a snapshot", commitId);
            // A writer may have replaced it meanwhile.
            SnapshotRow snapshot = SnapshotRow.findById(new CommitKey(corpusId, commitId));
            try {
                if (snapshot != null) {
                    snapshot.restore(Footprint.guardedHierarchy());
                }
            } catch (Damage damage) {
                faults.add("the snapshot at commit " + commitId + " " + damage.getMessage());
            }
        }
    }

    private void checkLink(String source, String commitId) {
        if (!CommitRow.exists(new CommitKey(corpusId, commitId))) {
            faults.add(source + " refers to commit " + commitId + ", which is missing");
        }
    }
}
