package bio.lode.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.store.arrangements.Arrangements;
import bio.lode.app.store.arrangements.Arrangements.Placement;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ArrangementsTest extends StoreFixture {
    private static final Placement HERE = new Placement(-1, 2);
    private static final Placement THERE = new Placement(30, 40);

    @Inject
    Arrangements arrangements;

    @Inject
    Catalogue catalogue;

    @Test
    void aMoveFromAStalePageLeavesAnothersMoveAndTheHistoryAlone() {
        String head = commits(1).head();

        arrangements.move(corpus, "all", "a", Map.of("a", THERE, "b", HERE, "c", HERE));
        arrangements.move(corpus, "all", "b", Map.of("a", HERE, "b", THERE, "c", THERE));

        assertThat(arrangements.of(corpus, "all")).isEqualTo(Map.of("a", THERE, "b", THERE, "c", HERE));
        assertThat(store.head(corpus, Store.MAIN)).isEqualTo(head);
    }

    @Test
    void eachPictureIsKeptApartAndFollowsItsCorpusToANewName() {
        commits(1);
        arrangements.move(corpus, "one", "a", Map.of("a", HERE));
        arrangements.move(corpus, "two", "a", Map.of("a", THERE));

        arrangements.forget(corpus, "one");
        catalogue.rename(corpus, corpus + "-new");

        assertThat(arrangements.of(corpus + "-new", "one")).isEmpty();
        assertThat(arrangements.of(corpus + "-new", "two")).isEqualTo(Map.of("a", THERE));
    }
}
