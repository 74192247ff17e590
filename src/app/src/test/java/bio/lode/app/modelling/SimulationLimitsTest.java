package bio.lode.app.modelling;

import static bio.lode.app.modelling.SimulationsTest.endOf;
import static bio.lode.app.modelling.SimulationsTest.neverReady;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.limits.Exceeds;
import bio.lode.app.limits.LimitsPage;
import bio.lode.kappa.simulation.RunPlan;
import bio.lode.kappa.syntax.KappaModel;
import bio.lode.kappa.syntax.KappaReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SimulationLimitsTest {
    private Simulations simulations = new Simulations();

    @AfterEach
    void stop() {
        simulations.stop();
    }

    @Exceeds("Simulations.MOST_UNFINISHED")
    void tooManyAreRefusedAtOnce() {
        IntStream.range(0, LimitsPage.figure("Simulations.MOST_UNFINISHED"))
                .forEach(user -> simulations.start("user " + user, neverReady()));

        assertThatThrownBy(() -> simulations.start("ada", neverReady())).hasMessageContaining("too many simulations");
    }

    @Exceeds("Simulations.MOST_OF_GUESTS")
    void guestsCancelNobodyElsesAndLeaveRoomForUsers() {
        List<Experiment> running = new ArrayList<>(List.of(simulations.start("0", neverReady())));
        IntStream.range(0, LimitsPage.figure("Simulations.MOST_OF_GUESTS"))
                .forEach(guest -> running.add(simulations.startForGuest("" + guest, neverReady())));

        assertThatThrownBy(() -> simulations.startForGuest("last", neverReady()))
                .hasMessageContaining("too many");
        running.add(simulations.start("ada", neverReady()));
        assertThat(running).noneMatch(experiment -> experiment.status().isOver());
    }

    @Exceeds("LimitedRun.LONGEST")
    void aJobIsStoppedWhenItsTimeIsUp() {
        KappaModel flicker =
                KappaReader.read("%agent: A(x{u p}) %init: 9 A() %obs: n |A()| A(x{u}) <-> A(x{p}) @ 9, 9");
        LimitedRun run = new LimitedRun(RunPlan.of(1e12, 1, 1), List.of(), Duration.ofMillis(50));

        assertThatThrownBy(() -> run.run(flicker, (step, share) -> {}))
                .hasMessageContaining("took more than 0 seconds");
    }

    @Exceeds("LimitedRun.LONGEST")
    void soIsASimulationInTheStudio() throws InterruptedException {
        simulations = new Simulations(Duration.ZERO);

        assertThat(endOf(simulations.start("ada", neverReady())).failure())
                .hasMessageContaining("it took more than 0 seconds");
    }
}
