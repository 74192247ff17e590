package bio.lode.app.store;

import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.List;

/** Checks all that is stored for one corpus, reachable from a head or not. Lives within one transaction. */
final class Audit {
    private final String corpusId;
    private final List<String> faults = new ArrayList<>();

    private Audit(String corpusId) {
        this.corpusId = corpusId;
    }

    static List<String> faults(CorpusRow corpus) {
        Audit audit = new Audit(corpus.id);
        audit.checkCommits();
        audit.checkHeads();
        audit.checkSnapshots();
        return audit.faults;
    }

    private void checkCommits() {
        for (CommitRow commit :
                CommitRow.<CommitRow>list("key.corpusId = ?1 order by epochMillis, key.commitId", corpusId)) {
            String name = "commit " + commit.key.commitId();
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
        for (SnapshotRow snapshot : SnapshotRow.<SnapshotRow>list("key.corpusId = ?1 order by branch", corpusId)) {
            checkLink("a snapshot", snapshot.key.commitId());
            try {
                snapshot.restore(new Hierarchy());
            } catch (Damage damage) {
                faults.add("the snapshot at commit " + snapshot.key.commitId() + " " + damage.getMessage());
            }
        }
    }

    private void checkLink(String source, String commitId) {
        if (CommitRow.findByIdOptional(new CommitKey(corpusId, commitId)).isEmpty()) {
            faults.add(source + " refers to commit " + commitId + ", which is missing");
        }
    }
}
