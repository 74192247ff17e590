package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.PostgresServer;
import bio.lode.app.PostgresUrl;
import bio.lode.app.Refusal;
import bio.lode.app.store.database.SchemaVersion;
import bio.lode.app.store.database.UnknownOutcome;
import bio.lode.app.store.history.BranchInfo;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.flywaydb.core.api.FlywayException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.postgresql.ds.PGSimpleDataSource;

@QuarkusTest
@TestProfile(OnPostgres.class)
class DroppedConnectionTest extends StoreFixture {
    private interface Write {
        void run(String name) throws IOException;
    }

    private final OnPostgres.Server server = OnPostgres.Server.current().orElseThrow();
    private final CuttingProxy proxy = server.proxy;

    @AfterEach
    void mendTheProxy() throws IOException {
        proxy.mend();
    }

    @ParameterizedTest
    @EnumSource(CuttingProxy.Cut.class)
    void aCommitIsStoredExactlyIfItIsAcknowledged(CuttingProxy.Cut cut) throws IOException {
        AtomicReference<Checkout> checkout = new AtomicReference<>(commits(1));

        cutEverywhere(cut, name -> commit(checkout.get(), name), name -> {
            String believed = checkout.getAndSet(open()).head();
            assertThat(checkout.get().head()).isEqualTo(believed);
            return checkout.get().hierarchy().graphs().contains(GraphId.of(name));
        });

        assertThat(store.faults(corpus)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(CuttingProxy.Cut.class)
    void soAreANewCorpusABranchAndAnArchive(CuttingProxy.Cut cut) throws IOException {
        String head = commits(1).head();
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        store.exportArchive(corpus, archive);
        Predicate<String> isCorpus = name -> store.open(name, Store.MAIN).isPresent();

        cutEverywhere(cut, name -> commit(store.create(name), "a"), isCorpus);
        cutEverywhere(
                cut,
                name -> store.importArchive(new ByteArrayInputStream(archive.toByteArray()), name, Hierarchy::faults),
                isCorpus);
        cutEverywhere(
                cut,
                name -> store.createBranch(corpus, name, head),
                name -> store.branches(corpus).contains(new BranchInfo(name, head)));
    }

    @Test
    void aCommitWhoseAnswerIsLostIsAcknowledged() throws IOException {
        Checkout checkout = commits(1);
        proxy.loseAnswerToCommit(0, false);

        String id = commit(checkout, "b");

        assertThat(proxy.mend()).isTrue();
        assertThat(open().head()).isEqualTo(id);
        assertThat(tryCommit(checkout, "c")).isPresent();
    }

    @Test
    void ifTheServerStaysAwayTheOutcomeIsSaidToBeUnknown() throws IOException {
        Checkout checkout = commits(1);
        proxy.loseAnswerToCommit(0, true);

        assertThatThrownBy(() -> commit(checkout, "b"))
                .isInstanceOf(UnknownOutcome.class)
                .hasMessageContaining("either stored whole or not at all");

        proxy.mend();
        assertThat(open().hierarchy().snapshot()).isEqualTo(checkout.hierarchy().snapshot());
    }

    @Test
    void aMigrationThatIsCutOffIsFinishedByTheNextStart() throws IOException, SQLException {
        PostgresUrl url = PostgresUrl.parse(PostgresServer.url(proxy.port(), server.postgres.createDatabase()));
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(url.jdbcUrl());
        source.setUser(url.settings().getProperty("user"));
        source.setPassword(url.settings().getProperty("password"));
        SchemaVersion schema = new SchemaVersion(source);
        boolean wasCut = true;
        for (int commits = 0; wasCut; commits++) {
            try (Connection connection = source.getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("drop schema if exists own cascade; create schema own");
            }
            source.setCurrentSchema("own");
            proxy.loseAnswerToCommit(commits, true);
            try {
                schema.flyway().migrate();
            } catch (FlywayException cutOff) {
                // Whether Flyway notices depends on where the cut falls. What counts is the next start.
            }
            wasCut = proxy.mend();

            schema.flyway().migrate();

            assertThat(schema.flyway().info().applied()).hasSize(SchemaVersion.VERSION);
        }
    }

    /** Cuts the first message of a write, then the second of the next, until one is over before its cut. */
    private void cutEverywhere(CuttingProxy.Cut cut, Write write, Predicate<String> isStored) throws IOException {
        List<Boolean> outcomes = new ArrayList<>();
        do {
            String name = UUID.randomUUID().toString();
            proxy.cutAfter(outcomes.size(), cut);
            boolean acknowledged = isAcknowledged(write, name);
            boolean wasCut = proxy.mend();
            assertThat(isStored.test(name))
                    .as("stored, after a cut of message %d", outcomes.size())
                    .isEqualTo(acknowledged);
            outcomes.add(acknowledged);
            if (!wasCut) {
                break;
            }
        } while (outcomes.size() < 100);
        assertThat(outcomes).contains(false).endsWith(true);
    }

    private static boolean isAcknowledged(Write write, String name) throws IOException {
        try {
            write.run(name);
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageEndingWith("dropped the connection. Nothing was changed: try again");
            return false;
        }
    }
}
