package bio.lode.app.store.arrangements;

import bio.lode.app.store.database.PortableSql;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;

@Entity
@Table(name = "placements")
class PlacementRow extends PanacheEntityBase {
    private static final String INSERT = "insert into placements (corpus_id, picture, node, x, y)"
            + " values (?1, ?2, ?3, ?4, ?5) on conflict (corpus_id, picture, node) do ";

    @Embeddable
    record Key(@Column(name = "corpus_id") String corpusId, String picture, String node) {}

    @EmbeddedId
    Key key;

    @Column
    long x;

    @Column
    long y;

    static List<PlacementRow> of(String corpusId, String picture) {
        return PortableSql.select(
                PlacementRow.class,
                "select * from placements where corpus_id = ?1 and picture = ?2",
                corpusId,
                picture);
    }

    static void put(Key key, long x, long y, boolean replacing) {
        String otherwise = replacing ? "update set x = excluded.x, y = excluded.y" : "nothing";
        PortableSql.change(INSERT + otherwise, key.corpusId(), key.picture(), key.node(), x, y);
    }

    static boolean drop(String corpusId, String picture) {
        return PortableSql.change("delete from placements where corpus_id = ?1 and picture = ?2", corpusId, picture);
    }
}
