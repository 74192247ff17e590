package bio.lode.corpus.internal.anatomy;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.background.Semantics;
import bio.lode.corpus.nugget.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KindredTest {
    private static final Semantics NO_MECHANISMS = new Semantics(List.of());

    @Test
    void findsTheKinThatAskingAllWouldFindInTheSameOrder() {
        Random random = new Random(7);
        Kindred kindred = new Kindred(List.of());
        List<Cluster> all = new ArrayList<>();
        for (int step = 0; step < 500; step++) {
            Cluster cluster = new Cluster(anyMention(random), NO_MECHANISMS);

            assertThat(kindred.kinOf(cluster))
                    .isEqualTo(all.stream().filter(cluster::isKinOf).toList());

            if (!all.isEmpty() && random.nextInt(3) == 0) {
                Cluster gone = all.remove(random.nextInt(all.size()));
                kindred.remove(gone);
                cluster.absorb(gone);
            }
            kindred.add(cluster);
            all.add(cluster);
        }
        assertThat(kindred.all()).containsExactlyElementsOf(all);
    }

    private static Mention anyMention(Random random) {
        Descriptor descriptor = new Descriptor(
                some(random, "loop%dx"),
                some(random, "IPR00000%d"),
                List.of(),
                random.nextInt(4) == 0 ? new Span(1, 50) : null,
                null);
        return new Mention(
                Kind.REGION,
                descriptor,
                List.of(),
                null,
                some(random, "IPR00000%d"),
                List.of(),
                List.of(),
                Mention.Authority.STATEMENT,
                null);
    }

    private static List<String> some(Random random, String pattern) {
        return Stream.generate(() -> pattern.formatted(random.nextInt(10)))
                .limit(random.nextInt(2))
                .toList();
    }
}
