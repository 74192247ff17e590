package bio.lode.app.curation;

import static java.util.Objects.requireNonNull;

import bio.lode.app.Refusal;
import bio.lode.app.store.Checkout;
import bio.lode.app.store.CommitInfo;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Versions;
import bio.lode.corpus.history.Difference;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One branch of a corpus in memory, on which commit after commit can be made. Not for several threads. */
public final class Workspace {
    /** Each lost race means that another writer has finished, so this many are only lost in a crowd. */
    private static final int MOST_ATTEMPTS = 100;

    final String name;
    final String branch;
    private final Store store;
    private final Checkout checkout;
    private @Nullable Corpus corpus;

    Workspace(Store store, Checkout checkout, String name, String branch) {
        this.store = store;
        this.checkout = checkout;
        this.name = name;
        this.branch = branch;
    }

    Hierarchy hierarchy() {
        return checkout.hierarchy();
    }

    String head() {
        return requireNonNull(checkout.head());
    }

    /**
     * Does the work and stores what it changed as one commit. If another writer comes first, the work is taken back and
     * done again on top of theirs.
     *
     * @param message null for the usual one
     */
    public <T> Changed<T> commit(String author, @Nullable String message, Function<Corpus, Attempt<T>> work) {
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
                return new Changed<>(attempt.result(), commit.get(), () -> describe(commit.get(), delta));
            }
            store.catchUp(checkout);
        }
        throw new Refusal("others keep changing the corpus '" + name + "', and nothing was stored. Try again");
    }

    /** A corpus that is not stored yet loses its built-in graphs whenever its work is taken back. */
    private Corpus corpus() {
        if (checkout.head() == null) {
            return Corpus.in(hierarchy());
        }
        corpus = corpus == null ? Corpus.in(hierarchy()) : corpus;
        return corpus;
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
        if (!commit.id().equals(head())) {
            return Versions.rewind(store.hierarchyAt(name, commit.id()), delta);
        }
        List<Difference> differences = new ArrayList<>();
        hierarchy().atomically(() -> {
            differences.addAll(Versions.rewind(hierarchy(), delta));
            hierarchy().apply(delta);
        });
        return differences;
    }
}
