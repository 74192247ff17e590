package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.GRB2;
import static bio.lode.corpus.Facts.NOW;
import static bio.lode.corpus.Facts.SHC1;
import static bio.lode.corpus.Facts.SRC;
import static bio.lode.corpus.Facts.binds;
import static bio.lode.corpus.Facts.phosphorylates;
import static bio.lode.corpus.Facts.region;
import static bio.lode.corpus.Facts.sentences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.history.Conflict;
import bio.lode.corpus.history.Conflict.Side;
import bio.lode.corpus.history.Dependency;
import bio.lode.corpus.history.Difference;
import bio.lode.corpus.history.MergeOutcome;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final Statement FACT = Statement.of(phosphorylates(EGFR.asActor(), SHC1, 'Y', 427));
    private static final String SENTENCE = "EGFR phosphorylates SHC1 at Y427";

    /** A line of history in memory; a commit is its number. */
    private static final class Line {
        final Hierarchy hierarchy;
        final Corpus corpus;
        final List<Delta> deltas = new ArrayList<>();

        Line(Hierarchy hierarchy) {
            this.hierarchy = hierarchy;
            this.corpus = Corpus.in(hierarchy);
        }

        Line fork() {
            return new Line(hierarchy.copyOf(hierarchy.graphs()));
        }

        int commit(Consumer<Corpus> work) {
            deltas.add(hierarchy.atomically(() -> work.accept(corpus)));
            assertThat(corpus.faults()).isEmpty();
            return deltas.size() - 1;
        }

        int add(Statement... statements) {
            return commit(
                    open -> open.add(List.of(statements), ProteinFacts.NONE, "tester", NOW.plusSeconds(deltas.size())));
        }

        int edit(BiConsumer<Curation, GraphId> edit) {
            return commit(open -> edit.accept(open.curation("curator", NOW.plusSeconds(99)), only().id()));
        }

        List<Dependency<Integer>> undo(int commit) {
            List<Dependency<Integer>> found = new ArrayList<>();
            commit(open -> found.addAll(Versions.undo(
                    open,
                    deltas.get(commit),
                    () -> IntStream.range(commit + 1, deltas.size()).boxed().toList(),
                    deltas::get)));
            return found;
        }

        MergeOutcome merge(Line theirs, Line base, Side side) {
            List<MergeOutcome> outcome = new ArrayList<>();
            commit(open -> outcome.add(Versions.merge(open, theirs.corpus, base.corpus, conflict -> side)));
            return outcome.get(0);
        }

        List<String> lastDifferences() {
            return Versions.rewind(fork().hierarchy, deltas.get(deltas.size() - 1)).stream()
                    .map(Difference::toString)
                    .toList();
        }

        Nugget only() {
            assertThat(corpus.nuggets()).hasSize(1);
            return corpus.nuggets().get(0);
        }
    }

    private final Line base = new Line(new Hierarchy());

    private static Statement from(String source) {
        return FACT.withEvidence(Evidence.from(source, "1"));
    }

    @Test
    void aDiffSpeaksBiology() {
        base.add(from("a").withRate(Rate.of(1)));
        assertThat(base.lastDifferences())
                .containsExactly(
                        SENTENCE + ": added, with rate 1", "the protein EGFR: added", "the protein SHC1: added");

        base.edit((curation, id) -> {
            curation.setRate(id, Rate.of(2));
            curation.addEvidence(id, Evidence.from("b", "1"));
        });
        assertThat(base.lastDifferences())
                .containsExactly(SENTENCE + ": rate changed from 1 to 2, 1 piece of evidence added");

        base.edit((curation, id) ->
                curation.replace(id, Statement.of(phosphorylates(SRC.asActor(), SHC1, 'Y', 427)), true));
        assertThat(base.lastDifferences())
                .containsExactly(
                        "SRC phosphorylates SHC1 at Y427: was '" + SENTENCE + "'",
                        "the protein EGFR: removed",
                        "the protein SRC: added");

        base.commit(open ->
                open.define(Definition.of("SHC1", Product.named("Y427F").with(Residue.at('F', 427)))));
        assertThat(base.lastDifferences()).containsExactly("the product Y427F of SHC1: added (has F427)");
    }

    @Test
    void undoKeepsLaterEvidenceForTheSameFact() {
        int first = base.add(from("a"), Statement.of(binds(EGFR.through(region("kinase", 712, 979)), GRB2.asActor())));
        base.add(from("b"));

        assertThat(base.undo(first)).isEmpty();

        assertThat(base.only().sentence()).isEqualTo(SENTENCE);
        assertThat(base.only().evidence()).map(Evidence::source).containsExactly("b");
    }

    @Test
    void undoingARemovalBringsBackTheNuggetWithItsIdAndItsPlaceInTheOrderOfRates() {
        base.add(from("a").withRate(Rate.of(1)));
        GraphId id = base.only().id();
        int removal = base.edit((curation, nugget) -> curation.remove(List.of(nugget)));
        base.undo(removal);
        assertThat(base.only().id()).isEqualTo(id);

        int again = base.edit((curation, nugget) -> curation.remove(List.of(nugget)));
        base.add(from("b").withRate(Rate.of(2)));
        base.undo(again);

        assertThat(base.only().rate()).isEqualTo(Rate.of(1));
    }

    @Test
    void undoNamesTheLaterWorkThatDependsOnItAndChangesNothing() {
        int first = base.add(from("a"));
        int edit = base.edit((curation, id) -> curation.setRate(id, Rate.of(2)));
        base.add(Statement.of(binds(SRC.asActor(), GRB2.asActor())));
        List<String> before = Contents.of(base.corpus);

        assertThat(base.undo(first))
                .containsExactly(new Dependency<>(edit, List.of("it edits the interaction '" + SENTENCE + "'")));

        assertThat(Contents.of(base.corpus)).isEqualTo(before);
        assertThat(base.undo(edit)).isEmpty();
        assertThat(base.undo(first)).isEmpty();
        assertThat(sentences(base.corpus)).containsExactly("GRB2 binds SRC");
    }

    @Test
    void aLaterDefinitionOrModelDependsOnItsProteinButAnEarlierOneDoesNot() {
        base.commit(open -> open.define(Definition.of("P00533", Product.named("early"))));
        int first = base.add(from("a"));
        int definition = base.commit(open -> open.define(Definition.of("SHC1", Product.named("late"))));
        int model = base.commit(open -> open.saveModel(Model.named("m").startingWith(1, EGFR.asActor())));

        assertThat(base.undo(first)).map(Dependency::commit).containsExactly(definition, model);

        base.undo(model);
        base.undo(definition);
        assertThat(base.undo(first)).isEmpty();
    }

    @Test
    void theSameFactOnBothSidesIsOneNuggetWithBothEvidences() {
        Line ours = base.fork();
        Line theirs = base.fork();
        ours.add(from("a"));
        theirs.add(from("b").withRate(Rate.of(2)));

        assertThat(ours.merge(theirs, base, null)).isEqualTo(new MergeOutcome.Merged(List.of()));

        assertThat(ours.only().evidence()).map(Evidence::source).containsExactlyInAnyOrder("a", "b");
        assertThat(ours.only().rate()).isEqualTo(Rate.of(2));
    }

    @ParameterizedTest
    @CsvSource({"OURS,1", "THEIRS,2"})
    void twoRatesConflictUntilOneSideIsChosen(Side side, double rate) {
        Line ours = base.fork();
        Line theirs = base.fork();
        ours.add(from("a").withRate(Rate.of(1)));
        theirs.add(from("b").withRate(Rate.of(2)));

        assertThat(ours.merge(theirs, base, null))
                .isEqualTo(new MergeOutcome.Conflicted(List.of(new Conflict(SENTENCE, "rate 1", "rate 2"))));
        assertThat(ours.only().evidence()).hasSize(1);
        ours.merge(theirs, base, side);

        assertThat(ours.only().rate()).isEqualTo(Rate.of(rate));
        assertThat(ours.only().evidence()).hasSize(2);
    }

    @Test
    void editsOfDifferentAspectsOfOneNuggetBothHold() {
        base.add(from("a"));
        Line ours = base.fork();
        Line theirs = base.fork();
        ours.edit((curation, id) -> curation.setRate(id, Rate.of(1)));
        theirs.edit((curation, id) -> curation.describe(id, "theirs"));

        assertThat(ours.merge(theirs, base, null)).isInstanceOf(MergeOutcome.Merged.class);

        assertThat(List.of(ours.only().rate(), ours.only().descriptions()))
                .containsExactly(Rate.of(1), List.of("theirs"));
    }

    @ParameterizedTest
    @CsvSource({"OURS,0", "THEIRS,1"})
    void anEditConflictsWithARemoval(Side side, int nuggets) {
        base.add(from("a"));
        Line ours = base.fork();
        Line theirs = base.fork();
        ours.edit((curation, id) -> curation.remove(List.of(id)));
        theirs.edit((curation, id) -> curation.addEvidence(id, Evidence.from("b", "1")));

        assertThat(ours.merge(theirs, base, null))
                .isEqualTo(new MergeOutcome.Conflicted(
                        List.of(new Conflict(SENTENCE, "removed", "1 piece of evidence added"))));
        ours.merge(theirs, base, side);

        assertThat(ours.corpus.nuggets())
                .hasSize(nuggets)
                .allSatisfy(nugget -> assertThat(nugget.evidence()).hasSize(2));
    }

    @Test
    void twoReplacementsAndTwoVersionsOfAProductConflict() {
        base.add(from("a"));
        Line ours = base.fork();
        Line theirs = base.fork();
        for (Line line : List.of(ours, theirs)) {
            int position = line == ours ? 349 : 350;
            line.edit((curation, id) ->
                    curation.replace(id, Statement.of(phosphorylates(EGFR.asActor(), SHC1, 'Y', position)), true));
            line.commit(open ->
                    open.define(Definition.of("SHC1", Product.named("mutant").with(Residue.at('F', position)))));
        }

        assertThat(((MergeOutcome.Conflicted) ours.merge(theirs, base, null)).conflicts())
                .map(Conflict::subject)
                .containsExactly(SENTENCE, "the product mutant of SHC1");
        ours.merge(theirs, base, Side.THEIRS);

        assertThat(Contents.of(ours.corpus)).isEqualTo(Contents.of(theirs.corpus));
    }

    @Test
    void undoingTheLatestChangeRestoresTheCorpus() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomFacts facts = new RandomFacts(random);
            Line line = new Line(new Hierarchy());
            for (int step = 0; step < 10; step++) {
                List<String> before = Contents.of(line.corpus);
                int commit = change(line, random, facts);
                line.lastDifferences();
                if (random.nextBoolean()) {
                    assertThat(line.undo(commit)).as("seed %d", seed).isEmpty();
                    assertThat(Contents.of(line.corpus)).as("seed %d", seed).containsExactlyElementsOf(before);
                }
            }
        }
    }

    @Test
    void aMergeGivesTheSameFromEitherSide() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            RandomFacts facts = new RandomFacts(random);
            Line start = new Line(new Hierarchy());
            start.add(facts.statements(6).toArray(Statement[]::new));
            Line left = start.fork();
            Line right = start.fork();
            for (int step = 0; step < 8; step++) {
                change(random.nextBoolean() ? left : right, random, facts);
            }
            Line intoLeft = left.fork();
            Line intoRight = right.fork();

            try {
                intoLeft.merge(right, start, Side.OURS);
            } catch (KnowledgeException contradiction) {
                assertThatThrownBy(() -> intoRight.merge(left, start, Side.THEIRS))
                        .hasMessageContaining("contradict");
                continue;
            }
            intoRight.merge(left, start, Side.THEIRS);

            assertThat(Contents.of(intoLeft.corpus))
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(Contents.of(intoRight.corpus));
        }
    }

    private static int change(Line line, Random random, RandomFacts facts) {
        return line.corpus.nuggetCount() < 3 || random.nextInt(3) == 0
                ? line.add(facts.statements(1 + random.nextInt(4)).toArray(Statement[]::new))
                : line.commit(open ->
                        new RandomEdits(random, facts).editOnce(open, NOW.plusSeconds(100 + random.nextInt(1000))));
    }

    @Test
    void aCorpusOutlivesAWayBackToBeforeItsFirstChange() {
        Hierarchy hierarchy = new Hierarchy();
        Corpus corpus = Corpus.in(hierarchy);
        Facts.add(corpus, Facts.binds(Facts.GRB2.asActor(), Facts.EGFR.asActor()));
        Delta whole = hierarchy.snapshot();

        hierarchy.apply(whole.inverse());
        hierarchy.apply(whole);
        Facts.add(corpus, Facts.binds(Facts.GRB2.asActor(), Facts.SHC1.asActor()));

        assertThat(corpus.nuggetsOf(corpus.protein("GRB2").orElseThrow().protoform()))
                .hasSize(2);
        assertThat(corpus.faults()).isEmpty();
    }
}
