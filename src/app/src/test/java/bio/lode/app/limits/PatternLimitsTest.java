package bio.lode.app.limits;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.importers.regraph.RegraphReader;

/** The regular expressions in ReGraph's files, which only the library reads. */
class PatternLimitsTest {
    @Exceeds("PythonRegex.LONGEST")
    void aLongPatternIsRefused() {
        int figure = LimitsPage.figure("PythonRegex.LONGEST");

        read("a".repeat(figure));
        assertThatThrownBy(() -> read("a".repeat(figure + 1))).hasMessageContaining("more than %d characters", figure);
    }

    @Exceeds("Automata.MOST_STATES")
    void anIntricatePatternIsRefused() {
        int figure = LimitsPage.figure("Automata.MOST_STATES");

        read(".{" + (figure - 1) + "}");
        assertThatThrownBy(() -> read(".{" + (figure + 100) + "}")).hasMessageContaining("too intricate");
        assertThatThrownBy(() -> read("(a|b)*a(a|b){30}")).hasMessageContaining("too intricate");
    }

    private static void read(String pattern) {
        String file = """
                {"graphs": [{"id": "G", "graph": {"edges": [], "nodes": [
                  {"id": "n", "attrs": {"name": {"type": "RegexSet", "data": "%s"}}}]}}], "typing": []}""";
        new RegraphReader((place, warning) -> {}).hierarchy(Samples.input(file.formatted(pattern)));
    }
}
