package bio.lode.kappa.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureInferenceTest {
    /** Each default is the state in which KaSim 4.1.3 starts that molecule. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            %init: 1 A(x{q}) %init: 1 A(x{r}); r
            A(x{u}) -> A(x{p}) @ 1 A(x{p}) -> A(x{u}) @ 1 A(x{u}) -> A(x{u}) @ 1; p
            A(x{u/p}) @ 1 A(x{p/u}) @ 1; p
            A(x{u}) <-> A(x{p}) @ 1, 1; u
            A(x{u}) <-> A(x{p}) @ 1, 1 %init: 5 A(x{u}); p
            A(x{u}) <-> A(x{p}) @ 1, 1 A(x{p}) <-> A(x{q}) @ 1, 1; q
            A(x{a}), A(x{b}) <-> A(x{b}), A(x{a}) @ 1, 1; a
            A(x{a}), A(x{b}) -> A(x{b}), A(x{a}) @ 1; b
            A(x{c})-, A(x{b})+ @ 1; b
            A(x[.])- @ 1 A(x{u/p}) @ 1; p
            A(x{b/a}) @ 1 A(x{#/b}), A(x{a/d}) @ 1; d
            """)
    void theDefaultIsKaSimsAndIsNamed(String rest, String state) {
        KappaModel model = KappaReader.read("\n%init: 1 A()\n%init: 2 A()\n" + rest);

        assertThat(model.signatures().get(0).sites().get(0).states()).startsWith(state);
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("line 2: without %agent lines a new A has x{" + state + "}, as in KaSim");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            . -> A() @ 1; 1
            A(x{#})+ @ 1; 1
            A(x[.]) <-> . @ 1, 1; 1
            A() -> . @ 1; 0
            . -> A(x{p}) @ 1; 0
            """)
    void aRuleThatMakesAMoleculeMayDependOnTheDefaultToo(String rule, int warnings) {
        assertThat(KappaReader.read("A(x{u}) <-> A(x{p}) @ 1, 1 " + rule).warnings())
                .hasSize(warnings);
    }

    @Test
    void whatIsOnlyAResultIsReadWhereNoDefaultMatters() {
        KappaModel model = KappaReader.read("""
                %init: 9 K(), S(y{u})
                K(s[./1]), S(k[./1], y{u/p}) @ 1
                S(y{u}), . -> S(y{q}), P(z{a}) @ 1
                %obs: 'p' |S(y{p})|
                """);

        assertThat(model.signatures())
                .containsExactly(
                        new Signature("K", List.of(site("s"))),
                        new Signature("S", List.of(site("y", "p", "u", "q"), site("k"))),
                        new Signature("P", List.of(site("z", "a"))));
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            %init: 1 A() A(x{u}) -> A(x{p}) @ 1; nothing says in which state the site x of a new A starts
            A(x{u/p}) @ 1 A()+ @ 1; nothing says in which state
            %init: 1 A(x{u}) %obs: o |a()|; the agent a is in no rule and no %init
            %init: 1 A(x{u}) %obs: o |A(y)|; A has no site y
            %init: 1 A(x{u}) %obs: o |A(x{p})|; has no state p
            %init: 1 A(x~u) A(x~u) -> A(x~p) @ 1; Kappa 3
            %agent: B() %init: 1 A(); the agent A is not declared
            """)
    void aGuessOrALikelySlipIsRefused(String model, String cause) {
        assertThatThrownBy(() -> KappaReader.read(model))
                .isInstanceOf(KappaException.class)
                .hasMessageContaining(cause);
    }

    private static Signature.Site site(String name, String... states) {
        return new Signature.Site(name, List.of(states));
    }
}
