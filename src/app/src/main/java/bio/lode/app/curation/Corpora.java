package bio.lode.app.curation;

import bio.lode.app.Refusal;
import bio.lode.app.store.Checkout;
import bio.lode.app.store.CommitInfo;
import bio.lode.app.store.Store;
import bio.lode.corpus.Corpus;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Opens stored corpora: any version to read, and the head of a branch to change. */
@Singleton
public final class Corpora {
    private final Store store;

    Corpora(Store store) {
        this.store = store;
    }

    /** The corpus at the head of a branch. Changing it stores nothing. */
    public Corpus open(String corpus, String branch) {
        return Corpus.in(workspace(corpus, branch).hierarchy());
    }

    public Corpus openAt(String corpus, CommitInfo commit) {
        return Corpus.in(store.hierarchyAt(corpus, commit.id()));
    }

    public Workspace workspace(String corpus, String branch) {
        return new Workspace(
                store, store.open(corpus, branch).orElseThrow(() -> store.noSuchCorpus(corpus)), corpus, branch);
    }

    /** Commits what the work does to a corpus that exists. */
    public <T> Changed<T> change(CommitRequest request, Function<Corpus, Attempt<T>> work) {
        return workspace(request.corpus(), request.branch()).commit(request.author(), request.message(), work);
    }

    /** The same, making the corpus if need be. */
    public <T> Changed<T> changeOrCreate(CommitRequest request, Function<Corpus, Attempt<T>> work) {
        Checkout checkout = store.open(request.corpus(), request.branch()).orElseGet(() -> created(request));
        return new Workspace(store, checkout, request.corpus(), request.branch())
                .commit(request.author(), request.message(), work);
    }

    private Checkout created(CommitRequest request) {
        if (!request.branch().equals(Store.MAIN)) {
            throw new Refusal("there is no corpus '%s', and a new one starts on the branch %s"
                    .formatted(request.corpus(), Store.MAIN));
        }
        return store.create(request.corpus());
    }

    /** What is wrong with the stored history, or else with the corpus at the head of any branch. */
    public List<String> faults(String corpus) {
        List<String> stored = store.faults(corpus);
        if (!stored.isEmpty()) {
            return stored;
        }
        return store.branches(corpus).stream()
                .flatMap(branch -> open(corpus, branch.name()).faults().stream()
                        .map(fault -> "branch " + branch.name() + ", " + fault))
                .toList();
    }
}
