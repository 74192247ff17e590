package bio.lode.corpus;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.excerpt.Surroundings;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.internal.index.IndexedEvidence;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.internal.index.ProteinFlag;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CorpusIndexTest {
    private static final int SEEDS = Integer.getInteger("lode.seeds", 8);
    private static final List<String> QUERIES =
            List.of("", "sh2", "p00001 BINDS", "7", "text 1", "curator,observed", "hosphorylat kinase", "absent");
    private static final Protoform HUB = Protoform.of("P00533", "EGFR");

    private final Hierarchy hierarchy = new Hierarchy();
    private final Corpus corpus = Corpus.in(hierarchy);
    private final CorpusIndex index = new CorpusIndex(corpus);

    @Test
    void itStaysAsIfBuiltAnewThroughEditsUndosMergesAndGroundings() {
        for (int seed = 0; seed < SEEDS; seed++) {
            new CorpusIndexTest().live(seed);
        }
    }

    private void live(int seed) {
        Random random = new Random(seed);
        RandomFacts facts = new RandomFacts(random);
        RandomEdits edits = new RandomEdits(random, facts);
        List<Delta> past = new ArrayList<>();
        add(facts.statements(5 + random.nextInt(25)));
        index.find("");
        for (int step = 1; step <= 14; step++) {
            Instant time = Instant.ofEpochSecond(step);
            Map<String, ProteinRecord> references = facts.references();
            past.add(change(() -> {
                switch (random.nextInt(9)) {
                    case 0, 1, 2 -> corpus.add(facts.statements(1), ProteinFacts.NONE, "ada", time);
                    case 3 -> corpus.refresh(asked -> references);
                    case 4 -> mergeAnEdit(edits, facts, time);
                    case 5 ->
                        Versions.undo(
                                corpus,
                                past.isEmpty() ? new Delta(List.of()) : facts.pick(past),
                                List::<Delta>of,
                                any -> any);
                    default -> edits.editOnce(corpus, time);
                }
            }));
            if (random.nextInt(4) > 0) {
                assertThat(contentsOf(index))
                        .as("seed %d, step %d", seed, step)
                        .isEqualTo(contentsOf(new CorpusIndex(corpus)));
            }
        }
        agreesWithReadingEverything();
    }

    private void mergeAnEdit(RandomEdits edits, RandomFacts facts, Instant time) {
        Corpus theirs = Corpus.in(hierarchy.copyOf(hierarchy.graphs()));
        Corpus base = Corpus.in(hierarchy.copyOf(hierarchy.graphs()));
        edits.editOnce(theirs, time);
        theirs.add(facts.statements(2), ProteinFacts.NONE, "bob", time);
        Versions.merge(corpus, theirs, base, conflict -> Conflict.Side.THEIRS);
    }

    private static List<Object> contentsOf(CorpusIndex index) {
        List<Object> contents = new ArrayList<>(List.of(index.flaggedNuggets(), index.proteinFlags()));
        QUERIES.forEach(query -> contents.addAll(List.of(index.find(query), index.findProteins(query))));
        index.findProteins("").forEach(protein -> contents.add(index.find("", protein.protoform())));
        return contents;
    }

    private void agreesWithReadingEverything() {
        List<Nugget> all = corpus.nuggets();
        assertThat(index.read(index.find("").nuggets()))
                .containsExactlyInAnyOrderElementsOf(all)
                .isSortedAccordingTo(comparing(Nugget::sentence));
        for (String word : List.of("sh2", "7", "ext", "hosphorylat", "urat")) {
            assertThat(index.read(index.find(word).nuggets()))
                    .as(word)
                    .containsExactlyInAnyOrderElementsOf(all.stream()
                            .filter(nugget -> textOf(nugget).contains(word))
                            .toList());
        }
        for (Anatomy protein : corpus.proteins()) {
            assertThat(index.read(index.mentioning(protein.protoform())))
                    .containsExactlyInAnyOrderElementsOf(corpus.nuggetsOf(protein.protoform()));
            for (Entity.ResidueNode residue : protein.residues()) {
                Anatomy near = Surroundings.of(corpus, protein.protoform().accession(), List.of(residue))
                        .orElseThrow();
                assertThat(protein.parts()).containsAll(near.parts());
                assertThat(near.states())
                        .containsAll(protein.states().stream()
                                .filter(state -> state.carrier().equals(residue))
                                .toList());
                assertThat(near.flags())
                        .containsAll(protein.flags().stream()
                                .filter(flag -> flag instanceof Flag.Misnumbered wrong
                                        && wrong.residue().equals(residue))
                                .toList());
            }
            IndexedProtein indexed = index.protein(protein.protoform().id()).orElseThrow();
            assertThat(indexed.parts()).isEqualTo(protein.parts().size());
            assertThat(indexed.residues()).isEqualTo(protein.residues().size());
        }
        assertThat(index.proteinFlags())
                .extracting(ProteinFlag::flag)
                .isEqualTo(corpus.proteins().stream()
                        .flatMap(protein -> protein.flags().stream())
                        .toList());
    }

    private static String textOf(Nugget nugget) {
        Stream<String> ofEvidence = nugget.evidence().stream()
                .map(one -> one.source() + " " + one.record() + " " + one.text() + one.publications());
        return (nugget.sentence() + nugget.descriptions() + ofEvidence.toList()).toLowerCase(Locale.ROOT);
    }

    @Test
    void aNewPartOfTheSameNameRelabelsTheOldInAllItsNuggets() {
        add(partnersOf(HUB.through(Region.of(Descriptor.named("SH3").at(1, 60))), 20));
        assertThat(index.find("1-60").nuggets()).isEmpty();

        Delta second =
                add(partnersOf(HUB.through(Region.of(Descriptor.named("SH3").at(150, 210))), 1));
        assertThat(index.find("1-60").nuggets()).hasSize(20);

        change(() -> hierarchy.apply(second.inverse()));
        assertThat(index.find("1-60").nuggets()).isEmpty();
        agreesWithReadingEverything();
    }

    @Test
    void aRenamedProteinMovesItsNuggetsAndOldListsStayAsTheyWere() {
        add(partnersOf(HUB.through(Site.named("pY").with(Residue.at('Y', 9).with(State.on("phosphorylation")))), 20));
        List<IndexedNugget> before = index.find("egfr").nuggets();

        change(() -> corpus.ground(asked -> Map.of("P00533", ProteinRecord.of("P00533", "ZZZ", null, List.of()))));

        assertThat(index.find("zzz").nuggets())
                .hasSize(20)
                .allMatch(one -> one.sentence().contains("ZZZ"));
        assertThat(before).hasSize(20).allMatch(one -> one.sentence().contains("EGFR"));
    }

    @Test
    void theWordsOfANuggetMayLieInSeveralPiecesOfEvidence() {
        add(List.of(partnersOf(HUB.asActor(), 1)
                .get(0)
                .withEvidence(Evidence.from("left", "1"), Evidence.from("right", "2"), Evidence.from("right", "3"))));

        assertThat(index.find("left right").nuggets()).hasSize(1);
        assertThat(index.find("left right").evidence()).isEmpty();
        assertThat(index.find("egfr right").evidence())
                .extracting(IndexedEvidence::place)
                .containsExactly(1, 2);
    }

    @Test
    void theOrderHoldsAsThousandsComeAndGo() {
        List<Statement> statements = partnersOf(HUB.asActor(), 2400);
        add(statements.subList(0, 100));
        for (int from = 100; from < statements.size(); from += 230) {
            index.find("");
            add(statements.subList(from, from + 230));
        }
        List<IndexedNugget> first = index.find("").nuggets().subList(0, 1100);
        for (int from = 0; from < first.size(); from += 220) {
            List<IndexedNugget> some = first.subList(from, from + 220);
            change(() -> corpus.curation("ada", Instant.EPOCH)
                    .remove(some.stream().map(IndexedNugget::id).toList()));
            index.find("");
        }

        assertThat(index.find("").nuggets())
                .extracting(IndexedNugget::sentence)
                .isEqualTo(corpus.nuggets().stream().map(Nugget::sentence).toList());
        assertThat(index.find("g999").nuggets()).hasSize(1);
    }

    private static List<Statement> partnersOf(Actor actor, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Statement.of(new Interaction.Binding(
                        actor, Protoform.of("Q" + (10_000 + i), "G" + i).asActor())))
                .toList();
    }

    private Delta add(List<Statement> statements) {
        return change(() -> corpus.add(statements, ProteinFacts.NONE, "ada", Instant.EPOCH));
    }

    private Delta change(Runnable work) {
        try {
            Delta delta = hierarchy.atomically(work);
            index.follow(delta);
            return delta;
        } catch (KnowledgeException refused) {
            return new Delta(List.of());
        }
    }
}
