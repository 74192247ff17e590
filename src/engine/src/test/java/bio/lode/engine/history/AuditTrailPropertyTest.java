package bio.lode.engine.history;

import static bio.lode.engine.history.AuditTrailTest.CLOCK;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.Isomorphism;
import bio.lode.engine.Seeds;
import bio.lode.engine.category.Pullback;
import bio.lode.engine.category.Pushout;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.RandomHierarchy;
import bio.lode.engine.hierarchy.RandomHierarchy.Step;
import bio.lode.engine.hierarchy.State;
import bio.lode.engine.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuditTrailPropertyTest {
    /** The delta of the thesis is the composite of one branch's reverse and the other; here over whole graphs. */
    @Test
    void theCanonicalMergeIsThePushoutOfTheDelta_diagram_2_26() {
        Seeds.forEach(200, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, "G", 3);
            GraphId id = RandomHierarchy.ORIGIN;
            AuditTrail trail = AuditTrail.of(sample.hierarchy, CLOCK);
            Step ours = sample.step(id);
            Step theirs = sample.step(id);
            trail.branch("other");
            trail.commit("Theirs", state -> state.rewrite(id, theirs.rule(), theirs.match()));
            trail.switchTo("main");
            trail.commit("Ours", state -> state.rewrite(id, ours.rule(), ours.match()));

            trail.merge("other", "Merge");

            Rule.Derivation one = ours.rule().applyTo(ours.match());
            Rule.Derivation other = theirs.rule().applyTo(theirs.match());
            Pullback common =
                    Pullback.of(one.restriction().toD(), other.restriction().toD());
            Graph expected = Pushout.of(
                            common.toB().then(one.expansion().fromB()),
                            common.toC().then(other.expansion().fromB()))
                    .graph();
            assertThat(Isomorphism.exists(trail.state().graph(id), expected)).isTrue();
        });
    }

    private static void commitSomething(Random random, RandomHierarchy sample, AuditTrail trail) {
        GraphId id = Seeds.pick(random, trail.state().graphs());
        Homomorphism match =
                sample.graphs.injectionInto(trail.state().graph(id).toBuilder().build(), 2);
        trail.commit("Rewrite", state -> state.rewrite(id, sample.graphs.ruleFor(match.source()), match));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A>B A>C B>G C>G", "any"})
    void mergingGivesTheSameHierarchyInEitherDirectionAndMergingAgainAddsNothing(String shape) {
        Seeds.forEach(40, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, shape, 2);
            AuditTrail trail = AuditTrail.of(sample.hierarchy, CLOCK);
            trail.branch("other");
            commitSomething(random, sample, trail);
            commitSomething(random, sample, trail);
            trail.switchTo("main");
            commitSomething(random, sample, trail);
            trail.branch("spare");

            trail.merge("other", "Merge");
            State merged = State.of(trail.state());

            assertThat(trail.state().faults()).isEmpty();
            trail.merge("other", "Again");
            merged.assertIsStateOf(trail.state());
            trail.switchTo("other");
            trail.merge("main", "Merge");
            merged.assertIsLike(trail.state());
        });
    }

    @Test
    void everyHeadAndEveryRollbackHasTheStateThatWasCommitted() {
        Seeds.forEach(25, random -> {
            RandomHierarchy sample = new RandomHierarchy(random, "A>G A>S G>T S>T", 2);
            AuditTrail trail = AuditTrail.of(sample.hierarchy, CLOCK);
            List<State> states = new ArrayList<>(List.of(State.of(trail.state())));
            trail.branch("second");
            trail.branch("third");
            for (int round = 0; round < 12; round++) {
                trail.switchTo(Seeds.pick(random, trail.branches()));
                Commit head = trail.head(trail.currentBranch());
                states.get(head.number()).assertIsStateOf(trail.state());
                String other = Seeds.pick(random, trail.branches());
                if (random.nextInt(4) == 0 && !head.parents().isEmpty()) {
                    int parent = Seeds.pick(random, head.parents()).number();
                    trail.rollBack(trail.commits().get(parent), "Undo");
                    states.get(parent).assertIsStateOf(trail.state());
                } else if (random.nextBoolean() && !other.equals(trail.currentBranch())) {
                    trail.merge(other, "Merge");
                } else {
                    commitSomething(random, sample, trail);
                }
                assertThat(trail.state().faults()).isEmpty();
                states.add(State.of(trail.state()));
            }
        });
    }
}
