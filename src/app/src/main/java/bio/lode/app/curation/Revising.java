package bio.lode.app.curation;

import bio.lode.app.Refusal;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Versions;
import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.history.Dependency;
import bio.lode.corpus.history.MergeOutcome;
import bio.lode.engine.hierarchy.Delta;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Undo, rollback and merge. History only grows: each adds one commit, or changes nothing. */
@Singleton
public final class Revising {
    private final Store store;
    private final Corpora corpora;
    private final Past past;

    Revising(Store store, Corpora corpora, Past past) {
        this.store = store;
        this.corpora = corpora;
        this.past = past;
    }

    /** Takes back one commit and keeps later work. The result lists the later commits that stand in the way. */
    public Changed<List<Dependency<CommitInfo>>> undo(CommitRequest request, CommitInfo commit) {
        return corpora.commit(request, (workspace, corpus) -> undo(workspace, corpus, commit));
    }

    public Changed<List<Dependency<CommitInfo>>> undo(
            Workspace workspace, CommitInfo commit, String author, @Nullable String message) {
        return workspace.commit(author, message, corpus -> undo(workspace, corpus, commit));
    }

    private Attempt<List<Dependency<CommitInfo>>> undo(Workspace workspace, Corpus corpus, CommitInfo commit) {
        String name = workspace.name;
        Delta delta = store.delta(name, commit.id());
        if (!store.descendsFrom(name, workspace.head(), commit.id())) {
            throw new Refusal("the commit %s is not on the branch %s".formatted(commit.shortId(), workspace.branch));
        }
        List<Dependency<CommitInfo>> dependencies =
                Versions.undo(corpus, delta, () -> after(workspace, commit), later -> store.delta(name, later.id()));
        return Attempt.kept(dependencies, "Undo %s: %s".formatted(commit.shortId(), commit.headline()));
    }

    private List<CommitInfo> after(Workspace workspace, CommitInfo commit) {
        Set<CommitInfo> before = Set.copyOf(store.ancestry(workspace.name, commit.id()));
        return store.ancestry(workspace.name, workspace.head()).stream()
                .filter(later -> !before.contains(later))
                .toList();
    }

    /** Makes the corpus exactly what it was after a commit, ids included. Refused if the head is not the one seen. */
    public Changed<CommitInfo> rollback(CommitRequest request, CommitInfo commit) {
        String seen =
                Objects.requireNonNullElseGet(request.seen(), () -> store.head(request.corpus(), request.branch()));
        return corpora.commit(request, (workspace, corpus) -> {
            if (!workspace.head().equals(seen)) {
                throw new Refusal(
                        Refusal.Kind.CONFLICT,
                        "someone has just changed the corpus, and a rollback would take their work back too. Look at the log, and try again");
            }
            workspace.hierarchy().apply(past.path(request.corpus(), seen, commit.id()));
            return Attempt.kept(commit, "Roll back to %s: %s".formatted(commit.shortId(), commit.headline()));
        });
    }

    /**
     * Merges a commit into the request's branch. There is no commit if it is part of the branch already.
     *
     * @param name what the user calls the commit
     */
    public Changed<MergeOutcome> merge(
            CommitRequest request,
            CommitInfo other,
            String name,
            Function<Conflict, Conflict.@Nullable Side> settlement) {
        return merge(request, other, name, settlement, List.of());
    }

    /** The same, but refused unless the conflicts with these ids arise: a mistyped id must not leave one to a default. */
    public Changed<MergeOutcome> merge(
            CommitRequest request,
            CommitInfo other,
            String name,
            Function<Conflict, Conflict.@Nullable Side> settlement,
            List<String> expected) {
        Corpus theirs = corpora.openAt(request.corpus(), other);
        return corpora.commit(request.atLength(), (workspace, ours) -> {
            List<CommitInfo> bases = store.mergeBases(request.corpus(), workspace.head(), other.id());
            if (bases.contains(other)) {
                return Attempt.discarded(new MergeOutcome.Merged(List.of()));
            }
            Set<String> unseen = new TreeSet<>(expected);
            MergeOutcome outcome = Versions.merge(ours, theirs, commonBase(request.corpus(), bases), conflict -> {
                unseen.remove(conflict.id());
                return settlement.apply(conflict);
            });
            if (outcome instanceof MergeOutcome.Merged && !unseen.isEmpty()) {
                throw new Refusal(
                        "this merge has no conflict %s, so nothing was changed. Merge without settling any to list them"
                                .formatted(String.join(", ", unseen)));
            }
            return outcome instanceof MergeOutcome.Merged
                    ? new Attempt<>(outcome, "Merge " + name + " into " + request.branch(), other.id())
                    : Attempt.discarded(outcome);
        });
    }

    /** After criss-cross merges both sides know all of several bases, so those are merged into one first, as git does. */
    private Corpus commonBase(String corpus, List<CommitInfo> bases) {
        Corpus base = corpora.openAt(corpus, bases.get(0));
        for (CommitInfo other : bases.subList(1, bases.size())) {
            Corpus earlier =
                    commonBase(corpus, store.mergeBases(corpus, bases.get(0).id(), other.id()));
            Versions.merge(base, corpora.openAt(corpus, other), earlier, conflict -> Conflict.Side.OURS);
        }
        return base;
    }
}
