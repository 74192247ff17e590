package bio.lode.app.store.archive;

import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.deltas.Damage;
import bio.lode.app.store.deltas.Footprint;
import bio.lode.app.store.deltas.ReplayCost;
import bio.lode.app.store.history.AllowedNames;
import bio.lode.app.store.history.CommitKey;
import bio.lode.app.store.history.CommitRow;
import bio.lode.app.store.history.SnapshotRow;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Proves that every delta of an archive fits its first parent, and has each head inspected. One hierarchy walks the tree of first parents, and
 * backs out of each finished line by inverse deltas, so no delta is applied more than once each way.
 */
final class ArchiveReplay {
    private record Visit(CommitRow commit, ReplayCost costOfParent) {}

    private final ArchiveReader.Contents contents;
    private final Spool spool;
    private final Function<Hierarchy, List<String>> inspection;
    private final Hierarchy hierarchy = Footprint.guardedHierarchy();
    private final Deque<String> applied = new ArrayDeque<>();

    ArchiveReplay(ArchiveReader.Contents contents, Spool spool, Function<Hierarchy, List<String>> inspection) {
        this.inspection = inspection;
        this.contents = contents;
        this.spool = spool;
    }

    /** Returns snapshots of the heads that would be slow to open without one. */
    List<SnapshotRow> run() {
        Map<String, List<CommitRow>> children = new HashMap<>();
        for (CommitRow commit : contents.commits().values()) {
            if (commit.firstParent() != null) {
                children.computeIfAbsent(commit.firstParent(), id -> new ArrayList<>())
                        .add(commit);
            }
        }
        Map<String, String> branchAt = new HashMap<>();
        contents.heads().forEach((branch, head) -> branchAt.put(head, branch));
        branchAt.put(contents.heads().get(AllowedNames.MAIN), AllowedNames.MAIN);

        List<SnapshotRow> snapshots = new ArrayList<>();
        Deque<Visit> pending = new ArrayDeque<>();
        pending.push(new Visit(contents.commits().values().iterator().next(), ReplayCost.NONE));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            CommitKey key = visit.commit().key();
            ReplayCost cost = visit.costOfParent().after(goTo(visit.commit()));
            String branch = branchAt.get(key.commitId());
            if (branch != null) {
                inspect(branch);
            }
            if (branch != null && cost.callsForSnapshot()) {
                SnapshotRow.of(key, branch, hierarchy.snapshot()).ifPresent(snapshots::add);
                cost = cost.afterSnapshot();
            }
            for (CommitRow child : children.getOrDefault(key.commitId(), List.of())) {
                pending.push(new Visit(child, cost));
            }
        }
        return snapshots;
    }

    private void inspect(String branch) {
        List<String> faults = inspection.apply(hierarchy);
        if (!faults.isEmpty()) {
            throw Archive.unsound(branch, faults);
        }
    }

    private Delta goTo(CommitRow commit) {
        while (!Objects.equals(applied.peek(), commit.firstParent())) {
            apply(applied.pop(), Delta::inverse);
        }
        applied.push(commit.id());
        return apply(commit.id(), UnaryOperator.identity());
    }

    private Delta apply(String commitId, UnaryOperator<Delta> direction) {
        try {
            Delta delta = direction.apply(Blobs.unpack(spool.get(commitId)));
            Blobs.apply(delta, hierarchy, "its parent");
            return delta;
        } catch (Damage damage) {
            throw Archive.damaged(commitId, damage);
        }
    }
}
