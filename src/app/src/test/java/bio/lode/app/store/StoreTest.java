package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.Refusal;
import bio.lode.app.store.database.Database;
import bio.lode.app.store.database.PortableSql;
import bio.lode.app.store.database.SchemaVersion;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.community.dialect.SQLiteDialect;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class StoreTest extends StoreFixture {
    @Inject
    Database database;

    @Inject
    SchemaVersion schema;

    @Inject
    SessionFactory sessions;

    @Test
    void whatIsCommittedComesBack() {
        Checkout checkout = store.create(corpus);
        CommitInfo first = tryCommit(checkout, "a").orElseThrow();
        CommitInfo second = store.commit(checkout, addGraph(checkout, "b"), "Zoë", NOON.minusNanos(1), "β\0\ud800\n2")
                .orElseThrow();

        assertThat(open().hierarchy().snapshot()).isEqualTo(checkout.hierarchy().snapshot());
        assertThat(open().head()).isEqualTo(second.id()).isEqualTo(checkout.head());
        assertThat(second)
                .isEqualTo(new CommitInfo(second.id(), List.of(first.id()), "Zoë", NOON.minusMillis(1), "β??\n2"));
        assertThat(store.log(corpus, Store.MAIN)).containsExactly(second, first);
        assertThat(store.corpora()).contains(corpus).isSorted();
        assertThat(store.faults(corpus)).isEmpty();
    }

    @Test
    void nothingIsStoredBeforeTheFirstCommit() {
        assertThat(store.create(corpus).head()).isNull();

        assertThat(store.open(corpus, Store.MAIN)).isEmpty();
        assertThat(store.corpora()).doesNotContain(corpus);
        assertThatThrownBy(() -> store.faults(corpus))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no corpus");
    }

    @Test
    void theLoserOfARaceStoresNothing() throws SQLException {
        Checkout lateCreator = store.create(corpus);
        String first = commit(store.create(corpus), "a");
        Checkout lateWriter = open();
        String second = commit(open(), "b");

        assertThat(tryCommit(lateCreator, "c")).isEmpty();
        assertThat(tryCommit(lateWriter, "d")).isEmpty();
        assertThat(stored("commits")).containsExactlyInAnyOrder(first, second);
        assertThat(open().head()).isEqualTo(second);
    }

    @Test
    void simultaneousWritersAllLandByTryingAgain() throws Exception {
        List<Callable<CommitInfo>> writers = IntStream.range(0, 12)
                .<Callable<CommitInfo>>mapToObj(i -> () -> Stream.generate(
                                () -> store.open(corpus, Store.MAIN).orElseGet(() -> store.create(corpus)))
                        .limit(12)
                        .flatMap(checkout -> tryCommit(checkout, "g" + i).stream())
                        .findFirst()
                        .orElseThrow())
                .toList();
        List<CommitInfo> landed = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<CommitInfo> writer : threads.invokeAll(writers)) {
                landed.add(writer.get());
            }
        } finally {
            threads.shutdown();
        }

        assertThat(store.log(corpus, Store.MAIN)).containsExactlyInAnyOrderElementsOf(landed);
        assertThat(open().hierarchy().graphs()).hasSize(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"commits", "deltas", "snapshots"})
    void aCommitThatFailsHalfWayLeavesNothingAndCanBeRepeated(String table) throws SQLException {
        Checkout checkout = commits(99);
        String head = checkout.head();
        Delta delta = addGraph(checkout, "last");

        withoutRoomIn(
                table,
                () -> assertRefused(() -> store.commit(checkout, delta, "ada", NOON, "Last"), "the disk is full"));

        assertThat(open().head()).isEqualTo(head).isEqualTo(checkout.head());
        assertThat(stored("commits")).hasSize(99);
        assertThat(store.commit(checkout, delta, "ada", NOON, "Last")).isPresent();
        assertThat(store.faults(corpus)).isEmpty();
    }

    @Test
    void branchesMoveApartAndMayShareACommit() throws SQLException {
        store.createBranch(corpus, "side", commit(store.create(corpus), "a"));
        Checkout side = store.open(corpus, "side").orElseThrow();
        Delta nothing = new Delta(List.of());

        assertThat(store.commit(side, nothing, "ada", NOON, "Same"))
                .isPresent()
                .isEqualTo(store.commit(open(), nothing, "ada", NOON, "Same"));
        commit(side, "b");

        assertThat(open().hierarchy().graphs()).containsExactly(GraphId.of("a"));
        assertThat(store.log(corpus, "side")).hasSize(3);
        assertThatThrownBy(() -> store.open(corpus, "other"))
                .isInstanceOf(Refusal.class)
                .hasMessageEndingWith("has no branch 'other'. Its branches: main, side");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "-x", "..", "a/b", "a\n"})
    void badNamesAreRefused(String name) {
        assertThatThrownBy(() -> store.create(name))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("cannot name a corpus");
    }

    @Test
    void theDatabaseIsDurableAndFullyMigrated() {
        if (sql.isPostgres()) {
            assertThat(ask("show synchronous_commit")).isEqualTo("on");
            assertThat(home.database()).doesNotExist();
        } else {
            assertThat(Stream.of("journal_mode", "synchronous", "foreign_keys", "busy_timeout")
                            .map(name -> ask("pragma " + name)))
                    .containsExactly("wal", "2", "1", "600000");
            assertThat(home.database()).isNotEmptyFile();
        }
        assertThat(sessions.unwrap(SessionFactoryImplementor.class)
                        .getJdbcServices()
                        .getDialect())
                .isInstanceOf(sql.isPostgres() ? PostgreSQLDialect.class : SQLiteDialect.class);
        assertThat(schema.flyway().info().pending()).isEmpty();
        assertThat(schema.flyway().info().current().getVersion().getVersion())
                .isEqualTo(Integer.toString(SchemaVersion.VERSION));
    }

    private String ask(String query) {
        return database.transaction(
                () -> PortableSql.select(Object.class, query).get(0).toString());
    }
}
