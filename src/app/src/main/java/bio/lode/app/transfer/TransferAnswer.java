package bio.lode.app.transfer;

import bio.lode.app.store.history.CommitInfo;
import bio.lode.corpus.transfer.TransferReport;
import bio.lode.corpus.transfer.TransferReport.Fate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transfer's report as programs read it, from the command line and from REST.
 *
 * @param commit null for a preview, and if nothing was copied
 */
public record TransferAnswer(
        @Nullable String commit,
        List<String> warnings,
        List<TransferReport.Pair> proteins,
        List<TransferReport.Place> places,
        List<TransferredNugget> copied,
        List<TransferredNugget> known,
        List<TransferredNugget> leftOut) {

    /** A nugget of the source. The detail is the sentence about the target, or why it is left out. */
    public record TransferredNugget(String nugget, String sentence, String detail) {}

    public static TransferAnswer of(@Nullable CommitInfo commit, TransferReport report) {
        return new TransferAnswer(
                commit == null ? null : commit.id(),
                report.warnings(),
                report.proteins(),
                report.places(),
                nuggets(report, Fate.COPIED),
                nuggets(report, Fate.KNOWN),
                nuggets(report, Fate.LEFT_OUT));
    }

    private static List<TransferredNugget> nuggets(TransferReport report, Fate fate) {
        return report.items(fate).stream()
                .map(item -> new TransferredNugget(item.nugget(), item.sentence(), item.detail()))
                .toList();
    }
}
