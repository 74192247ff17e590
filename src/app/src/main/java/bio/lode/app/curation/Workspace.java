package bio.lode.app.curation;

import static java.util.Objects.requireNonNull;

import bio.lode.app.Refusal;
import bio.lode.app.store.Checkout;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Versions;
import bio.lode.corpus.history.Difference;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One branch of a corpus in memory, on which commit after commit can be made. Any number of threads may read it at
 * once; whatever changes it, even for a moment, has it alone.
 */
public final class Workspace {
    /** Each lost race means that another writer has finished, so this many are only lost in a crowd. */
    private static final int MOST_ATTEMPTS = 100;

    private static final ThreadLocal<@Nullable Workspace> HELD = new ThreadLocal<>();

    final String name;
    final String branch;
    private final Store store;
    private final Checkout checkout;
    private final Turn turn;
    private final WorkspaceLock lock;

    /** The {@link System#nanoTime()} before which all commits have been applied. */
    private long currentSince = System.nanoTime();

    private @Nullable Corpus corpus;
    private Derived.Values derived = new Derived.Values();
    private final AtomicReference<@Nullable CorpusIndex> index = new AtomicReference<>();

    Workspace(Store store, Checkout checkout, Turn turn, String name, String branch) {
        this.store = store;
        this.checkout = checkout;
        this.turn = turn;
        this.lock = new WorkspaceLock(turn.patience());
        this.name = name;
        this.branch = branch;
        this.corpus = isStored() ? Corpus.in(checkout.hierarchy()) : null;
    }

    /** The one that this thread is in the middle of reading or changing. */
    static Optional<Workspace> held() {
        return Optional.ofNullable(HELD.get());
    }

    /** Only for the work of a {@link #commit}. */
    Hierarchy hierarchy() {
        return checkout.hierarchy();
    }

    String head() {
        return requireNonNull(checkout.head());
    }

    boolean isStored() {
        return checkout.head() != null;
    }

    /** About how much memory it takes. */
    long bytes() {
        return checkout.bytes();
    }

    boolean isInLengthyChange() {
        return lock.isInLengthyChange();
    }

    /** Whether it is being changed, or this thread is reading it. */
    boolean isBusy() {
        return lock.isBusy();
    }

    /** Whether a change has failed in a way that may have left some of it behind. It is then never used again. */
    boolean isSpoilt() {
        return lock.isSpoilt();
    }

    /** Applies others' commits. A thread that is in the middle of reading or changing keeps the version that it has. */
    void catchUp() {
        long asked = System.nanoTime();
        if (!lock.isHeld() && isStored() && !store.isCurrent(checkout)) {
            alone(() -> {
                // Of all the readers who notice a commit, the first applies it.
                if (currentSince - asked <= 0) {
                    applyLackingCommits();
                }
                return this;
            });
        }
    }

    <T> AtHead<T> read(Function<Corpus, T> question) {
        return lock.shared(() -> asHeld(() -> new AtHead<>(question.apply(corpus()), head())));
    }

    /** What is derived in the middle of a change belongs to no head, and is not kept. */
    <T> AtHead<T> derived(Derived<T> key) {
        return read(open -> (lock.isHeldAlone() ? new Derived.Values() : derived).get(key, open));
    }

    /** The index knows only what is committed, so in the middle of a change it is one of its own. */
    <T> AtHead<T> indexed(Function<CorpusIndex, T> question) {
        return read(open -> question.apply(
                lock.isHeldAlone()
                        ? new CorpusIndex(open)
                        : requireNonNull(index.updateAndGet(kept -> kept == null ? new CorpusIndex(open) : kept))));
    }

    /** Does the work and takes it back. */
    <T> AtHead<T> trial(Function<Corpus, T> work) {
        return alone(() -> {
            List<T> result = new ArrayList<>(1);
            Delta done = hierarchy().atomically(() -> result.add(work.apply(corpus())));
            hierarchy().apply(done.inverse());
            return new AtHead<>(result.get(0), head());
        });
    }

    /** Lends the hierarchy as it was after a recent commit of this branch, and takes back what is done to it. */
    <T> Optional<AtHead<T>> tryAt(String commit, Function<Hierarchy, T> work) {
        if (lock.isHeld()) {
            return Optional.empty();
        }
        String from = head();
        return WayBack.between(store, name, from, commit)
                .flatMap(back -> alone(() -> !head().equals(from)
                        ? Optional.empty()
                        : Optional.of(trial(open -> {
                            back.forEach(hierarchy()::apply);
                            return work.apply(hierarchy());
                        }))));
    }

