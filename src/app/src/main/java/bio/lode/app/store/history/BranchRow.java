package bio.lode.app.store.history;

import static java.util.Comparator.comparing;

import bio.lode.app.store.database.PortableSql;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;

@Entity
@Table(name = "branches")
public class BranchRow extends PanacheEntityBase {
    @Embeddable
    public record Key(@Column(name = "corpus_id") String corpusId, String name) {}

    @EmbeddedId
    Key key;

    @Column
    String head;

    /** Sorted here, since each database has its own idea of order. */
    static List<BranchRow> ofCorpus(String corpusId) {
        return PortableSql.select(BranchRow.class, "select * from branches where corpus_id = ?1", corpusId).stream()
                .sorted(comparing(row -> row.key.name()))
                .toList();
    }

    public static boolean exists(Key key) {
        return findByIdOptional(key).isPresent();
    }

    /** Stores a branch, unless the name is taken. */
    public static boolean claim(Key key, String head) {
        return PortableSql.change(
                "insert into branches (corpus_id, name, head) values (?1, ?2, ?3) on conflict do nothing",
                key.corpusId(),
                key.name(),
                head);
    }

    /** Moves the head, if it still is where the caller saw it and the corpus has not been deleted. */
    public static boolean move(Key key, String from, String to) {
        return PortableSql.change(
                "update branches set head = ?1 where corpus_id = ?2 and name = ?3 and head = ?4"
                        + " and exists (select 1 from corpora where id = ?2 and deleted_millis is null)",
                to,
                key.corpusId(),
                key.name(),
                from);
    }

    /** Deletes a branch with the snapshots that it took, if it is there. */
    public static boolean drop(Key key) {
        boolean dropped = PortableSql.change(
                "delete from branches where corpus_id = ?1 and name = ?2", key.corpusId(), key.name());
        if (dropped) {
            PortableSql.change(
                    "delete from snapshots where corpus_id = ?1 and branch = ?2", key.corpusId(), key.name());
        }
        return dropped;
    }
}
