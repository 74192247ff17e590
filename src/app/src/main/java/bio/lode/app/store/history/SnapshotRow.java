package bio.lode.app.store.history;

import bio.lode.app.store.database.PortableSql;
import bio.lode.app.store.deltas.Blobs;
import bio.lode.app.store.deltas.Checksum;
import bio.lode.app.store.deltas.Damage;
import bio.lode.app.store.deltas.ReplayCost;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hibernate.annotations.Immutable;

/** The state after a commit, as a delta from nothing. Any branch may use it; the one that took it thins it out. */
@Entity
@Immutable
@Table(name = "snapshots")
public class SnapshotRow extends PanacheEntityBase {
    @EmbeddedId
    CommitKey key;

    @Column
    String branch;

    @Column
    String checksum;

    @Column
    byte[] content;

    /** Empty if the state is too large to store: the commits then have to do. */
    public static Optional<SnapshotRow> of(CommitKey key, String branch, Delta state) {
        SnapshotRow row = new SnapshotRow();
        row.key = key;
        row.branch = branch;
        row.content = Blobs.pack(state);
        row.checksum = row.derivedChecksum();
        return row.content.length > Blobs.MOST_BYTES ? Optional.empty() : Optional.of(row);
    }

    public static Set<String> commitIds(String corpusId) {
        return new TreeSet<>(
                PortableSql.select(String.class, "select commit_id from snapshots where corpus_id = ?1", corpusId));
    }

    public static void drop(CommitKey key) {
        PortableSql.change(
                "delete from snapshots where corpus_id = ?1 and commit_id = ?2", key.corpusId(), key.commitId());
    }

    /**
     * Replaces the branch's last snapshot whose ordinal ends in as many binary zeros as this one's. That leaves log n
     * of n snapshots, the closer together the newer they are.
     */
    public void insert() {
        long ordinal = 1
                + PortableSql.select(
                                Long.class,
                                "select coalesce(max(ordinal), 0) from snapshots where corpus_id = ?1 and branch = ?2",
                                key.corpusId(),
                                branch)
                        .get(0);
        PortableSql.change(
                "delete from snapshots where corpus_id = ?1 and branch = ?2 and ordinal = ?3",
                key.corpusId(),
                branch,
                ordinal - 2 * Long.lowestOneBit(ordinal));
        PortableSql.change(
                "insert into snapshots (corpus_id, commit_id, branch, ordinal, checksum, content) values (?1, ?2, ?3, ?4, ?5, ?6)",
                key.corpusId(),
                key.commitId(),
                branch,
                ordinal,
                checksum,
                content);
    }

    /** Builds the state in an empty hierarchy, which stays empty if this fails. */
    public ReplayCost restore(Hierarchy hierarchy) throws Damage {
        getSession().detach(this);
        if (!derivedChecksum().equals(checksum)) {
            throw new Damage("does not match its checksum");
        }
        Delta state = Blobs.unpack(content);
        Blobs.apply(state, hierarchy, "an empty corpus");
        return ReplayCost.NONE.after(state).afterSnapshot();
    }

    private String derivedChecksum() {
        return new Checksum().add(key.commitId()).add(content).hex();
    }
}
