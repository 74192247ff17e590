package bio.lode.app.store.accounts;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.Immutable;

@Entity
@Immutable
@Table(name = "accounts")
class AccountRow extends PanacheEntityBase {
    @Id
    String name;

    @Column
    String role;

    @Column(name = "password_hash")
    String passwordHash;

    Keyring.StoredAccount stored() {
        return new Keyring.StoredAccount(name, role, passwordHash);
    }
}
