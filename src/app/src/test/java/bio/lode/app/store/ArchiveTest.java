package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.Refusal;
import bio.lode.app.store.archive.Archive;
import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ArchiveTest extends StoreFixture {
    private final String copy = UUID.randomUUID().toString();

    @Test
    void aCorpusComesBackWithAllItsBranchesAndCommits() throws IOException, SQLException {
        Checkout main = store.create(corpus);
        String root = commit(main, "a");
        // Each line adds the same graph, so none replays unless the other has been taken back.
        String theirs = commit(branch("β/side", root), "b");
        commit(branch("deleted", root), "b");
        store.deleteBranch(corpus, "deleted");
        commit(main, "b");
        merge(main, theirs);
        byte[] archive = export(corpus);

        restore(archive);

        assertThat(store.branches(copy)).isEqualTo(store.branches(corpus));
        for (String id : stored("commits")) {
            assertThat(store.ancestry(copy, id)).isEqualTo(store.ancestry(corpus, id));
            assertThat(store.hierarchyAt(copy, id).snapshot())
                    .isEqualTo(store.hierarchyAt(corpus, id).snapshot());
        }
        assertThat(export(copy)).isEqualTo(archive);
        assertThat(store.faults(copy)).isEmpty();
        assertThat(tryCommit(store.open(copy, "β/side").orElseThrow(), "c")).isPresent();
    }

    @Test
    void aLongHistoryGetsASnapshot() throws IOException, SQLException {
        Checkout original = commits(110);

        restore(export(corpus));

        corpus = copy;
        assertThat(stored("snapshots")).containsExactly(original.head());
        assertThat(open().hierarchy().snapshot()).isEqualTo(original.hierarchy().snapshot());
    }

    @Test
    void anArchiveIsKnownByItsFirstBytes() throws IOException {
        commits(1);
        byte[] start = Arrays.copyOf(export(corpus), Store.ARCHIVE_MAGIC_LENGTH);
        byte[] delta = Blobs.pack(new Delta(List.of()));

        assertThat(HexFormat.of().formatHex(start)).isEqualTo("894c4f44454152430d0a1a0a");
        assertThat(Stream.of(start, delta, new byte[0]).map(Store::isArchive)).containsExactly(true, false, false);
        assertNotRestored(delta, "not an archive");
    }

    @Test
    void anExistingCorpusIsLeftAlone() throws IOException {
        commits(1);
        byte[] archive = export(corpus);
        String head = commit(store.create(copy), "own");

        assertThatThrownBy(() -> restore(archive))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("already is a corpus");
        assertThat(store.branches(copy)).containsExactly(new BranchInfo(Store.MAIN, head));
    }

    @Test
    void aNewerVersionIsRefused() throws IOException {
        commits(1);
        byte[] archive = export(corpus);
        ByteBuffer.wrap(archive).putInt(Store.ARCHIVE_MAGIC_LENGTH, Archive.VERSION + 1);

        assertNotRestored(archive, "newer version of Lode");
    }

    @Test
    void everyTruncationAndEveryChangedByteIsRefused() throws IOException {
        commits(2);
        byte[] archive = export(corpus);

        for (int i = 0; i < archive.length; i++) {
            assertNotRestored(Arrays.copyOf(archive, i), "truncated");
            byte[] changed = archive.clone();
            changed[i] ^= (byte) (1 << (i % 8));
            assertNotRestored(changed, "archive");
        }
        assertNotRestored(Arrays.copyOf(archive, archive.length + 1), "something follows its end");
    }

    @Test
    void aDeltaThatDoesNotReplayIsRefusedThoughItsChecksumsHold() throws IOException {
        Checkout side = branch("side", commits(1).head());
        Delta misfit = addGraph(side, "never stored").inverse();
        String id =
                store.commit(side, misfit, "ada", NOON, "Misfit").orElseThrow().id();

        assertNotRestored(export(corpus), "commit " + id + " of the archive does not fit its parent");
    }

    @Test
    void aRestoreThatFailsHalfWayLeavesNothing() throws IOException, SQLException {
        commits(3);
        byte[] archive = export(corpus);

        withoutRoomIn("branches", () -> assertNotRestored(archive, "the disk is full"));
    }

    @Test
    void aFailedWriteFailsTheExport() throws IOException {
        commits(1);
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();

        assertThatThrownBy(() -> store.exportArchive(corpus, closed)).isInstanceOf(IOException.class);
    }

    private byte[] export(String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        store.exportArchive(name, out);
        return out.toByteArray();
    }

    private void restore(byte[] archive) throws IOException {
        store.importArchive(new ByteArrayInputStream(archive), copy, Hierarchy::faults);
    }

    private void assertNotRestored(byte[] archive, String reason) {
        assertThatThrownBy(() -> restore(archive)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
        assertThat(store.corpora()).doesNotContain(copy);
    }
}
