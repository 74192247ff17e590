package bio.lode.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.app.limits.Exceeds;
import bio.lode.app.limits.LimitsPage;
import java.util.Map;

class SimulateLimitsTest {
    private static final String FLICKER = """
            %agent: A(x{u p})
            %init: 100 A()
            %obs: 'p' |A(x{p})|
            A(x{u}) <-> A(x{p}) @ 1e6, 1e6
            """;

    @Exceeds("RunPlan.MOST_POINTS")
    void tooManyPoints() {
        int figure = LimitsPage.figure("RunPlan.MOST_POINTS");

        assertThat(refusal("--points=" + (figure + 1))).contains("points must be from 1 to " + figure);
    }

    @Exceeds("RunPlan.MOST_RUNS")
    void tooManyRuns() {
        int figure = LimitsPage.figure("RunPlan.MOST_RUNS");

        assertThat(refusal("--runs=" + (figure + 1))).contains("runs must be from 1 to " + figure);
    }

    @Exceeds("RunPlan.USUAL_MOST_EVENTS")
    void tooManyEvents() {
        assertThat(refusal("--max-events=100000")).contains("limit of 100", "raise --max-events");
    }

    private static String refusal(String option) {
        Outcome outcome = Outcome.of(Map.of(), FLICKER, "simulate", "-", "--time=1e9", option);
        assertThat(outcome.status()).isNotZero();
        assertThat(outcome.out()).isEmpty();
        return outcome.err();
    }
}
