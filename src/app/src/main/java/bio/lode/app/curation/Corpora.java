package bio.lode.app.curation;

import bio.lode.app.Memory;
import bio.lode.app.Refusal;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.Checkout;
import bio.lode.app.store.Store;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.store.history.CorpusInfo;
import bio.lode.corpus.Corpus;
import bio.lode.corpus.Versions;
import bio.lode.corpus.history.Difference;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Reads and changes stored corpora, for any number of threads. The branches in use stay in memory and catch up with
 * the store before each use, so a reading or a change costs what it touches.
 */
@Singleton
public final class Corpora {
    private final Store store;
    private final Catalogue catalogue;
    private final OpenBranches branches;

    /** A third of the heap is left for what is derived from the branches, and for work. */
    @Inject
    Corpora(Store store, Catalogue catalogue, Config config) {
        this(store, catalogue, Memory.HEAP / 3 * 2, config.getValue("lode.wait-for-turn", Duration.class));
        Memory.drawOn(branches);
    }

    Corpora(Store store, Catalogue catalogue, long bytesForBranches, Duration patience) {
        this.store = store;
        this.catalogue = catalogue;
        this.branches =
                new OpenBranches(bytesForBranches, (corpus, branch) -> new Turn(store, corpus, branch, patience));
    }

    /** The id of a branch's newest commit. It is cheap enough to poll. */
    public String head(String corpus, String branch) {
        return store.head(corpus, branch);
    }

    /** The question must not change the corpus, keep it, or read another branch. Writers wait for it; other readers do not. */
    public <T> AtHead<T> read(String corpus, String branch, Function<Corpus, T> question) {
        return workspace(corpus, branch).read(question);
    }

    /** Within a {@link #read}, this is of the same head. */
    public <T> AtHead<T> derived(String corpus, String branch, Derived<T> key) {
        return workspace(corpus, branch).derived(key);
    }

    /** Asks the branch's index, which must not be kept. Within a {@link #read}, it is of the same head. */
    public <T> AtHead<T> indexed(String corpus, String branch, Function<CorpusIndex, T> question) {
        return workspace(corpus, branch).indexed(question);
    }

    /** Does some short work and takes it back, for a preview. It does not wait for a lengthy change. */
    public <T> AtHead<T> trial(String corpus, String branch, Function<Corpus, T> work) {
        return workspace(corpus, branch).trial(work);
    }

    /** Asks a short question of the version after a commit, which is cheap if that is recent on a branch in use. */
    <T> T readAt(String corpus, String commitId, Function<Corpus, T> question) {
        return at(corpus, commitId, hierarchy -> question.apply(Corpus.in(hierarchy)));
    }

    /** The corpus at the head of a branch, as a copy of the caller's own. Changing it stores nothing. */
    public Corpus open(String corpus, String branch) {
        return Corpus.in(checkOut(corpus, branch).hierarchy());
    }

    public Corpus openAt(String corpus, CommitInfo commit) {
        return Corpus.in(store.hierarchyAt(corpus, commit.id()));
    }

    /**
     * Does long work on a model of one version. That takes a copy of the corpus, so as not to keep writers waiting,
     * unless the model has a scope: then the copy would cost more than the work.
     */
    public <T> T readForModel(String corpus, CommitInfo commit, @Nullable String model, Function<Corpus, T> work) {
        Optional<T> scoped = model == null
                ? Optional.empty()
                : readAt(
                        corpus,
                        commit.id(),
                        shared -> Optional.of(shared)
                                .filter(one -> Lookups.model(one, model).scope() != null)
                                .map(work));
        return scoped.orElseGet(() -> work.apply(openAt(corpus, commit)));
    }

    /** The one that all threads share. */
    public Workspace workspace(String corpus, String branch) {
        Optional<Workspace> held =
                Workspace.held().filter(own -> own.isStored() && own.name.equals(corpus) && own.branch.equals(branch));
        if (held.isPresent()) {
            return held.get();
        }
        Workspace workspace = shared(slot(corpus, branch), corpus, branch);
        workspace.catchUp();
        return workspace;
    }

    /** Makes a corpus that holds no knowledge yet. */
    public CorpusInfo create(String corpus, String description, String author) {
        String text = Catalogue.checkedDescription(description);
        Workspace fresh =
                new Workspace(store, store.create(corpus), branches.slot(corpus, Store.MAIN).turn, corpus, Store.MAIN);
        if (store.corpora().contains(corpus)) {
            throw Catalogue.taken(corpus);
        }
        fresh.commit(author, null, empty -> {
            if (fresh.isStored()) {
                throw Catalogue.taken(corpus);
            }
            return Attempt.kept(corpus, "Create the corpus");
        });
        return catalogue.describe(corpus, text);
    }

    /** Commits what the work does to a corpus that exists. */
    public <T> Changed<T> change(CommitRequest request, Function<Corpus, Attempt<T>> work) {
        return commit(request, (workspace, corpus) -> work.apply(corpus));
    }

