package bio.lode.app.store;

import bio.lode.app.Refusal;
import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.deltas.ReplayCost;
import bio.lode.app.store.history.BranchRow;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.store.history.CommitKey;
import bio.lode.app.store.history.CommitRow;
import bio.lode.app.store.history.CorpusRow;
import bio.lode.app.store.history.SnapshotRow;
import bio.lode.engine.hierarchy.Delta;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A commit that is packed and ready, so that its transaction is short. */
final class PendingCommit {
    private final Checkout checkout;
    private final CommitRow commit;
    private final byte[] blob;
    private final Position next;
    private final Optional<SnapshotRow> snapshot;

    PendingCommit(Checkout checkout, List<String> parents, Delta delta, String author, Instant time, String message) {
        this.checkout = checkout;
        blob = Blobs.pack(delta);
        if (blob.length > Blobs.MOST_BYTES) {
            throw new Refusal("the change takes more than 500 MB, which one commit cannot hold. Make it in parts");
        }
        commit = CommitRow.of(checkout.position().corpusId(), parents, author, time, message, blob);
        Position reached = checkout.position().after(commit.id(), delta).withoutBadSnapshots();
        boolean due = reached.cost().callsForSnapshot();
        snapshot = due ? SnapshotRow.of(commit.key(), checkout.branch, state(checkout, reached)) : Optional.empty();
        next = due ? reached.afterSnapshot() : reached;
    }

    /** Within a transaction. False, with nothing written, if the head is no longer the checkout's. */
    boolean write() {
        if (!moveHead()) {
            return false;
        }
        // Another branch may have made the very same commit.
        if (commit.insert(blob)) {
            snapshot.ifPresent(SnapshotRow::insert);
        }
        checkout.position().badSnapshots().forEach(id -> SnapshotRow.drop(new CommitKey(next.corpusId(), id)));
        return true;
    }

    /** Within a transaction. */
    boolean isStored() {
        return CommitRow.exists(commit.key());
    }

    /** Moves the checkout on, once the transaction is known to have been committed. */
    CommitInfo acknowledge() {
        checkout.moveTo(next);
        return commit.info();
    }

    private static Delta state(Checkout checkout, Position reached) {
        Delta state = checkout.hierarchy().snapshot();
        if (ReplayCost.NONE.after(state).size() != reached.cost().size()) {
            throw new IllegalArgumentException("the delta is not what has been done to the checkout's hierarchy");
        }
        return state;
    }

    private boolean moveHead() {
        BranchRow.Key branch = new BranchRow.Key(next.corpusId(), checkout.branch);
        String head = checkout.head();
        return head != null
                ? BranchRow.move(branch, head, commit.id())
                : CorpusRow.claim(next.corpusId(), checkout.corpus) && BranchRow.claim(branch, commit.id());
    }
}
