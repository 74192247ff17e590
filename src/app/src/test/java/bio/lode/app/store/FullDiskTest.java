package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.store.database.Database;
import bio.lode.app.store.database.PortableSql;
import bio.lode.engine.hierarchy.Delta;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** SQLite takes a transaction back by itself when it runs out of room, behind the back of the driver and the pool. */
@QuarkusTest
class FullDiskTest extends StoreFixture {
    @Inject
    Database database;

    @Test
    void aCommitThatDoesNotFitLeavesNothingAndLaterOnesAreStillAtomic() throws SQLException {
        Checkout checkout = commits(1);
        String head = checkout.head();
        Delta large = checkout.hierarchy()
                .atomically(() -> IntStream.range(0, 2_000)
                        .forEach(i -> addGraph(checkout, UUID.randomUUID().toString())));
        String message = "long ".repeat(2_000_000);

        // The limit belongs to a connection, and the pool gives a thread the one that it had last.
        limitPages(1);
        try {
            assertRefused(() -> store.commit(checkout, large, "ada", NOON, message), "cannot grow: the disk is full");
        } finally {
            limitPages(Integer.MAX_VALUE);
        }
        withoutRoomIn("deltas", () -> assertRefused(() -> store.commit(checkout, large, "ada", NOON, "Again"), "full"));

        assertThat(stored("commits")).containsExactly(head);
        assertThat(open().head()).isEqualTo(head);
        assertThat(store.commit(checkout, large, "ada", NOON, "At last")).isPresent();
        assertThat(store.faults(corpus)).isEmpty();
    }

    private void limitPages(int pages) {
        database.transaction(() -> PortableSql.select(Object.class, "pragma max_page_count = " + pages));
    }
}
