package bio.lode.kappa.script;

import static bio.lode.kappa.script.Fixtures.A;
import static bio.lode.kappa.script.Fixtures.ACTIVE;
import static bio.lode.kappa.script.Fixtures.B;
import static bio.lode.kappa.script.Fixtures.C;
import static bio.lode.kappa.script.Fixtures.HEAD;
import static bio.lode.kappa.script.Fixtures.PLAIN;
import static bio.lode.kappa.script.Fixtures.TAIL;
import static bio.lode.kappa.script.Fixtures.activates;
import static bio.lode.kappa.script.Fixtures.activations;
import static bio.lode.kappa.script.Fixtures.add;
import static bio.lode.kappa.script.Fixtures.becomesActive;
import static bio.lode.kappa.script.Fixtures.binds;
import static bio.lode.kappa.script.Fixtures.corpus;
import static bio.lode.kappa.script.Fixtures.pY;
import static bio.lode.kappa.script.Fixtures.phospho;
import static bio.lode.kappa.script.Fixtures.script;
import static bio.lode.kappa.script.Fixtures.withThreeProducts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Product;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConditionsTest {
    private static final Statement AT_HEAD = binds(A.through(HEAD), B.through(HEAD));
    private static final Statement AT_TAIL = binds(A.through(TAIL), B.through(TAIL));
    private static final Statement RIVAL = binds(A.through(HEAD), C.through(HEAD));

    @Test
    void anUnplacedBondHoldsThroughEachBondThatIsMade() {
        assertThat(activations(script(AT_HEAD, AT_TAIL, becomesActive(A.boundTo(B.asActor())))))
                .containsExactly("A(activity{off}, head[1]), B(head[1])", "A(activity{off}, tail[1]), B(tail[1])");
    }

    @Test
    void aPlacedBondHoldsOnlyThereAndARegionCoversItsSites() {
        Region core = Region.named("core");
        Statement inCore = binds(new Actor(A, core, HEAD, null), B.through(HEAD));
        assertThat(activations(script(inCore, AT_TAIL, becomesActive(A.with(core.boundTo(B.asActor()))))))
                .containsExactly("A(activity{off}, head[1]), B(head[1])");
        assertThat(activations(script(AT_HEAD, AT_TAIL, becomesActive(A.boundTo(B.through(TAIL))))))
                .containsExactly("A(activity{off}, tail[1]), B(tail[1])");
    }

    @Test
    void aBondThatNothingMakesGivesADeadRule() {
        Script script = script(becomesActive(A.boundTo(B.asActor())));
        assertThat(activations(script)).containsExactly("A(activity{off}, B[1]), B(A[1])");
        assertThat(script.deadRules())
                .containsExactly(new Script.DeadRule("A becomes active", "nothing binds A to B", null));
    }

    @Test
    void aBondOfAnInitialConditionCounts() {
        Script script = script(
                corpus(RIVAL, becomesActive(A.boundTo(B.asActor()))),
                PLAIN.startingWith(5, A.through(HEAD.boundTo(B.asActor()))));
        assertThat(activations(script)).containsExactly("A(activity{off}, head[1]), B(A[1])");
        assertThat(script.deadRules()).extracting(Script.DeadRule::cause).containsExactly("nothing frees head of A");
    }

    @Test
    void conditionsReachTheRuleAtAnyDepth() {
        Protoform deep =
                A.boundTo(B.with(phospho(7)).boundTo(C.with(ACTIVE).asActor()).asActor());
        assertThat(activations(script(AT_HEAD, binds(B, C), becomesActive(deep))))
                .containsExactly("A(activity{off}, head[1]), B(Y7_phos{on}, C[2], head[1]), C(activity{on}, B[2])");
    }

    @Test
    void twoPartnersOfOneKindAreTwoMolecules() {
        Statement twice = becomesActive(A.boundTo(B.asActor()).boundTo(B.asActor()));
        assertThat(activations(script(AT_HEAD, AT_TAIL, twice)))
                .containsExactly("A(activity{off}, head[1], tail[2]), B(head[1]), B(tail[2])");
        Script crowded = script(AT_HEAD, twice);
        assertThat(activations(crowded)).isEmpty();
        assertThat(crowded.unrealised()).isOne();
        assertThat(crowded.warnings()).singleElement().asString().contains("two partners need one place");
    }

    @Test
    void aProductThatLacksThePlaceOfAnUnplacedBondIsRecorded() {
        Corpus corpus = corpus(AT_HEAD, becomesActive(A.boundTo(B.asActor())));
        corpus.define(
                Definition.of("A", Product.named("WT"), Product.named("cut").without(HEAD)));
        assertThat(script(corpus).text())
                .contains("// A (bound to B) becomes active\n//   A cut: it has no place at which its bonds can be");
    }

    @Test
    void notBoundMeansFreeOrHoldingAnother() {
        assertThat(activations(script(AT_HEAD, AT_TAIL, RIVAL, becomesActive(A.unboundFrom(B.asActor())))))
                .containsExactly("A(activity{off}, head[.], tail[.])", "A(activity{off}, head[head.C], tail[.])");
    }

    @Test
    void notBoundToWhatNeverBindsAsksNothing() {
        assertThat(activations(script(RIVAL, becomesActive(A.unboundFrom(B.asActor())))))
                .containsExactly("A(activity{off})");
    }

    @Test
    void aForbiddenPartnerMayBeHeldInOtherStates() {
        Actor forbidden = B.with(ACTIVE).with(phospho(7)).asActor();
        assertThat(activations(script(AT_HEAD, becomesActive(A.unboundFrom(forbidden)))))
                .containsExactly(
                        "A(activity{off}, head[.])",
                        "A(activity{off}, head[1]), B(activity{off}, head[1])",
                        "A(activity{off}, head[1]), B(activity{on}, Y7_phos{off}, head[1])");
    }

    @Test
    void aForbiddenPartnerMayBeHeldAsAnotherProduct() {
        Corpus corpus = corpus(AT_HEAD, becomesActive(A.unboundFrom(B.asActor().ofVariant("K5R"))));
        assertThat(activations(script(withThreeProducts("B", corpus))))
                .containsExactly(
                        "A(activity{off}, head[.])",
                        "A(activity{off}, head[1]), B(variant{WT}, head[1])",
                        "A(activity{off}, head[1]), B(variant{K5Q}, head[1])");
    }

    @Test
    void theCaseThatAnActorHoldsTheOtherIsReportedAsMissing() {
        Script script =
                script(AT_HEAD, activates(A.unboundFrom(B.with(phospho(7)).asActor()), B));
        assertThat(script.warnings()).singleElement().asString().contains("the two molecules hold each other");
    }

    @Test
    void aNuggetWithTooManyCasesIsRefused() {
        List<Statement> statements = new ArrayList<>(List.of(becomesActive(A.unboundFrom(B.asActor()))));
        Corpus corpus = Corpus.create();
        for (int position = 1; position <= 14; position++) {
            statements.add(binds(A.through(pY(position)), B.through(HEAD)));
            statements.add(binds(A.through(pY(position)), C.through(HEAD)));
        }
        add(corpus, statements);
        assertThatThrownBy(() -> script(corpus))
                .isInstanceOf(KnowledgeException.class)
                .hasMessageStartingWith("'A (not bound to B) becomes active' unfolds into more than 10000");
    }
}
