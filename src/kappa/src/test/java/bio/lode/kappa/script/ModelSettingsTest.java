package bio.lode.kappa.script;

import static bio.lode.kappa.script.Fixtures.A;
import static bio.lode.kappa.script.Fixtures.ACTIVE;
import static bio.lode.kappa.script.Fixtures.B;
import static bio.lode.kappa.script.Fixtures.C;
import static bio.lode.kappa.script.Fixtures.GRB2;
import static bio.lode.kappa.script.Fixtures.HEAD;
import static bio.lode.kappa.script.Fixtures.PLAIN;
import static bio.lode.kappa.script.Fixtures.SH2;
import static bio.lode.kappa.script.Fixtures.SHC1;
import static bio.lode.kappa.script.Fixtures.TAIL;
import static bio.lode.kappa.script.Fixtures.activates;
import static bio.lode.kappa.script.Fixtures.becomesActive;
import static bio.lode.kappa.script.Fixtures.binds;
import static bio.lode.kappa.script.Fixtures.corpus;
import static bio.lode.kappa.script.Fixtures.declared;
import static bio.lode.kappa.script.Fixtures.phospho;
import static bio.lode.kappa.script.Fixtures.rates;
import static bio.lode.kappa.script.Fixtures.rules;
import static bio.lode.kappa.script.Fixtures.script;
import static bio.lode.kappa.script.Fixtures.thesis;
import static bio.lode.kappa.script.Fixtures.thesisModel;
import static bio.lode.kappa.script.Fixtures.unbinds;
import static bio.lode.kappa.script.Fixtures.withThreeProducts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Initial conditions, observables, assumptions and dead rules. */
class ModelSettingsTest {
    private static final Statement AT_HEAD = binds(A.through(HEAD), B.through(HEAD));
    private static final Statement AT_TAIL = binds(A.through(TAIL), B.through(TAIL));

    @Test
    void initialConditionsKeepStatesVariantsAndBonds() {
        assertThat(declared("init", script(thesis(), thesisModel())))
                .containsExactly(
                        "150 EGFR()",
                        "75 EGFR(Protein_kinase_activity{on})",
                        "30 EGFR(Y1092_phos{on})",
                        "30 EGFR(Y1092_phos{on}, pY1092[1]), GRB2(variant{Ash_L}, SH2[1])",
                        "30 EGFR(EGFR[1]), EGFR(EGFR[1])",
                        "200 GRB2(variant{Ash_L})",
                        "40 GRB2(variant{Ash_L}, SH2[1]), SHC1(Y317_phos{on}, pY317[1])",
                        "20 GRB2(variant{S90D})",
                        "10 GRB2(variant{S90D}, SH2[1]), EGFR(Y1092_phos{on}, pY1092[1])",
                        "70 GRB2(variant{Grb3})",
                        "100 SHC1()",
                        "30 SHC1(Y317_phos{on})",
                        "100 AXL()");
    }

    @Test
    void aSpeciesIsTheWildTypeUnlessAResiduePicksAMutant() {
        Model model = PLAIN.startingWith(1, A.asActor())
                .startingWith(2, A.with(Residue.at('R', 5)).asActor());
        assertThat(declared("init", script(withThreeProducts("A", corpus(binds(A, B))), model)))
                .containsExactly("1 A(variant{WT})", "2 A(variant{K5R})", "100 A(variant{K5Q})", "100 B()");
    }

    @Test
    void initialConditionsThatAreUnclearOrImpossibleAreRefused() {
        assertRefused(thesis(), GRB2.asActor(), "name the variant of GRB2, which may be Ash-L or Grb3 or S90D");
        assertRefused(thesis(), GRB2.through(SH2).ofVariant("Grb3"), "GRB2 Grb3: it lacks SH2");
        assertRefused(
                thesis(), GRB2.boundTo(SHC1.asActor()).asActor().ofVariant("Grb3"), "lacks the place of its bond");
        assertRefused(thesis(), A.asActor(), "the corpus has no protein A");
        assertRefused(thesis(), SHC1.with(phospho(9)).asActor(), "no interaction mentions");
        Protoform holding = A.boundTo(B.asActor());
        assertRefused(corpus(AT_HEAD, AT_TAIL), holding.asActor(), "name the places of its bond");
        assertRefused(
                corpus(AT_HEAD), holding.boundTo(B.asActor()).asActor(), "two partners in a place that holds one");
    }