    /** The same, making the corpus if need be. */
    public <T> Changed<T> changeOrCreate(CommitRequest request, Function<Corpus, Attempt<T>> work) {
        if (store.corpora().contains(request.corpus())) {
            return change(request, work);
        }
        Checkout created = store.create(request.corpus());
        if (!request.branch().equals(Store.MAIN)) {
            throw new Refusal("there is no corpus '%s', and a new one starts on the branch %s"
                    .formatted(request.corpus(), Store.MAIN));
        }
        return commitAtLength(
                branches.slot(request.corpus(), Store.MAIN),
                request,
                () -> store.open(request.corpus(), Store.MAIN).orElse(created),
                (workspace, corpus) -> work.apply(corpus));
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

    <T> Changed<T> commit(CommitRequest request, BiFunction<Workspace, Corpus, Attempt<T>> work) {
        BiConsumer<Workspace, Corpus> guard = guard(request);
        BiFunction<Workspace, Corpus, Attempt<T>> guarded = (workspace, corpus) -> {
            guard.accept(workspace, corpus);
            return work.apply(workspace, corpus);
        };
        OpenBranches.Slot slot = slot(request.corpus(), request.branch());
        if (request.lengthy()) {
            return commitAtLength(slot, request, () -> checkOut(request.corpus(), request.branch()), guarded);
        }
        // Other writers need not wait for the opening. But by this one's turn, a lengthy change may have replaced it.
        shared(slot, request.corpus(), request.branch());
        return slot.turn.takeSoon(() -> {
            Workspace shared = shared(slot, request.corpus(), request.branch());
            return shared.commit(request.author(), request.message(), corpus -> guarded.apply(shared, corpus));
        });
    }

    /** Says what a delta did that led to a commit. */
    List<Difference> differences(String corpus, String commitId, Delta delta) {
        return delta.changes().size() > WayBack.MOST_CHANGES
                ? Versions.rewind(store.hierarchyAt(corpus, commitId), delta)
                : at(corpus, commitId, hierarchy -> Versions.rewind(hierarchy, delta));
    }

    private <T> Changed<T> commitAtLength(
            OpenBranches.Slot slot,
            CommitRequest request,
            Supplier<Checkout> checkout,
            BiFunction<Workspace, Corpus, Attempt<T>> work) {
        return slot.turn.take(() -> slot.lend(
                () -> new Workspace(store, checkout.get(), slot.turn, request.corpus(), request.branch()),
                own -> own.commitAtLength(request.author(), request.message(), corpus -> work.apply(own, corpus))));
    }

    /** Refuses a branch that is not there, so that a mistyped name takes no room. */
    private OpenBranches.Slot slot(String corpus, String branch) {
        store.head(corpus, branch);
        return branches.slot(corpus, branch);
    }

    private Workspace shared(OpenBranches.Slot slot, String corpus, String branch) {
        return slot.shared(() -> new Workspace(store, checkOut(corpus, branch), slot.turn, corpus, branch));
    }

    /** Refuses if what the request edits is no longer as its author saw it. */
    private BiConsumer<Workspace, Corpus> guard(CommitRequest request) {
        String seen = request.seen();
        List<CommitRequest.Edited> edited = request.edited();
        if (seen == null || edited.isEmpty()) {
            return (workspace, corpus) -> {};
        }
        List<?> before = readAt(
                request.corpus(),
                seen,
                then -> edited.stream().map(one -> one.in(then)).toList());
        return (workspace, now) -> {
            for (int i = 0; i < edited.size(); i++) {
                if (!workspace.head().equals(seen) && !edited.get(i).in(now).equals(before.get(i))) {
                    CommitInfo last = store.resolve(request.corpus(), workspace.head());
                    throw new Refusal(
                            Refusal.Kind.CONFLICT,
                            ("%s has changed since you opened it, so nothing was stored. The latest commit is \"%s\","
                                            + " by %s. Look at it as it is now, and make your change again")
                                    .formatted(edited.get(i).what(), last.headline(), last.author()));
                }
            }
        };
    }

    private <T> T at(String corpus, String commitId, Function<Hierarchy, T> work) {
        // Two threads that each hold one branch must not wait for the other's.
        List<Workspace> candidates = Workspace.held().isPresent() ? List.of() : branches.of(corpus);
        List<String> existing =
                store.branches(corpus).stream().map(BranchInfo::name).toList();
        for (Workspace open : candidates) {
            if (existing.contains(open.branch) && !open.isInLengthyChange()) {
                open.catchUp();
                Optional<AtHead<T>> answer = open.tryAt(commitId, work);
                if (answer.isPresent()) {
                    return answer.get().value();
                }
            }
        }
        return work.apply(store.hierarchyAt(corpus, commitId));
    }

    private Checkout checkOut(String corpus, String branch) {
        return store.open(corpus, branch).orElseThrow(() -> store.noSuchCorpus(corpus));
    }
}
