package bio.lode.app.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.Refusal;
import bio.lode.app.store.deltas.Blobs;
import io.quarkus.test.junit.QuarkusTest;
import java.io.OutputStream;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DamagedStoreTest extends StoreFixture {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update deltas set content = substr(content, 1, 20)",
                "update deltas set content = substr(content, 1, 0)",
                "delete from deltas",
                "update commits set message = 'Forged'",
                "update commits set author = 'eve'",
                "update commits set epoch_millis = 0",
                "update commits set first_parent = commit_id",
                "delete from commits"
            })
    void aDamagedCommitIsNamed(String damage) throws SQLException {
        Checkout checkout = store.create(corpus);
        commit(checkout, "a");
        String victim = commit(checkout, "b");
        commit(checkout, "c");

        sql.execute(damage + " where commit_id = ?", victim);

        assertThatThrownBy(this::open).isInstanceOf(Refusal.class).hasMessageStartingWith("commit " + victim);
        assertThatThrownBy(() -> store.exportArchive(corpus, OutputStream.nullOutputStream()))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("commit " + victim);
        assertThat(store.faults(corpus)).singleElement().asString().contains("commit " + victim);
    }

    @Test
    void aHeadThatLeadsNowhereIsAFault() throws SQLException {
        commit(store.create(corpus), "a");
        sql.execute("insert into branches select id, 'lost', 'abc' from corpora where name = ?", corpus);

        assertThat(store.faults(corpus)).containsExactly("branch 'lost' refers to commit abc, which is missing");
    }

    @Test
    void aDeltaInANewerFormatIsToldFromADamagedOne() {
        byte[] blob = "LODEDLT\177".getBytes(UTF_8);

        assertThatThrownBy(() -> Blobs.unpack(blob)).hasMessageContaining("newer version of Lode");
    }
}