    private static void assertRefused(Corpus corpus, Actor species, String cause) {
        assertThatThrownBy(() -> script(corpus, PLAIN.startingWith(1, species)))
                .isInstanceOf(KnowledgeException.class)
                .hasMessageStartingWith("model m, initial condition 1: ")
                .hasMessageContaining(cause);
    }

    @Test
    void observablesAreGeneratedForWhatChanges() {
        assertThat(declared("obs", script(AT_HEAD, activates(A.with(phospho(7)), B))))
                .containsExactly(
                        "'B active' |B(activity{on})|", "'head of A bound to head of B' |A(head[1]), B(head[1])|");
        assertThat(declared("obs", script(unbinds(A.asActor(), B.asActor()))))
                .containsExactly("'A' |A()|", "'B' |B()|");
    }

    @Test
    void aModelsOwnObservablesReplaceThem() {
        Model model = PLAIN.observing(
                        "intact", A.with(Residue.at('R', 5).absent()).asActor())
                .observing("free", B.unboundFrom(A.asActor()).asActor());
        Script script = script(withThreeProducts("A", corpus(AT_HEAD)), model);
        assertThat(declared("obs", script))
                .containsExactly("'intact' |A(variant{WT})| + |A(variant{K5Q})|", "'free' |B(head[.])|");
        assertThat(script.warnings()).isEmpty();
    }

    @Test
    void observablesThatCountNothingOrCountTwiceAreReported() {
        Model model = PLAIN.observing("typo", A.asActor().ofVariant("K5"))
                .observing("held", A.boundTo(B.asActor()).asActor());
        Script script = script(corpus(AT_HEAD, AT_TAIL), model);
        assertThat(declared("obs", script))
                .containsExactly("'typo' 0", "'held' |A(head[1]), B(head[1])| + |A(tail[1]), B(tail[1])|");
        assertThat(script.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("'typo' is always 0"),
                        second -> assertThat(second).contains("'held' counts a molecule once for each bond"));
    }

    @Test
    void onlyAnEnzymeThatNothingSwitchesOnIsAssumedActive() {
        Corpus cascade = corpus(activates(A.with(ACTIVE), B), activates(B.with(ACTIVE), C));
        assertThat(script(cascade).deadRules())
                .containsExactly(
                        new Script.DeadRule("A activates B", "nothing activates A", Assumption.ACTIVE_ENZYMES),
                        new Script.DeadRule("B activates C", "no rule that can fire activates B", null));
        Script assumed = script(
                cascade,
                PLAIN.startingWith(1, A.asActor())
                        .startingWith(2, A.with(State.off("activity")).asActor()),
                Assumption.ACTIVE_ENZYMES);
        assertThat(declared("init", assumed))
                .containsExactly("1 A(activity{on})", "2 A(activity{off})", "100 B()", "100 C()");
        assertThat(assumed.deadRules()).isEmpty();
    }

    @Test
    void aMutantThatCannotBeActivatedIsNotAssumedActive() {
        Corpus corpus = corpus(becomesActive(A.with(Residue.at('K', 5))), activates(A.with(ACTIVE), B));
        corpus.define(Definition.of("A", Product.named("K5R").with(Residue.at('R', 5))));
        assertThat(declared("init", script(corpus, PLAIN, Assumption.ACTIVE_ENZYMES)))
                .containsExactly("100 A()", "100 B()");
    }

    @Test
    void onlyABondThatNothingBreaksIsAssumedReversible() {
        Corpus corpus = corpus(AT_HEAD, AT_TAIL, unbinds(A.with(ACTIVE).through(HEAD), B.through(HEAD)));
        Script assumed = script(corpus, PLAIN, Assumption.REVERSIBLE_BONDS);
        List<String> expected = new ArrayList<>(rules(script(corpus)));
        expected.add("A(tail[1]), B(tail[1]) -> A(tail[.]), B(tail[.])");
        assertThat(rules(assumed)).hasSize(4).isEqualTo(expected);
        assertThat(rates(assumed)).endsWith("'default_unbinding_rate'");
    }

    @Test
    void aRuleWithoutRateOrMoleculesIsDeadAndSoIsWhatNeedsIt() {
        Script script = script(
                corpus(binds(A, B).withRate(Rate.of(0)), becomesActive(A.boundTo(B.asActor())), becomesActive(C)),
                PLAIN.startingWith(0, C.asActor()));
        assertThat(script.deadRules())
                .extracting(Script.DeadRule::cause)
                .containsExactly("no rule that can fire binds A to B", "its rate is 0", "the model starts with no C");
    }
}
