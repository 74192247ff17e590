package bio.lode.app.store.accounts;

import bio.lode.app.Home;
import bio.lode.app.PostgresUrl;
import bio.lode.app.Refusal;
import bio.lode.app.store.backend.Backend;
import bio.lode.app.store.database.Database;
import bio.lode.app.store.database.PortableSql;
import bio.lode.app.store.database.SchemaVersion;
import bio.lode.app.store.history.CorpusInfo;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps accounts, their logins and tokens, and which corpora are public. It sees hashes only, never a secret. */
@Singleton
public final class Keyring {
    private final Database database;

    public record StoredAccount(String name, String role, String passwordHash) {}

    /** A login, or an API token, which does not expire. */
    public record Credential(
            String digest,
            String account,
            String label,
            Instant made,
            @Nullable Instant expires) {}

    Keyring(Database database) {
        this.database = database;
    }

    /** Asks without Quarkus, since a server listens as soon as that has started. */
    public static boolean hasAccounts(Home home, @Nullable PostgresUrl postgres) {
        if (postgres == null && !Files.exists(home.database())) {
            return false;
        }
        Backend backend = Backend.of(home, postgres);
        try (Connection connection = backend.connect()) {
            if (!SchemaVersion.tables(connection).contains("accounts")) {
                return false;
            }
            try (java.sql.Statement query = connection.createStatement();
                    ResultSet rows = query.executeQuery("select 1 from accounts limit 1")) {
                return rows.next();
            }
        } catch (SQLException failure) {
            throw new Refusal(Refusal.Kind.UNAVAILABLE, backend.name() + " " + backend.explain(failure), failure);
        }
    }

    public List<StoredAccount> accounts() {
        return accountsWhere("true");
    }

    public Optional<StoredAccount> account(String name) {
        return accountsWhere("name = ?1", name).stream().findFirst();
    }

    private List<StoredAccount> accountsWhere(String condition, Object... arguments) {
        return database.transaction(
                () -> PortableSql.select(
                                AccountRow.class,
                                "select * from accounts where " + condition + " order by name",
                                arguments)
                        .stream()
                        .map(AccountRow::stored)
                        .toList());
    }

    /** False if the name is taken. */
    public boolean add(StoredAccount account) {
        return database.write(
                () -> PortableSql.change(
                        "insert into accounts values (?1, ?2, ?3) on conflict do nothing",
                        account.name(),
                        account.role(),
                        account.passwordHash()),
                () -> accounts().contains(account));
    }

    public boolean setRole(String name, String role) {
        return database.write(
                () -> PortableSql.change("update accounts set role = ?1 where name = ?2", role, name),
                () -> !accountsWhere("role = ?1 and name = ?2", role, name).isEmpty());
    }

    /** Ends the account's logins, but keeps its tokens. */
    public boolean setPassword(String name, String hash) {
        return database.write(
                () -> {
                    PortableSql.change(
                            "delete from credentials where account = ?1 and expires_millis is not null", name);
                    return PortableSql.change("update accounts set password_hash = ?1 where name = ?2", hash, name);
                },
                () -> !accountsWhere("password_hash = ?1", hash).isEmpty());
    }

    public boolean remove(String name) {
        return database.write(
                () -> {
                    PortableSql.change("delete from credentials where account = ?1", name);
                    return PortableSql.change("delete from accounts where name = ?1", name);
                },
                () -> account(name).isEmpty());
    }

    public Optional<Credential> credential(String digest) {
        return credentialsWhere("digest = ?1", digest).stream().findFirst();
    }

    public List<Credential> tokensOf(String account) {
        return credentialsWhere("account = ?1 and expires_millis is null", account);
    }

    private List<Credential> credentialsWhere(String condition, String argument) {
        return database.transaction(() -> PortableSql.select(
                        CredentialRow.class,
                        "select * from credentials where " + condition + " order by made_millis",
                        argument)
                .stream()
                .map(CredentialRow::stored)
                .toList());
    }

    /** Also forgets the logins that have expired. */
    public void add(Credential credential) {
        Instant expires = credential.expires();
        long made = credential.made().toEpochMilli();
        database.write(
                () -> {
                    PortableSql.change("delete from credentials where expires_millis < ?1", made);
                    return PortableSql.change(
                            "insert into credentials values (?1, ?2, ?3, ?4, nullif(?5, 0))",
                            credential.digest(),
                            credential.account(),
                            credential.label(),
                            made,
                            expires == null ? 0L : expires.toEpochMilli());
                },
                () -> credential(credential.digest()).isPresent());
    }

    public void revoke(String digest) {
        database.write(
                () -> PortableSql.change("delete from credentials where digest = ?1", digest),
                () -> credential(digest).isEmpty());
    }

    /** By their present names; a deleted corpus is not among them. */
    public List<String> publicCorpora() {
        return database.transaction(
                () -> PortableSql.select(
                        String.class,
                        "select name from corpora join public_corpora on corpus_id = id where deleted_millis is null order by name"));
    }

    public void setPublic(CorpusInfo corpus, boolean open) {
        String sql = open
                ? "insert into public_corpora values (?1) on conflict do nothing"
                : "delete from public_corpora where corpus_id = ?1";
        database.write(
                () -> PortableSql.change(sql, corpus.id()),
                () -> publicCorpora().contains(corpus.name()) == open);
    }
}
