package bio.lode.corpus;

import static bio.lode.corpus.Facts.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Statement;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** One batch with all facts known is the naive way: it never has to take a nugget out. */
class OrderIndependenceTest {
    private static final int SEEDS = Integer.getInteger("seeds", 150);

    @Test
    void anyOrderAndAnyBatchesGiveTheSameCorpus() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<Statement> statements = new RandomFacts(random).statements(3 + random.nextInt(25));
            Corpus atOnce = Corpus.create();
            atOnce.add(statements, ProteinFacts.NONE, "tester", NOW);

            Corpus piecemeal = inRandomBatches(statements, random);

            assertThat(piecemeal.faults()).as("seed %d", seed).isEmpty();
            assertThat(Contents.of(piecemeal)).as("seed %d", seed).containsExactlyElementsOf(Contents.of(atOnce));
        }
    }

    @Test
    void factsThatArriveLateGiveTheSameCorpus() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomFacts facts = new RandomFacts(random);
            List<Statement> statements = facts.statements(3 + random.nextInt(15));
            Map<String, ProteinRecord> references = facts.references();
            Corpus early = Corpus.create();
            early.add(statements, accessions -> references, "tester", NOW);

            Corpus late = inRandomBatches(statements, random);
            late.ground(accessions -> references);

            assertThat(late.faults()).as("seed %d", seed).isEmpty();
            assertThat(Contents.of(late)).as("seed %d", seed).containsExactlyElementsOf(Contents.of(early));
        }
    }

    @Test
    void sayingEverythingAgainChangesNothing() {
        List<Statement> statements = new RandomFacts(new Random(1)).statements(200);
        Hierarchy hierarchy = new Hierarchy();
        Corpus corpus = Corpus.in(hierarchy);
        corpus.add(statements, ProteinFacts.NONE, "tester", NOW);

        Delta again =
                hierarchy.atomically(() -> corpus.add(statements, ProteinFacts.NONE, "another", NOW.plusSeconds(60)));

        assertThat(again.changes()).isEmpty();
    }

    @Test
    void theDeltaOfABatchReplaysAndTakesItBack() {
        RandomFacts facts = new RandomFacts(new Random(2));
        Hierarchy hierarchy = new Hierarchy();
        Corpus corpus = Corpus.in(hierarchy);
        corpus.add(facts.statements(20), ProteinFacts.NONE, "tester", NOW);
        List<String> before = Contents.of(corpus);
        Hierarchy replica = hierarchy.copyOf(hierarchy.graphs());

        Delta delta = hierarchy.atomically(() -> corpus.add(facts.statements(40), ProteinFacts.NONE, "tester", NOW));
        replica.apply(delta);

        assertThat(Contents.of(Corpus.in(replica)))
                .isEqualTo(Contents.of(corpus))
                .isNotEqualTo(before);
        hierarchy.apply(delta.inverse());
        assertThat(Contents.of(corpus)).isEqualTo(before);
    }

    private static Corpus inRandomBatches(List<Statement> statements, Random random) {
        List<Statement> shuffled = new ArrayList<>(statements);
        Collections.shuffle(shuffled, random);
        Corpus corpus = Corpus.create();
        int from = 0;
        while (from < shuffled.size()) {
            int to = Math.min(shuffled.size(), from + 1 + random.nextInt(3));
            corpus.add(shuffled.subList(from, to), ProteinFacts.NONE, "tester", NOW);
            from = to;
        }
        return corpus;
    }
}
