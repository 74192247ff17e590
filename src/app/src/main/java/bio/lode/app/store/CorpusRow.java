package bio.lode.app.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.NaturalId;

@Entity
@Immutable
@Table(name = "corpora")
class CorpusRow extends PanacheEntityBase {
    @Id
    String id;

    @NaturalId
    @Column
    String name;

    static Optional<CorpusRow> named(String name) {
        return getSession().bySimpleNaturalId(CorpusRow.class).loadOptional(name);
    }

    /** Stores a corpus, unless the name is taken. */
    static boolean claim(String id, String name) {
        return getSession()
                        .createNativeMutationQuery(
                                "insert into corpora (id, name) values (?1, ?2) on conflict do nothing")
                        .setParameter(1, id)
                        .setParameter(2, name)
                        .executeUpdate()
                == 1;
    }
}
