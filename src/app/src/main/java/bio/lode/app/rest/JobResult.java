package bio.lode.app.rest;

import bio.lode.app.importing.ImportAnswer;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The {@code result} of each kind of job. */
@Schema(
        anyOf = {
            JobResult.ImportResult.class,
            JobResult.GroundingResult.class,
            JobResult.LoadResult.class,
            JobResult.SimulationResult.class
        })
public sealed interface JobResult {
    record ImportResult(@Nullable String commit, List<String> warnings, List<ImportAnswer.ImportedFile> files)
            implements JobResult {}

    /** With the accessions that have changed, and those about which a source has yet to answer. */
    record GroundingResult(@Nullable String commit, List<String> warnings, List<String> changed, List<String> pending)
            implements JobResult {}

    record LoadResult(List<LoadAccount> files) implements JobResult {}

    record LoadAccount(
            String file, String format, long records, long added, Map<String, Long> skipped, List<String> warnings) {}

    /** The deadlocks are the runs in which a time came when no rule could apply. */
    record SimulationResult(
            long seed,
            int runs,
            long events,
            int deadlocks,
            List<String> warnings,
            List<Double> times,
            List<ObservedSeries> observables)
            implements JobResult {}

    /** The mean of the runs at each time. */
    record ObservedSeries(String name, List<Double> values) {}
}
