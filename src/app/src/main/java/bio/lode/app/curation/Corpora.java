package bio.lode.app.curation;

import bio.lode.app.Refusal;
import bio.lode.app.store.Checkout;
import bio.lode.app.store.CommitInfo;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Opens stored corpora, and makes each change to one a commit. */
@Singleton
public final class Corpora {
    /** Each lost race means that another writer has finished, so this many are only lost in a crowd. */
    private static final int MOST_ATTEMPTS = 50;

    private final Store store;

    Corpora(Store store) {
        this.store = store;
    }

    /** The corpus at the head of a branch. Changing it stores nothing. */
    public Corpus open(String corpus, String branch) {
        return Corpus.in(existing(corpus, branch).hierarchy());
    }

    private Checkout existing(String corpus, String branch) {
        return store.open(corpus, branch).orElseThrow(() -> store.noSuchCorpus(corpus));
    }

    /** Commits what the work does to a corpus that exists. The work is done again if another writer comes first. */
    public <T> Changed<T> change(CommitRequest request, Function<Corpus, T> work) {
        return commit(request, () -> existing(request.corpus(), request.branch()), work, result -> true);
    }

    /** The same, making the corpus if need be. Nothing is stored unless the result is to be kept. */
    public <T> Changed<T> changeOrCreate(CommitRequest request, Function<Corpus, T> work, Predicate<T> keep) {
        return commit(
                request,
                () -> store.open(request.corpus(), request.branch()).orElseGet(() -> created(request)),
                work,
                keep);
    }

    private Checkout created(CommitRequest request) {
        if (!request.branch().equals(Store.MAIN)) {
            throw new Refusal("there is no corpus '%s', and a new one starts on the branch %s"
                    .formatted(request.corpus(), Store.MAIN));
        }
        return store.create(request.corpus());
    }

    private <T> Changed<T> commit(
            CommitRequest request, Supplier<Checkout> opening, Function<Corpus, T> work, Predicate<T> keep) {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Checkout checkout = opening.get();
            List<T> results = new ArrayList<>(1);
            Hierarchy hierarchy = checkout.hierarchy();
            Delta delta = hierarchy.atomically(() -> results.add(work.apply(Corpus.in(hierarchy))));
            T result = results.get(0);
            if (delta.isEmpty() || !keep.test(result)) {
                return new Changed<>(result, null);
            }
            Optional<CommitInfo> commit =
                    store.commit(checkout, delta, request.author(), Instant.now(), request.message());
            if (commit.isPresent()) {
                return new Changed<>(result, commit.get());
            }
        }
        throw new Refusal(
                "others keep changing the corpus '" + request.corpus() + "', and nothing was stored. Try again");
    }

    /** What is wrong with the stored history, or else with the corpus at its head. */
    public List<String> faults(String corpus) {
        List<String> stored = store.faults(corpus);
        return stored.isEmpty() ? open(corpus, Store.MAIN).faults() : stored;
    }
}
