package bio.lode.app.store;

import bio.lode.app.Home;
import bio.lode.app.PostgresUrl;
import bio.lode.app.Refusal;
import bio.lode.app.boot.Container;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.hibernate.SessionEventListener;

/**
 * A process that commits to the corpus "c", one graph a commit, and reports on standard output what it found at its
 * start and each commit that was acknowledged. Its arguments are the home, a task and a number.
 */
public final class WriterMain {
    static final String PAUSED = "paused";
    static final int COMMITS_BEFORE_A_SNAPSHOT = 99;

    private static final String CORPUS = "c";
    private static final AtomicInteger STEPS_BEFORE_PAUSE = new AtomicInteger(-1);

    /** Hibernate tells it of each statement, and of the end of the transaction. */
    public static final class Pause implements SessionEventListener {
        @Override
        public void jdbcExecuteStatementEnd() {
            if (STEPS_BEFORE_PAUSE.decrementAndGet() == 0) {
                awaitKill();
            }
        }

        @Override
        public void transactionCompletion(boolean successful) {
            if (STEPS_BEFORE_PAUSE.get() > 0) {
                awaitKill();
            }
        }

        private static void awaitKill() {
            System.out.println(PAUSED);
            while (true) {
                LockSupport.park();
            }
        }
    }

    private final Store store;
    private final Checkout checkout;

    private WriterMain(Store store) {
        this.store = store;
        checkout = store.open(CORPUS, Store.MAIN).orElseGet(() -> store.create(CORPUS));
    }

    public static void main(String[] args) {
        String url = System.getenv("LODE_DB_URL");
        WriterMain writer = new WriterMain(
                Container.bean(Store.class, new Home(Path.of(args[0])), url == null ? null : PostgresUrl.parse(url)));
        writer.report();
        int number = Integer.parseInt(args[2]);
        switch (args[1]) {
            case "commit" -> writer.commit(number);
            case "pause" -> writer.pauseAfterStatement(number);
            case "overflow" -> writer.overflow(number);
            default -> throw new IllegalArgumentException(args[1]);
        }
        System.exit(0);
    }

    private void report() {
        if (checkout.head() != null) {
            store.ancestry(CORPUS, checkout.head()).forEach(commit -> System.out.println("found " + commit.id()));
            checkout.hierarchy().graphs().forEach(graph -> System.out.println("graph " + graph));
            store.faults(CORPUS).forEach(fault -> System.out.println("fault " + fault));
        }
    }

    private void pauseAfterStatement(int statement) {
        commit(COMMITS_BEFORE_A_SNAPSHOT - checkout.hierarchy().graphs().size());
        STEPS_BEFORE_PAUSE.set(statement);
        commit(1);
    }

    private void overflow(int characters) {
        commit(1);
        try {
            commit("x".repeat(characters));
        } catch (Refusal refusal) {
            System.out.println("refused " + refusal.getMessage());
        }
        commit(1);
    }

    private void commit(int count) {
        for (int i = 0; i < count; i++) {
            commit("Add");
        }
    }

    private void commit(String message) {
        Optional<CommitInfo> stored = Optional.empty();
        while (stored.isEmpty()) {
            Delta delta = new Delta(
                    List.of(new Change.OfGraph(GraphId.of(UUID.randomUUID().toString()), null, Attributes.NONE)));
            checkout.hierarchy().apply(delta);
            try {
                stored = store.commit(checkout, delta, "ada", Instant.now(), message);
            } finally {
                if (stored.isEmpty()) {
                    checkout.hierarchy().apply(delta.inverse());
                    store.catchUp(checkout, applied -> {});
                }
            }
        }
        System.out.println("acknowledged " + stored.get().id());
    }
}
