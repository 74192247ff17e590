package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.Home;
import bio.lode.app.Refusal;
import bio.lode.app.Sql;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/** A store on a real database, and a corpus name that no other test uses. */
abstract class StoreFixture {
    static final Instant NOON = Instant.parse("2026-01-01T12:00:00Z");

    @Inject
    Store store;

    @Inject
    Home home;

    String corpus;
    Sql sql;

    @BeforeEach
    void nameTheCorpus() {
        corpus = UUID.randomUUID().toString();
        sql = OnPostgres.Server.current().map(OnPostgres.Server::sql).orElseGet(() -> new Sql(home));
    }

    static Delta addGraph(Checkout checkout, String name) {
        Delta delta = new Delta(List.of(
                new Change.OfGraph(GraphId.of(name), null, Attributes.of("title", name)),
                new Change.OfNode(GraphId.of(name), NodeId.fresh(), null, Attributes.NONE)));
        checkout.hierarchy().apply(delta);
        return delta;
    }

    static void assertRefused(Runnable action, String reason) {
        assertThatThrownBy(action::run).isInstanceOf(Refusal.class).hasMessageContaining(reason);
    }

    Optional<CommitInfo> tryCommit(Checkout checkout, String graph) {
        return store.commit(checkout, addGraph(checkout, graph), "ada", NOON, "Add " + graph);
    }

    String commit(Checkout checkout, String graph) {
        return tryCommit(checkout, graph).orElseThrow().id();
    }

    Checkout open() {
        return store.open(corpus, Store.MAIN).orElseThrow();
    }

    Checkout branch(String name, String head) {
        store.createBranch(corpus, name, head);
        return store.open(corpus, name).orElseThrow();
    }

    String merge(Checkout checkout, String other) {
        return store.commitMerge(checkout, other, new Delta(List.of()), "ada", NOON, "Merge")
                .orElseThrow()
                .id();
    }

    /** Makes the database refuse rows for a table while the action runs, as it would if its disk were full. */
    void withoutRoomIn(String table, Runnable action) throws SQLException {
        if (sql.isPostgres()) {
            sql.execute(
                    "create or replace function no_room() returns trigger language plpgsql as 'begin raise disk_full; end'");
        }
        String body =
                sql.isPostgres() ? "execute function no_room()" : "begin select raise(abort, 'the disk is full'); end";
        sql.execute("create trigger failing before insert on " + table + " " + body);
        try {
            action.run();
        } finally {
            sql.execute("drop trigger failing" + (sql.isPostgres() ? " on " + table : ""));
        }
    }

    Checkout commits(int count) {
        Checkout checkout = store.create(corpus);
        for (int i = 0; i < count; i++) {
            commit(checkout, "g" + i);
        }
        return checkout;
    }

    /** The commits for which a table has a row. */
    List<String> stored(String table) throws SQLException {
        return sql.column(
                "select commit_id from %s join corpora on id = corpus_id where name = '%s'".formatted(table, corpus));
    }
}
