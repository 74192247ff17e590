package bio.lode.app.limits;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

/** The regular expressions in ReGraph's files, which only the library reads. */
class PatternLimitsTest {
    @Exceeds("PythonRegex.LONGEST")
    void aLongPatternIsRefused() {
        int figure = LimitsPage.figure("PythonRegex.LONGEST");

        Uses.readPattern("a".repeat(figure));
        assertThatThrownBy(() -> Uses.readPattern("a".repeat(figure + 1)))
                .hasMessageContaining("more than %d characters", figure);
    }

    @Exceeds("Automata.MOST_STATES")
    void anIntricatePatternIsRefused() {
        int figure = LimitsPage.figure("Automata.MOST_STATES");

        Uses.readPattern(".{" + (figure - 1) + "}");
        assertThatThrownBy(() -> Uses.readPattern(".{" + (figure + 100) + "}")).hasMessageContaining("too intricate");
        assertThatThrownBy(() -> Uses.readPattern("(a|b)*a(a|b){30}")).hasMessageContaining("too intricate");
    }
}
