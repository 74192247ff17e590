package bio.lode.app.store;

import bio.lode.app.Refusal;
import bio.lode.app.store.archive.Archive;
import bio.lode.app.store.archive.ArchiveImport;
import bio.lode.app.store.archive.ArchiveWriter;
import bio.lode.app.store.database.Database;
import bio.lode.app.store.deltas.Footprint;
import bio.lode.app.store.history.AllowedNames;
import bio.lode.app.store.history.Ancestry;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.app.store.history.BranchRow;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.app.store.history.CommitKey;
import bio.lode.app.store.history.CorpusRow;
import bio.lode.app.store.history.History;
import bio.lode.app.store.history.HistoryAudit;
import bio.lode.app.store.history.Revisions;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The histories of all corpora. Any number of threads and processes may use one database at once. Each call is all or
 * nothing, and throws a {@link Refusal} if what it names does not exist, the database cannot be used, or what it reads
 * is damaged. A commit id is always a whole one: {@link #resolve} finds it from what a user types.
 * A call that writes throws {@link UnknownOutcome} if the server vanishes as it commits, and stays away.
 */
@Singleton
public final class Store {
    /** The branch that a corpus starts with. */
    public static final String MAIN = AllowedNames.MAIN;

    /** How many of a file's first bytes {@link #isArchive} needs. */
    public static final int ARCHIVE_MAGIC_LENGTH = Archive.MAGIC_LENGTH;

    private final Database database;

    Store(Database database) {
        this.database = database;
    }

    /** The names, sorted. */
    public List<String> corpora() {
        return database.transaction(CorpusRow::names);
    }

    /** Empty if there is no such corpus. An unknown branch is refused. */
    public Optional<Checkout> open(String corpus, String branch) {
        AllowedNames.requireCorpus(corpus);
        return database.transaction(
                () -> CorpusRow.named(corpus).map(row -> new StateReplay(new History(row)).checkOut(branch)));
    }

    /** An empty hierarchy on {@link #MAIN}. Nothing is stored until its first commit. */
    public Checkout create(String corpus) {
        AllowedNames.requireCorpus(corpus);
        return new Checkout(
                corpus,
                MAIN,
                Footprint.guardedHierarchy(),
                Position.start(UUID.randomUUID().toString()));
    }

    /**
     * Stores a change, and moves the branch and the checkout on to it.
     *
     * @param delta all that has been done to the checkout's hierarchy since its head
     * @return empty, with nothing stored, if someone else moved the head or created the corpus first; the caller then
     *     takes its work back, calls {@link #catchUp} and does the work again
     */
    public Optional<CommitInfo> commit(Checkout checkout, Delta delta, String author, Instant time, String message) {
        List<String> parents = Stream.ofNullable(checkout.head()).toList();
        return store(new PendingCommit(checkout, parents, delta, author, time, message));
    }

    /** As {@link #commit}, with a second parent. The delta leads from the checkout's head, and may be empty. */
    public Optional<CommitInfo> commitMerge(
            Checkout checkout, String otherParent, Delta delta, String author, Instant time, String message) {
        String head = checkout.head();
        if (head == null || head.equals(otherParent)) {
            throw new Refusal("there is nothing to merge: a merge needs two different commits");
        }
        read(checkout.corpus, history -> history.known(otherParent));
        return store(new PendingCommit(checkout, List.of(head, otherParent), delta, author, time, message));
    }

    /**
     * Applies the commits of its branch that a checkout lacks, to the same hierarchy and at the cost of those commits.
     * The caller has taken its uncommitted work back. A checkout from {@link #create} joins the corpus of its name, if
     * there is one by now. A branch that has been deleted is refused.
     *
     * @param applied gets each delta once it is applied
     * @return false if the checkout had to be built anew, which gives no deltas
     */
    public boolean catchUp(Checkout checkout, Consumer<Delta> applied) {
        return database.transaction(() ->
                (checkout.head() == null && CorpusRow.named(checkout.corpus).isEmpty())
                        || new StateReplay(history(checkout.corpus)).catchUp(checkout, applied));
    }

    /**
     * Does work, which must have a result, while no other caller in any process does so for the same branch. A commit
     * needs no turn; the turn spares it the race. It ends with its process, and with its connection to a server.
     *
     * @return empty, with nothing done, if the turn did not come in time
     */
    public <T> Optional<T> inTurn(String corpus, String branch, Duration patience, Supplier<T> work)
            throws InterruptedException {
        return database.locked(corpus + " " + branch, patience, work);
    }

    /** Whether {@link #catchUp} would have nothing to do. Unlike it, this may be asked while others read the checkout. */
    public boolean isCurrent(Checkout checkout) {
        Position position = checkout.position();
        return read(
                checkout.corpus,
                history -> history.corpusId().equals(position.corpusId())
                        && history.head(checkout.branch).equals(position.head()));
    }

    /** The id of a branch's newest commit. */
    public String head(String corpus, String branch) {
        return read(corpus, history -> history.head(branch));
    }

    /** Sorted by name. */
    public List<BranchInfo> branches(String corpus) {
        return read(corpus, History::branches);
    }

    public void createBranch(String corpus, String name, String commitId) {
        AllowedNames.requireBranch(name);
        CommitKey head = read(corpus, history -> history.key(history.known(commitId)));
        BranchRow.Key branch = new BranchRow.Key(head.corpusId(), name);
        if (!database.write(() -> BranchRow.claim(branch, commitId), () -> BranchRow.exists(branch))) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "corpus '%s' already has a branch '%s'. Choose a name other than: %s"
                            .formatted(corpus, name, read(corpus, History::branchNames)));
        }
    }

    /** Its commits stay, and are still found by their ids. */
    public void deleteBranch(String corpus, String name) {
        BranchRow.Key branch = read(corpus, history -> new BranchRow.Key(history.corpusId(), name));
        if (name.equals(MAIN)) {
            throw new Refusal("the branch 'main' cannot be deleted. To take its changes back, roll it back");
        }
        if (!AllowedNames.isBranch(name)
                || !database.write(() -> BranchRow.drop(branch), () -> !BranchRow.exists(branch))) {
            throw read(corpus, history -> history.noSuchBranch(name));
        }
    }

    /**
     * The commit that a revision names: {@code HEAD} for the head of {@link #MAIN}, else a branch, else at least four
     * digits of an id. Any number of steps may follow: {@code ~N} goes back N first parents, {@code ^} one, and
     * {@code ^2} goes to the second parent.
     */
    public CommitInfo resolve(String corpus, String revision) {
        return read(corpus, history -> new Revisions(history).resolve(revision));
    }

    /** The state after a commit, as a hierarchy of the caller's own. */
    public Hierarchy hierarchyAt(String corpus, String commitId) {
        Hierarchy hierarchy = Footprint.guardedHierarchy();
        read(corpus, history -> new StateReplay(history).build(history.known(commitId), hierarchy));
        return hierarchy;
    }

    /** What leads to a commit from its first parent, or from nothing. */
    public Delta delta(String corpus, String commitId) {
        return read(corpus, history -> history.delta(history.commit(history.known(commitId))));
    }

    /** The {@link #ancestry} of a branch's head. */
    public List<CommitInfo> log(String corpus, String branch) {
        return read(corpus, history -> history.ancestry().of(List.of(history.head(branch))));
    }

    /** A commit and all its ancestors: newest first, but never a parent before its child. */
    public List<CommitInfo> ancestry(String corpus, String commitId) {
        return read(corpus, history -> history.ancestry().of(List.of(history.known(commitId))));
    }

    /** Whether a commit is the other or comes after it. If so, this reads only the commits that are as near as that. */
    public boolean descendsFrom(String corpus, String commitId, String ancestorId) {
        return read(
                corpus,
                history -> new Ancestry(id -> history.commit(id).info()).reaches(history.known(commitId), ancestorId));
    }

    /** The best common ancestors, newest first; several after criss-cross merges. A commit is its own ancestor. */
    public List<CommitInfo> mergeBases(String corpus, String commitA, String commitB) {
        return read(corpus, history -> history.ancestry().mergeBases(history.known(commitA), history.known(commitB)));
    }

    /** Checks every checksum, parent link, head and snapshot, and says what is wrong. */
    public List<String> faults(String corpus) {
        return read(corpus, HistoryAudit::faults);
    }

    /**
     * Writes all commits and branches of a corpus, and leaves the stream open. The same history gives the same bytes.
     * What has been written before a failure is refused by {@link #importArchive}.
     */
    public void exportArchive(String corpus, OutputStream out) throws IOException {
        try {
            read(corpus, history -> {
                try {
                    new ArchiveWriter(out).write(history);
                    return history;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /**
     * Makes a new corpus with the archive's commit ids and branches. Reads the stream to its end and leaves it open.
     *
     * @param inspection says what is wrong with the head of a branch, which it must not change. Any fault refuses all
     */
    public void importArchive(InputStream in, String corpus, Function<Hierarchy, List<String>> inspection)
            throws IOException {
        new ArchiveImport(database, corpus).run(in, inspection);
    }

    /** Whether a file that starts with these bytes claims to be an archive, of whatever version. */
    public static boolean isArchive(byte[] firstBytes) {
        return Archive.startsWithMagic(firstBytes);
    }

    /** The refusal for a corpus that is not there, which names those that are. */
    public Refusal noSuchCorpus(String corpus) {
        List<String> names = corpora();
        return new Refusal(
                Refusal.Kind.MISSING,
                "there is no corpus '%s'. %s"
                        .formatted(
                                corpus,
                                names.isEmpty()
                                        ? "There are no corpora yet"
                                        : "The corpora: " + String.join(", ", names)));
    }

    private Optional<CommitInfo> store(PendingCommit commit) {
        return database.write(commit::write, commit::isStored) ? Optional.of(commit.acknowledge()) : Optional.empty();
    }

    private <T> T read(String corpus, Function<History, T> question) {
        return database.transaction(() -> question.apply(history(corpus)));
    }

    private History history(String corpus) {
        AllowedNames.requireCorpus(corpus);
        return new History(CorpusRow.named(corpus).orElseThrow(() -> noSuchCorpus(corpus)));
    }
}
