package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.history.CommitInfo;
import bio.lode.engine.hierarchy.Delta;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SnapshotTest extends StoreFixture {

    @Test
    void openingStartsFromTheSnapshot() throws SQLException {
        Checkout checkout = commits(105);
        String first = store.log(corpus, Store.MAIN).get(104).id();
        assertThat(store.faults(corpus)).isEmpty();

        sql.execute("delete from deltas where commit_id = ?", first);

        assertThat(open().hierarchy().snapshot()).isEqualTo(checkout.hierarchy().snapshot());
        assertThat(open().position()).isEqualTo(checkout.position());
        assertThat(store.faults(corpus)).containsExactly("commit " + first + " has lost its delta");
    }

    @Test
    void aBadSnapshotIsPassedOverAndReplacedByTheNextCommit() throws SQLException {
        Checkout checkout = commits(105);
        String bad = stored("snapshots").get(0);

        sql.execute("update snapshots set content = ? where commit_id = ?", Blobs.pack(new Delta(List.of())), bad);

        assertThat(open().hierarchy().snapshot()).isEqualTo(checkout.hierarchy().snapshot());
        assertThat(store.faults(corpus))
                .containsExactly("the snapshot at commit " + bad + " does not match its checksum");
        String next = commit(open(), "next");
        assertThat(stored("snapshots")).containsExactly(next);
        assertThat(store.faults(corpus)).isEmpty();
    }

    @Test
    void aLargeAdditionCausesNoSnapshotButTakingItBackDoes() throws SQLException {
        Checkout checkout = store.create(corpus);
        Delta large = checkout.hierarchy()
                .atomically(() -> IntStream.range(0, 30_000).forEach(i -> addGraph(checkout, "g" + i)));

        assertThat(store.commit(checkout, large, "ada", NOON, "Import")).isPresent();
        assertThat(stored("snapshots")).isEmpty();

        checkout.hierarchy().apply(large.inverse());
        assertThat(store.commit(checkout, large.inverse(), "ada", NOON, "Undo")).isPresent();
        assertThat(stored("snapshots")).containsExactly(checkout.head());
        assertThat(open().hierarchy().graphs()).isEmpty();
    }

    @Test
    void workThatWasNeverCommittedStaysOutOfSnapshots() {
        Checkout checkout = commits(99);
        addGraph(checkout, "stray");

        assertThatThrownBy(() -> commit(checkout, "last")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void olderSnapshotsThinOutAndServePastVersions() throws SQLException {
        commits(520);
        List<String> ids =
                store.log(corpus, Store.MAIN).stream().map(CommitInfo::id).toList();

        assertThat(stored("snapshots")).containsExactlyInAnyOrder(ids.get(20), ids.get(120), ids.get(320));
        sql.execute("delete from deltas where commit_id = ?", ids.get(519));
        assertThat(store.hierarchyAt(corpus, ids.get(300)).graphs()).hasSize(220);
    }

    @Test
    void catchingUpPastASnapshotCausesNoSecondOne() throws SQLException {
        Checkout behind = commits(99);
        String snapshot = commit(open(), "due");

        store.catchUp(behind, delta -> {});
        commit(behind, "next");

        assertThat(stored("snapshots")).containsExactly(snapshot);
    }
}
