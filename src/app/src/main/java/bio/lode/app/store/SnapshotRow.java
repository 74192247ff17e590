package bio.lode.app.store;

import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyException;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

/** The state after a commit, as a delta from nothing. Any branch may use it; the one that took it replaces it. */
@Entity
@Immutable
@Table(name = "snapshots")
class SnapshotRow extends PanacheEntityBase {
    @EmbeddedId
    CommitKey key;

    @Column
    String branch;

    @Column
    String checksum;

    @Column
    byte[] content;

    static SnapshotRow of(CommitKey key, String branch, Delta state) {
        SnapshotRow row = new SnapshotRow();
        row.key = key;
        row.branch = branch;
        row.content = Blobs.pack(state);
        row.checksum = row.derivedChecksum();
        return row;
    }

    void replaceEarlier() {
        delete("key.corpusId = ?1 and branch = ?2", key.corpusId(), branch);
        persist();
    }

    /** Builds the state in an empty hierarchy, which stays empty if this fails. */
    ReplayCost restore(Hierarchy hierarchy) throws Damage {
        getSession().detach(this);
        if (!derivedChecksum().equals(checksum)) {
            throw new Damage("does not match its checksum");
        }
        Delta state = Blobs.unpack(content);
        try {
            hierarchy.apply(state);
        } catch (HierarchyException e) {
            throw new Damage("is no hierarchy: " + e.getMessage(), e);
        }
        return ReplayCost.NONE.after(state).afterSnapshot();
    }

    private String derivedChecksum() {
        return new Checksum().add(key.commitId()).add(content).hex();
    }
}
