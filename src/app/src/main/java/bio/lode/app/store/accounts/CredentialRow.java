package bio.lode.app.store.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
@Table(name = "credentials")
class CredentialRow extends PanacheEntityBase {
    @Id
    String digest;

    @Column
    String account;

    @Column
    String label;

    @Column(name = "made_millis")
    long madeMillis;

    @Column(name = "expires_millis")
    @Nullable
    Long expiresMillis;

    Keyring.Credential stored() {
        return new Keyring.Credential(
                digest,
                account,
                label,
                Instant.ofEpochMilli(madeMillis),
                expiresMillis == null ? null : Instant.ofEpochMilli(expiresMillis));
    }
}
