package bio.lode.kappa.script;

import static bio.lode.corpus.interaction.Contact.ANYWHERE;
import static bio.lode.kappa.script.Fixtures.A;
import static bio.lode.kappa.script.Fixtures.ACTIVE;
import static bio.lode.kappa.script.Fixtures.B;
import static bio.lode.kappa.script.Fixtures.C;
import static bio.lode.kappa.script.Fixtures.HEAD;
import static bio.lode.kappa.script.Fixtures.PLAIN;
import static bio.lode.kappa.script.Fixtures.SH2;
import static bio.lode.kappa.script.Fixtures.TAIL;
import static bio.lode.kappa.script.Fixtures.activates;
import static bio.lode.kappa.script.Fixtures.activations;
import static bio.lode.kappa.script.Fixtures.binds;
import static bio.lode.kappa.script.Fixtures.corpus;
import static bio.lode.kappa.script.Fixtures.declared;
import static bio.lode.kappa.script.Fixtures.pY;
import static bio.lode.kappa.script.Fixtures.phospho;
import static bio.lode.kappa.script.Fixtures.rates;
import static bio.lode.kappa.script.Fixtures.rules;
import static bio.lode.kappa.script.Fixtures.script;
import static bio.lode.kappa.script.Fixtures.thesis;
import static bio.lode.kappa.script.Fixtures.unbinds;
import static bio.lode.kappa.script.Fixtures.withThreeProducts;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Interaction.LigandModification;
import bio.lode.corpus.interaction.Interaction.Modification;
import bio.lode.corpus.interaction.Interaction.SelfModification;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final Protoform NOT_R5 = A.with(Residue.at('R', 5).absent());

    @Test
    void theThesisExampleHasFiveBindingRules() {
        Script script = script(thesis());
        String rule = "%1$s(Y%2$d_phos{on}, pY%2$d[.]), GRB2(variant{%3$s}, SH2[.])"
                + " -> %1$s(Y%2$d_phos{on}, pY%2$d[1]), GRB2(variant{%3$s}, SH2[1])";
        String shc1 = "GRB2(variant{%1$s}, SH2[.]), SHC1(Y317_phos{on}, pY317[.])"
                + " -> GRB2(variant{%1$s}, SH2[1]), SHC1(Y317_phos{on}, pY317[1])";
        assertThat(rules(script))
                .filteredOn(one -> one.contains("GRB2"))
                .containsExactlyInAnyOrder(
                        rule.formatted("AXL", 821, "Ash_L"),
                        rule.formatted("AXL", 821, "S90D"),
                        rule.formatted("EGFR", 1092, "Ash_L"),
                        shc1.formatted("Ash_L"),
                        shc1.formatted("S90D"));
        assertThat(declared("agent", script))
                .containsExactly(
                        "AXL(Y821_phos{off on}, pY821) // P30530",
                        "EGFR(Protein_kinase_activity{off on}, Y1092_phos{off on}, EGFR, pY1092) // P00533",
                        "GRB2(variant{Ash_L Grb3 S90D}, SH2) // P62993",
                        "SHC1(Y317_phos{off on}, pY317) // P29353");
        assertThat(script.text()).contains("//   GRB2 Grb3: it lacks SH2", "//   GRB2 S90D: it has D90, not S90");
    }

    @Test
    void bindingAndUnbindingShareTheirSites() {
        assertThat(rules(script(binds(A, B), unbinds(B.asActor(), A.asActor()))))
                .containsExactly("A(B[.]), B(A[.]) -> A(B[1]), B(A[1])", "A(B[1]), B(A[1]) -> A(B[.]), B(A[.])");
    }

    @Test
    void aModificationGoesFromTheOppositeValue() {
        assertThat(rules(script(Statement.of(new Modification(A.asActor(), B.asActor(), phospho(7), false)))))
                .containsExactly("A(), B(Y7_phos{on}) -> A(), B(Y7_phos{off})");
        assertThat(rules(script(activates(A, A)))).containsExactly("A(), A(activity{off}) -> A(), A(activity{on})");
    }

    @Test
    void anonymousAndSelfModificationsHaveOneMolecule() {
        assertThat(rules(script(
                        Statement.of(
                                new AnonymousModification(A.with(phospho(7)).asActor(), ACTIVE, true)),
                        Statement.of(new SelfModification(B.with(ACTIVE).asActor(), null, null, phospho(7), true)))))
                .containsExactly(
                        "A(activity{off}, Y7_phos{on}) -> A(activity{on}, Y7_phos{on})",
                        "B(activity{on}, Y7_phos{off}) -> B(activity{on}, Y7_phos{on})");
    }

    @Test
    void aLigandModificationActsThroughEachBondInEachDirection() {
        Script script = script(
                binds(A.through(HEAD), A.through(TAIL)),
                Statement.of(new LigandModification(A.asActor(), A.asActor(), ACTIVE, true, ANYWHERE, ANYWHERE)));
        assertThat(activations(script))
                .containsExactly("A(head[1]), A(activity{off}, tail[1])", "A(tail[1]), A(activity{off}, head[1])");
    }

    @Test
    void partnersCompeteForASiteAndForSh2ButNotForAnotherRegion() {
        Region core = Region.named("core");
        Script script = script(
                binds(A.through(HEAD), B.asActor()),
                binds(A.through(HEAD), C.asActor()),
                binds(A.through(core), B.asActor()),
                binds(A.through(core), C.asActor()),
                binds(A.through(SH2), B.through(pY(7))),
                binds(A.through(SH2), C.through(pY(9))));
        assertThat(declared("agent", script))
                .containsExactly(
                        "A(SH2, core_B, core_C, head) // A",
                        "B(Y7_phos{off on}, A_core, A_head, pY7) // B",
                        "C(Y9_phos{off on}, A_core, A_head, pY9) // C");
    }

    @Test
    void anUnplacedUnbindingBreaksEachBondUnlessTheUnplacedOneIsMade() {
        Statement atHead = binds(A.through(HEAD), B.through(HEAD));
        Statement parting = unbinds(A.asActor(), B.asActor());
        assertThat(rules(script(atHead, binds(A.through(TAIL), B.through(TAIL)), parting)))
                .filteredOn(rule -> rule.endsWith("[.])"))
                .containsExactly(
                        "A(head[1]), B(head[1]) -> A(head[.]), B(head[.])",
                        "A(tail[1]), B(tail[1]) -> A(tail[.]), B(tail[.])");
        assertThat(rules(script(atHead, binds(A, B), parting)))
                .filteredOn(rule -> rule.endsWith("[.])"))
                .containsExactly("A(B[1]), B(A[1]) -> A(B[.]), B(A[.])");
    }

    @Test
    void theVariantTestIsLeftOutWhereAllProductsQualify() {
        assertThat(rules(script(withThreeProducts("A", corpus(binds(A, A))))))
                .containsExactly("A(A[.]), A(A[.]) -> A(A[1]), A(A[1])");
    }

    @Test
    void aHomodimerOfTwoProductsHasThreeRulesAndTheMixedOneTwiceTheRate() {
        Script script =
                script(withThreeProducts("A", corpus(binds(NOT_R5, NOT_R5).withRate(Rate.parse("3 {5}")))));
        String rule =
                "A(variant{%1$s}, A[.]), A(variant{%2$s}, A[.]) -> A(variant{%1$s}, A[1]), A(variant{%2$s}, A[1])";
        assertThat(rules(script))
                .containsExactly(rule.formatted("WT", "WT"), rule.formatted("WT", "K5Q"), rule.formatted("K5Q", "K5Q"));
        assertThat(rates(script)).containsExactly("3 {5}", "2 * 3 {2 * 5}", "3 {5}");
    }

    @Test
    void aRateStatedForTheMixedPairIsNotDoubled() {
        Statement mixed =
                binds(A.asActor().ofVariant("WT"), A.asActor().ofVariant("K5Q")).withRate(Rate.of(7));
        assertThat(rates(script(withThreeProducts("A", corpus(binds(NOT_R5, NOT_R5), mixed)))))
                .containsExactlyInAnyOrder("7", "'default_binding_rate'", "'default_binding_rate'");
    }

    @Test
    void twoNuggetsWithOneRuleWriteItOnceAndReportDifferentRates() {
        Script script = script(
                binds(A, B).withRate(Rate.of(1)).withEvidence(Evidence.UNSOURCED.citing("PMID:1")),
                binds(NOT_R5, B).withRate(Rate.of(2)).withEvidence(Evidence.UNSOURCED.citing("PMID:2")));
        assertThat(script.ruleCount()).isOne();
        assertThat(script.text()).contains("""
                        // A (without R5) binds B [PMID:2]
                        // A binds B [PMID:1]
                        'A binds B' A(B[.]), B(A[.]) -> A(B[1]), B(A[1]) @ 2
                        """);
        assertThat(script.warnings())
                .containsExactly("the rule 'A binds B' comes from interactions with different rates; it has 2");
    }

    @ParameterizedTest
    @CsvSource({"inf, INF", "0.0001 {1000}, 0.0001 {1000}", "1 {inf}, 1 {INF}", "0, 0", "1e20, 1.0E20", "1e-9, 1.0E-9"})
    void aNuggetKeepsItsOwnRate(String stated, String written) {
        assertThat(rates(script(binds(A, B).withRate(Rate.parse(stated))))).containsExactly(written);
    }

    @Test
    void withinAComplexOnlyTheUnaryRateCounts() {
        Script script = script(unbinds(A.asActor(), B.asActor()).withRate(Rate.parse("1 {2}")));
        assertThat(rates(script)).containsExactly("2");
        assertThat(script.text()).contains("of the rate 1 {2} only the unary part counts");
    }

    @Test
    void otherRatesAreTheModelsDefaults() {
        Script script = script(
                corpus(activates(A, B), binds(A, B), unbinds(A.asActor(), B.asActor())),
                PLAIN.withRates(new Model.Rates(Rate.parse("1 {2}"), Rate.of(3), Rate.parse("inf"))));
        assertThat(rates(script))
                .containsExactly(
                        "'default_modification_rate'",
                        "'default_binding_rate' {'default_unary_binding_rate'}",
                        "'default_unbinding_rate'");
        assertThat(declared("var", script))
                .containsExactly(
                        "'default_binding_rate' 1",
                        "'default_unary_binding_rate' 2",
                        "'default_unbinding_rate' 3",
                        "'default_modification_rate' INF");
    }

    @Test
    void aNuggetThatNoProductRealisesIsCountedAndExplained() {
        Script script = script(binds(A.asActor().ofVariant("long"), B.asActor()));
        assertThat(rules(script)).isEmpty();
        assertThat(script.unrealised()).isOne();
        assertThat(script.text())
                .endsWith("// A (variant long) binds B\n//   A WT: only the variant long takes part\n");
    }
}
