package bio.lode.app.limits;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.querying.Querying;
import bio.lode.corpus.Corpus;
import bio.lode.engine.query.Limits;
import java.time.Duration;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class QueryLimitsTest {
    /** It has more matches than can ever be counted. */
    private static final String ENDLESS = "MATCH " + Excess.numbered(12, "(n§)", ", ") + " RETURN ";

    private final Corpus corpus = Uses.smallCorpus();

    @Exceeds({"QueryCommand.USUAL_SECONDS", "Querying.ON_A_SERVER.time"})
    void aQueryIsStoppedWhenItsTimeIsUp() {
        assertRefused("count(*)", Duration.ofMillis(50), "time limit of 0.05 s");
    }

    /** These rows are as wide as one can be that counts once. */
    @Exceeds("QueryCommand.MOST_ROWS")
    void rowsAndGroupsAreRefusedBeforeTheyFillTheHeap() {
        assertRefused("n9.name, n10.name, n11.name, n12.name", Duration.ofMinutes(1), "rows");
        assertRefused("n5, n6, n7, n8, n9, n10, n11, n12, count(*)", Duration.ofMinutes(1), "rows");
    }

    @Exceeds("QueryCommand.MOST_ROWS")
    void soAreFewerRowsThatAreWide() {
        assertRefused(Excess.numbered(100, "n12.name AS c§", ", "), Duration.ofMinutes(1), "a wide one counts");
    }

    private void assertRefused(String columns, Duration time, String cause) {
        Limits limits = new Limits(time, LimitsPage.figure("QueryCommand.MOST_ROWS"));

        assertThatThrownBy(() -> Querying.ask(corpus, Querying.parse(ENDLESS + columns), limits))
                .hasMessageContaining(cause);
    }
}
