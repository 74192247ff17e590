package bio.lode.app.store.history;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "deltas")
class DeltaRow extends PanacheEntityBase {
    @EmbeddedId
    CommitKey key;

    @Column
    byte[] content;
}
