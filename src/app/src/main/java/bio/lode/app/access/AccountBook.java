package bio.lode.app.access;

import bio.lode.app.Refusal;
import bio.lode.app.store.Catalogue;
import bio.lode.app.store.accounts.Keyring;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Accounts, and the secrets by which their owners are known. Asking who may call these is up to the caller. */
@Singleton
public final class AccountBook {
    public static final Duration LOGIN_LASTS = Duration.ofDays(14);

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@-]{0,63}");
    private static final int LONGEST_LABEL = 100;
    private static final int ID_LENGTH = 12;
    private static final int GUESSES_OF_A_NAME = 5;
    private static final int GUESSES_OF_AN_ADDRESS = 30;

    private final Keyring keyring;
    private final Catalogue catalogue;
    private final Guesses byName = new Guesses(GUESSES_OF_A_NAME);

    /** Many people may share an address. */
    private final Guesses byAddress = new Guesses(GUESSES_OF_AN_ADDRESS);

    public record ApiToken(String id, String label, Instant made) {}

    AccountBook(Keyring keyring, Catalogue catalogue) {
        this.keyring = keyring;
        this.catalogue = catalogue;
    }

    public List<Account> all() {
        return keyring.accounts().stream().map(AccountBook::accountOf).toList();
    }

    public Account add(String name, Role role, String password) {
        if (!NAME.matcher(keyOf(name)).matches()) {
            throw new Refusal(
                    "'" + name + "' cannot name an account. Use up to 64 letters, digits, '.', '_', '@' and '-'");
        }
        if (!keyring.add(new Keyring.StoredAccount(keyOf(name), role.name(), Passwords.hash(password)))) {
            throw new Refusal(Refusal.Kind.CONFLICT, "there already is an account '" + keyOf(name) + "'");
        }
        return new Account(keyOf(name), role);
    }

    public void setRole(String name, Role role) {
        keyring.setRole(stored(name).name(), role.name());
    }

    /** Ends all its logins. */
    public void setPassword(String name, String password) {
        keyring.setPassword(stored(name).name(), Passwords.hash(password));
    }

    /** The same for its owner, who must know the old one. */
    public void changePassword(String name, String old, String password) {
        setPassword(authenticate(name, old, "account " + name).name(), password);
    }

    /** With its logins and tokens. Its commits stay. */
    public void remove(String name) {
        keyring.remove(stored(name).name());
    }

    /** Returns the secret of a new login. The refusal is the same for an unknown name as for a wrong password. */
    public String logIn(String name, String password, String address) {
        Account account = authenticate(name, password, address);
        return issue(account.name(), "", Instant.now().plus(LOGIN_LASTS));
    }

    private Account authenticate(String name, String password, String address) {
        String key = NAME.matcher(keyOf(name)).matches() ? keyOf(name) : "";
        Instant now = Instant.now();
        if (!byAddress.admit(address, now) || !byName.admit(key, now)) {
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE, "there were too many wrong passwords. Wait a minute, and try again");
        }
        Optional<Keyring.StoredAccount> stored = keyring.account(key);
        if (!Passwords.matches(
                password, stored.map(Keyring.StoredAccount::passwordHash).orElse(Passwords.NOBODYS))) {
            throw new Refusal(Refusal.Kind.FORBIDDEN, "the name or the password is wrong");
        }
        byName.forget(key);
        byAddress.excuse(address);
        return accountOf(stored.orElseThrow());
    }

    public void logOut(String secret) {
        keyring.revoke(Passwords.digest(secret));
    }

    /** The owner of a login or token that is still good. */
    Optional<Account> ownerOf(String secret) {
        return keyring.credential(Passwords.digest(secret))
                .filter(credential ->
                        credential.expires() == null || credential.expires().isAfter(Instant.now()))
                .flatMap(credential -> keyring.account(credential.account()))
                .map(AccountBook::accountOf);
    }

    /** Returns its secret, which cannot be had again. */
    public String newToken(String name, String label) {
        if (label.isBlank() || label.length() > LONGEST_LABEL || label.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal("a token needs a label of one line and up to " + LONGEST_LABEL
                    + " characters, to say what it is for");
        }
        return issue(stored(name).name(), label.strip(), null);
    }

    public List<ApiToken> tokensOf(String name) {
        return keyring.tokensOf(stored(name).name()).stream()
                .map(token -> new ApiToken(idOf(token), token.label(), token.made()))
                .toList();
    }

    public void revokeToken(String name, String id) {
        keyring.revoke(keyring.tokensOf(stored(name).name()).stream()
                .filter(token -> idOf(token).equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Kind.MISSING, name + " has no token '" + id + "'"))
                .digest());
    }

    /** Those that anyone may read, without logging in. */
    public List<String> publicCorpora() {
        return keyring.publicCorpora();
    }

    public void setPublic(String corpus, boolean open) {
        keyring.setPublic(catalogue.get(corpus), open);
    }

    private String issue(String account, String label, @Nullable Instant expires) {
        String secret = "lode_" + Passwords.secret();
        keyring.add(new Keyring.Credential(Passwords.digest(secret), account, label, Instant.now(), expires));
        return secret;
    }

    private Keyring.StoredAccount stored(String name) {
        return Optional.of(keyOf(name))
                .filter(NAME.asMatchPredicate())
                .flatMap(keyring::account)
                .orElseThrow(() -> new Refusal(Refusal.Kind.MISSING, "there is no account '" + name + "'"));
    }

    private static String keyOf(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static String idOf(Keyring.Credential token) {
        return token.digest().substring(0, ID_LENGTH);
    }

    private static Account accountOf(Keyring.StoredAccount stored) {
        return new Account(stored.name(), Role.valueOf(stored.role()));
    }
}
