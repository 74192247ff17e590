package bio.lode.app.store;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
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

    static List<String> names() {
        return Statements.select(String.class, "select name from corpora").stream()
                .sorted()
                .toList();
    }

    /** Stores a corpus, unless the name is taken. */
    static boolean claim(String id, String name) {
        return Statements.change("insert into corpora (id, name) values (?1, ?2) on conflict do nothing", id, name);
    }
}
