package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.store.accounts.Keyring;
import bio.lode.app.store.accounts.Keyring.Credential;
import bio.lode.app.store.accounts.Keyring.StoredAccount;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KeyringTest {
    @Inject
    Keyring keyring;

    @Test
    void aNewPasswordEndsLoginsButNotTokensAndRemovalEndsBoth() {
        Instant now = Instant.ofEpochMilli(System.currentTimeMillis());
        Credential token = new Credential("token", "ada", "script", now, null);
        assertThat(keyring.add(new StoredAccount("ada", "READER", "one"))).isTrue();
        assertThat(keyring.add(new StoredAccount("ada", "CURATOR", "two"))).isFalse();
        keyring.add(new Credential("expired", "ada", "", now.minusSeconds(9), now.minusSeconds(1)));
        keyring.add(token);
        keyring.add(new Credential("login", "ada", "", now, now.plusSeconds(60)));
        assertThat(keyring.credential("expired")).isEmpty();
        assertThat(keyring.credential("login")).isPresent();

        keyring.setPassword("ada", "three");
        keyring.setRole("ada", "CURATOR");
        assertThat(keyring.accounts()).containsExactly(new StoredAccount("ada", "CURATOR", "three"));
        assertThat(keyring.credential("login")).isEmpty();
        assertThat(keyring.tokensOf("ada")).containsExactly(token);
        assertThat(keyring.publicCorpora()).isEmpty();

        keyring.remove("ada");
        assertThat(keyring.credential("token")).isEmpty();
    }
}
