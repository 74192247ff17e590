package bio.lode.app.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.app.jobs.Job;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SimulationsTest {
    private static final List<String> SIGNAL = List.of("SUB Y5 phosphorylated");

    private final SmallPathway pathway = new SmallPathway();
    private final Simulations simulations = new Simulations();

    @AfterEach
    void stop() {
        simulations.stop();
    }

    @Test
    void twoModelsRunIntoOneTable() throws InterruptedException {
        Experiment.Status status = endOf(simulations.start(
                "ada", new Simulations.Order(List.of(model("wt", "WT"), model("gain", "V20E")), SIGNAL, 1e6, 2, 1)));

        assertThat(status.state()).isEqualTo(Job.State.DONE);
        assertThat(status.table().names()).containsExactly("SUB Y5 phosphorylated", "SUB Y5 phosphorylated (gain)");
        assertThat(status.table().last(SIGNAL.get(0))).isEqualTo(100);
        assertThat(status.notes()).anyMatch(note -> note.startsWith("In 2 of 2 runs, wt came to a point"));
    }

    @Test
    void aUsersSecondSimulationCancelsTheFirstAndNobodyElses() throws InterruptedException {
        Experiment first = simulations.start("ada", neverReady());
        Experiment others = simulations.start("bo", neverReady());
        simulations.start("ada", neverReady());

        assertThat(endOf(first).state()).isEqualTo(Job.State.CANCELLED);
        assertThat(others.status().isOver()).isFalse();
    }

    @Test
    void tooManyRunsAreRefusedAtOnce() {
        assertThatThrownBy(() -> simulations.start("ada", new Simulations.Order(List.of(), SIGNAL, 1, 101, 1)))
                .hasMessageContaining("from 1 to 100");
    }

    private Future<ExaminedModel> model(String name, String product) {
        return CompletableFuture.completedFuture(pathway.examine(SmallPathway.with(name, product)));
    }

    static Simulations.Order neverReady() {
        return new Simulations.Order(List.of(new CompletableFuture<>()), SIGNAL, 1, 1, 1);
    }

    static Experiment.Status endOf(Experiment experiment) throws InterruptedException {
        while (!experiment.status().isOver()) {
            Thread.sleep(5);
        }
        return experiment.status();
    }
}
