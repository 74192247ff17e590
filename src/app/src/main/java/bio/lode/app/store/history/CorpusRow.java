package bio.lode.app.store.history;

import bio.lode.app.store.database.PortableSql;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.NaturalId;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "corpora")
public class CorpusRow extends PanacheEntityBase {
    @Id
    String id;

    @NaturalId
    @Column
    String name;

    @Column
    String description;

    /** What it was called when it was deleted. Its {@link #name} is then one that no corpus can have. */
    @Column(name = "deleted_name")
    @Nullable
    String deletedName;

    @Column(name = "deleted_millis")
    @Nullable
    Long deletedMillis;

    public static Optional<CorpusRow> named(String name) {
        return getSession().bySimpleNaturalId(CorpusRow.class).loadOptional(name);
    }

    public static List<String> names() {
        return PortableSql.select(String.class, "select name from corpora where deleted_millis is null").stream()
                .sorted()
                .toList();
    }

    public static Stream<CorpusInfo> infos() {
        return PortableSql.select(CorpusRow.class, "select * from corpora").stream()
                .map(CorpusRow::info);
    }

    public CorpusInfo info() {
        return new CorpusInfo(
                id,
                deletedName == null ? name : deletedName,
                description,
                deletedMillis == null ? null : Instant.ofEpochMilli(deletedMillis));
    }

    /** Stores a corpus, unless the name is taken. */
    public static boolean claim(String id, String name) {
        return PortableSql.change("insert into corpora (id, name) values (?1, ?2) on conflict do nothing", id, name);
    }
}
