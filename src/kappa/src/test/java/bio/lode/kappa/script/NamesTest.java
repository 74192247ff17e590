package bio.lode.kappa.script;

import static bio.lode.kappa.script.Fixtures.A;
import static bio.lode.kappa.script.Fixtures.activations;
import static bio.lode.kappa.script.Fixtures.becomesActive;
import static bio.lode.kappa.script.Fixtures.corpus;
import static bio.lode.kappa.script.Fixtures.declared;
import static bio.lode.kappa.script.Fixtures.labels;
import static bio.lode.kappa.script.Fixtures.rules;
import static bio.lode.kappa.script.Fixtures.script;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {

    @ParameterizedTest
    @CsvSource({
        "14-3-3, _14_3_3",
        "PLCγ1, PLCgamma1",
        "IFN-λ, IFN_lambda",
        "Pèl, Pel",
        "蛋白, x",
        "do, _do",
        "INF, _INF",
        "a/*b, a_b",
        "a\u03a2b, a_b"
    })
    void anAgentIsNamedAfterItsSymbol(String symbol, String name) {
        assertThat(declared("agent", script(becomesActive(Protoform.of("P12345", symbol)))))
                .containsExactly(name + "(activity{off on}) // P12345");
    }

    @Test
    void proteinsWithOneSymbolGetTheirAccessionsAndTheirRulesDifferentLabels() {
        Script script = script(
                becomesActive(Protoform.of("Q11111", "RAS")),
                becomesActive(Protoform.of("P11111", "RAS")),
                becomesActive(Protoform.of("P22222")));
        assertThat(activations(script))
                .containsExactly("P22222(activity{off})", "RAS_P11111(activity{off})", "RAS_Q11111(activity{off})");
        assertThat(labels(script))
                .containsExactly("P22222 becomes active", "RAS becomes active", "RAS becomes active #2");
    }

    @Test
    void aStateOrProductMayBeNamedVariant() {
        Corpus corpus = corpus(
                Statement.of(new AnonymousModification(A.asActor().ofVariant("variant"), State.on("variant"), true)));
        corpus.define(Definition.of("A", Product.named("variant"), Product.named("a b"), Product.named("a-b")));
        assertThat(declared("agent", script(corpus)))
                .containsExactly("A(variant{a_b a_b_2 variant}, variant_2{off on}) // A");
        assertThat(rules(script(corpus)))
                .containsExactly("A(variant{variant}, variant_2{off}) -> A(variant{variant}, variant_2{on})");
    }

    @Test
    void noTextEscapesItsCommentOrLabel() {
        Script script = HostileNames.everywhere();
        String code = "[\\w(){}\\[\\]|.,+ ]+";
        String label = "'[^'\"]+'";
        assertThat(script.text().lines())
                .allSatisfy(line -> assertThat(line)
                        .doesNotContainPattern("\\p{C}")
                        .matches("|// .*|%agent: C // .*|%init: C|%(var|obs): L C|L C -> C @ L"
                                .replace("C", code)
                                .replace("L", label)));
        assertThat(labels(script)).hasSize(script.ruleCount()).doesNotHaveDuplicates();
        assertThat(declared("obs", script)).hasSameSizeAs(HostileNames.TEXTS);
    }
}
