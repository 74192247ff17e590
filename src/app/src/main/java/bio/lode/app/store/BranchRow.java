package bio.lode.app.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;

@Entity
@Table(name = "branches")
class BranchRow extends PanacheEntityBase {
    @Embeddable
    record Key(@Column(name = "corpus_id") String corpusId, String name) {}

    @EmbeddedId
    Key key;

    @Column
    String head;

    static BranchRow of(Key key, String head) {
        BranchRow row = new BranchRow();
        row.key = key;
        row.head = head;
        return row;
    }

    static List<BranchRow> ofCorpus(String corpusId) {
        return list("key.corpusId = ?1 order by key.name", corpusId);
    }

    /** Moves the head, if it still is where the caller saw it. */
    static boolean move(Key key, String from, String to) {
        return getSession()
                        .createNativeMutationQuery(
                                "update branches set head = ?1 where corpus_id = ?2 and name = ?3 and head = ?4")
                        .setParameter(1, to)
                        .setParameter(2, key.corpusId())
                        .setParameter(3, key.name())
                        .setParameter(4, from)
                        .executeUpdate()
                == 1;
    }
}