    /**
     * Does the work and stores what it changed as one commit. If a writer without the turn comes first, the work is
     * taken back and done again on top of theirs.
     *
     * @param message null for the usual one
     */
    public <T> Changed<T> commit(String author, @Nullable String message, Function<Corpus, Attempt<T>> work) {
        if (lock.isHeld()) {
            throw new IllegalStateException("a commit cannot be made from within a reading or another change");
        }
        return turn.takeSoon(() -> {
            catchUp();
            return alone(() -> commitAlone(author, message, work));
        });
    }

    /** As {@link #commit}. Whoever wants this workspace meanwhile is not kept waiting to the end. */
    <T> Changed<T> commitAtLength(String author, @Nullable String message, Function<Corpus, Attempt<T>> work) {
        return lock.atLength(() -> commit(author, message, work));
    }

    private <T> Changed<T> commitAlone(String author, @Nullable String message, Function<Corpus, Attempt<T>> work) {
        for (int attempts = 0; attempts < MOST_ATTEMPTS; attempts++) {
            List<Attempt<T>> made = new ArrayList<>(1);
            Delta delta = hierarchy().atomically(() -> made.add(work.apply(corpus())));
            Attempt<T> attempt = made.get(0);
            String usual = attempt.message();
            if (usual == null || (delta.isEmpty() && attempt.otherParent() == null)) {
                hierarchy().apply(delta.inverse());
                return new Changed<>(attempt.result(), null, List::of);
            }
            Optional<CommitInfo> commit =
                    store(delta, attempt.otherParent(), author, message == null || message.isBlank() ? usual : message);
            if (commit.isPresent()) {
                corpus = corpus();
                derived = new Derived.Values();
                follow(delta);
                return new Changed<>(attempt.result(), commit.get(), () -> describe(commit.get(), delta));
            }
            applyLackingCommits();
        }
        throw new Refusal(
                Refusal.Kind.BUSY, "others keep changing the corpus '" + name + "', and nothing was stored. Try again");
    }

    private void follow(Delta delta) {
        CorpusIndex kept = index.getAndSet(null);
        if (kept != null) {
            kept.follow(delta);
            index.set(kept);
        }
    }

    /** By now the name may be another corpus's, with a meta-model of its own. */
    private void applyLackingCommits() {
        derived = new Derived.Values();
        long start = System.nanoTime();
        // Only an index that has followed to the end is put back.
        CorpusIndex kept = index.getAndSet(null);
        if (store.catchUp(checkout, kept == null ? delta -> {} : kept::follow)) {
            index.set(kept);
        }
        currentSince = start;
        corpus = isStored() ? Corpus.in(hierarchy()) : null;
    }

    /** A corpus that is not stored yet loses its built-in graphs whenever its work is taken back. */
    private Corpus corpus() {
        return corpus == null ? Corpus.in(hierarchy()) : corpus;
    }

    /** Takes the work back unless it is stored, so that the workspace never holds what the store does not. */
    private Optional<CommitInfo> store(Delta delta, @Nullable String otherParent, String author, String message) {
        Optional<CommitInfo> commit = Optional.empty();
        try {
            commit = otherParent == null
                    ? store.commit(checkout, delta, author, Instant.now(), message)
                    : store.commitMerge(checkout, otherParent, delta, author, Instant.now(), message);
            return commit;
        } finally {
            if (commit.isEmpty()) {
                hierarchy().apply(delta.inverse());
            }
        }
    }

    private List<Difference> describe(CommitInfo commit, Delta delta) {
        return tryAt(commit.id(), hierarchy -> Versions.rewind(hierarchy, delta))
                .map(AtHead::value)
                .orElseGet(() -> Versions.rewind(store.hierarchyAt(name, commit.id()), delta));
    }

    private <T> T alone(Supplier<T> work) {
        return lock.alone(() -> asHeld(work));
    }

    private <T> T asHeld(Supplier<T> work) {
        Workspace outer = HELD.get();
        HELD.set(this);
        try {
            return work.get();
        } finally {
            HELD.set(outer);
        }
    }
}
