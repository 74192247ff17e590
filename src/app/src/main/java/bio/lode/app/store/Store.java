package bio.lode.app.store;

import bio.lode.app.Refusal;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The histories of all corpora. Any number of threads and processes may use one database at once. Each call is a
 * transaction of its own, and throws a {@link Refusal} if the database cannot be used or what it reads is damaged.
 */
@Singleton
public final class Store {
    /** The branch that a corpus starts with. */
    public static final String MAIN = "main";

    private static final Pattern CORPUS_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,99}");

    private final Database database;

    Store(Database database) {
        this.database = database;
    }

    /** The names, sorted. */
    public List<String> corpora() {
        return database.transaction(() -> CorpusRow.<CorpusRow>listAll().stream()
                .map(row -> row.name)
                .sorted()
                .toList());
    }

    /** Empty if there is no such corpus. An unknown branch is refused. */
    public Optional<Checkout> open(String corpus, String branch) {
        requireValid(corpus);
        return database.transaction(() -> CorpusRow.named(corpus).map(row -> new History(row).checkOut(branch)));
    }

    /** An empty hierarchy on {@link #MAIN}. Nothing is stored until its first commit. */
    public Checkout create(String corpus) {
        requireValid(corpus);
        return new Checkout(UUID.randomUUID().toString(), corpus, MAIN, new Hierarchy(), null, ReplayCost.NONE);
    }

    /**
     * Stores a change, and moves the branch and the checkout on to it.
     *
     * @param delta all that has been done to the checkout's hierarchy since its head
     * @return empty, with nothing stored, if someone else moved the head or created the corpus first; the checkout is
     *     then of no use, and the caller opens the corpus again and redoes its work
     */
    public Optional<CommitInfo> commit(Checkout checkout, Delta delta, String author, Instant time, String message) {
        byte[] blob = Blobs.pack(delta);
        List<String> parents = Stream.ofNullable(checkout.head()).toList();
        CommitRow commit = CommitRow.of(checkout.corpusId, parents, author, time, message, blob);
        ReplayCost cost = checkout.cost().after(delta);
        Optional<SnapshotRow> snapshot = snapshotIfDue(checkout, commit.key, cost);
        boolean stored = database.transaction(() -> {
            // A write comes first: SQLite makes it wait for another writer, but fails one that follows a read.
            if (!moveHead(checkout, commit.key.commitId())) {
                return false;
            }
            // Another branch may have made the very same commit.
            if (CommitRow.findByIdOptional(commit.key).isEmpty()) {
                commit.persist();
                DeltaRow.of(commit.key, blob).persist();
                snapshot.ifPresent(SnapshotRow::replaceEarlier);
            }
            return true;
        });
        if (!stored) {
            return Optional.empty();
        }
        checkout.advance(commit.key.commitId(), snapshot.isPresent() ? cost.afterSnapshot() : cost);
        return Optional.of(commit.info());
    }

    /** The head and all its ancestors, newest first. An unknown corpus or branch is refused. */
    public List<CommitInfo> log(String corpus, String branch) {
        return database.transaction(() -> new History(existing(corpus)).log(branch));
    }

    /** Checks every checksum, parent link, head and snapshot, and says what is wrong. An unknown corpus is refused. */
    public List<String> faults(String corpus) {
        return database.transaction(() -> Audit.faults(existing(corpus)));
    }

    /** The refusal for a corpus that is not there, which names those that are. */
    public Refusal noSuchCorpus(String corpus) {
        List<String> names = corpora();
        return new Refusal("there is no corpus '%s'. %s"
                .formatted(
                        corpus,
                        names.isEmpty() ? "There are no corpora yet" : "The corpora: " + String.join(", ", names)));
    }

    private CorpusRow existing(String corpus) {
        requireValid(corpus);
        return CorpusRow.named(corpus).orElseThrow(() -> noSuchCorpus(corpus));
    }

    private static Optional<SnapshotRow> snapshotIfDue(Checkout checkout, CommitKey key, ReplayCost cost) {
        if (!cost.callsForSnapshot()) {
            return Optional.empty();
        }
        Delta state = checkout.hierarchy().snapshot();
        if (state.changes().size() != cost.size()) {
            throw new IllegalArgumentException("the delta is not what has been done to the checkout's hierarchy");
        }
        return Optional.of(SnapshotRow.of(key, checkout.branch, state));
    }

    private static boolean moveHead(Checkout checkout, String newHead) {
        BranchRow.Key branch = new BranchRow.Key(checkout.corpusId, checkout.branch);
        String head = checkout.head();
        if (head != null) {
            return BranchRow.move(branch, head, newHead);
        }
        boolean claimed = CorpusRow.claim(checkout.corpusId, checkout.corpus);
        if (claimed) {
            BranchRow.of(branch, newHead).persist();
        }
        return claimed;
    }

    private static void requireValid(String corpus) {
        if (!CORPUS_NAME.matcher(corpus).matches()) {
            throw new Refusal("'" + corpus + "' cannot name a corpus. Use up to 100 letters, digits, '.', '_' and '-',"
                    + " starting with a letter or digit");
        }
    }
}
