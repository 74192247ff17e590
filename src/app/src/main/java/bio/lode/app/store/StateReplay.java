package bio.lode.app.store;

import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.deltas.Damage;
import bio.lode.app.store.deltas.Footprint;
import bio.lode.app.store.deltas.ReplayCost;
import bio.lode.app.store.history.CommitRow;
import bio.lode.app.store.history.History;
import bio.lode.app.store.history.SnapshotRow;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Builds states from snapshots and deltas. Lives within one transaction. */
final class StateReplay {
    private final History history;

    StateReplay(History history) {
        this.history = history;
    }

    Checkout checkOut(String branch) {
        Hierarchy hierarchy = Footprint.guardedHierarchy();
        return new Checkout(history.corpusName(), branch, hierarchy, build(history.head(branch), hierarchy));
    }

    /** Follows first parents back to a good snapshot or to the start, and replays into an empty hierarchy. */
    Position build(String commitId, Hierarchy hierarchy) {
        Set<String> snapshots = SnapshotRow.commitIds(history.corpusId());
        List<String> bad = new ArrayList<>();
        Deque<CommitRow> toReplay = new ArrayDeque<>();
        ReplayCost cost = ReplayCost.NONE;
        String id = commitId;
        while (id != null) {
            CommitRow commit = history.commit(id);
            SnapshotRow snapshot = snapshots.contains(id) ? SnapshotRow.findById(commit.key()) : null;
            if (snapshot != null) {
                try {
                    cost = snapshot.restore(hierarchy);
                    break;
                } catch (Damage passedOver) {
                    bad.add(id); // The commits hold the same knowledge.
                }
            }
            toReplay.push(commit);
            id = commit.firstParent();
        }
        Position position = new Position(history.corpusId(), id, cost, bad);
        for (CommitRow commit : toReplay) {
            position = replay(commit, history.delta(commit), position, hierarchy);
        }
        return position;
    }

    /** Goes commit by commit, so that after a failure the checkout still is at the head that it names. */
    boolean catchUp(Checkout checkout, Consumer<Delta> applied) {
        String head = history.head(checkout.branch);
        Optional<Deque<CommitRow>> lacking = Optional.ofNullable(checkout.head())
                .filter(own -> checkout.position().corpusId().equals(history.corpusId()))
                .flatMap(own -> between(own, head));
        if (lacking.isEmpty()) {
            rebuild(checkout, head);
            return false;
        }
        Set<String> snapshots = lacking.get().isEmpty() ? Set.of() : SnapshotRow.commitIds(history.corpusId());
        for (CommitRow commit : lacking.get()) {
            Delta delta = history.delta(commit);
            Position next = replay(commit, delta, checkout.position(), checkout.hierarchy());
            checkout.moveTo(snapshots.contains(commit.id()) ? next.afterSnapshot() : next);
            applied.accept(delta);
        }
        return true;
    }

    /** Oldest first; empty if first parents do not lead from the newer commit to the older. */
    private Optional<Deque<CommitRow>> between(String older, String newer) {
        Deque<CommitRow> commits = new ArrayDeque<>();
        for (String id = newer; !older.equals(id); id = commits.element().firstParent()) {
            if (id == null) {
                return Optional.empty();
            }
            commits.push(history.commit(id));
        }
        return Optional.of(commits);
    }

    /** The name is now another corpus's, or the branch was deleted and made again elsewhere. */
    private void rebuild(Checkout checkout, String head) {
        Hierarchy hierarchy = checkout.hierarchy();
        hierarchy.atomically(() -> {
            hierarchy.apply(hierarchy.snapshot().inverse());
            checkout.moveTo(build(head, hierarchy));
        });
    }

    private Position replay(CommitRow commit, Delta delta, Position position, Hierarchy hierarchy) {
        try {
            Blobs.apply(delta, hierarchy, "its parent");
        } catch (Damage damage) {
            throw damage.refusal(history.corpusName(), commit.id());
        }
        return position.after(commit.id(), delta);
    }
}
