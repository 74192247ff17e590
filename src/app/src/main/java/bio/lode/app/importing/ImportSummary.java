package bio.lode.app.importing;

import bio.lode.app.importing.ImportAccount.Fate;
import bio.lode.app.report.Counted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The account of an import for people. */
public final class ImportSummary {
    private static final int ALL_SKIPPED_UP_TO = 20;
    private static final int EXAMPLES_OF_A_REASON = 2;

    private ImportSummary() {}

    /** A line for the file, and one for each reason if there are many. */
    public static List<String> summaryOf(FileAccount file) {
        boolean brief = file.skipped().size() <= 2;
        StringJoiner summary = new StringJoiner(", ", file.file() + ": ", "");
        summary.add(Counted.of(file.records(), "record")).add(file.imported() + " imported");
        if (brief) {
            file.skipped().forEach((reason, count) -> summary.add(count + " skipped (" + reason + ")"));
        } else {
            summary.add((file.records() - file.imported()) + " skipped");
        }
        summary.add(Counted.of(file.newNuggets(), "new interaction"));
        if (file.newEvidence() > 0) {
            summary.add(file.newEvidence() + " as further evidence");
        }
        if (file.pathways() > 0) {
            summary.add("in " + Counted.of(file.pathways(), "pathway"));
        }
        if (file.forReview() > 0) {
            summary.add(file.forReview() + " for review");
        }
        Stream<String> reasons = file.skipped().entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(reason -> String.format(Locale.ROOT, "%8d  %s", reason.getValue(), reason.getKey()));
        return Stream.concat(Stream.of(summary.toString()), brief ? Stream.empty() : reasons)
                .toList();
    }

    /** All skipped records if they are few, else examples of each reason; then the first warnings. */
    public static List<String> remarksOf(ImportAccount account, String whereTheRestIs) {
        List<String> lines = new ArrayList<>();
        Map<String, Integer> shown = new HashMap<>();
        for (Fate fate : List.of(Fate.SKIPPED, Fate.WARNING)) {
            long total = fate == Fate.SKIPPED ? account.skipped() : account.total(FileAccount::warnings);
            int most = fate == Fate.SKIPPED && total > ALL_SKIPPED_UP_TO ? EXAMPLES_OF_A_REASON : ALL_SKIPPED_UP_TO;
            List<String> some = account.remarks().stream()
                    .filter(remark -> remark.fate() == fate && shown.merge(remark.reason(), 1, Integer::sum) <= most)
                    .map(remark -> nameOf(fate) + ": " + remark.detail())
                    .toList();
            lines.addAll(some);
            if (some.size() < total) {
                lines.add("... and " + (total - some.size()) + " more; " + whereTheRestIs);
            }
        }
        return lines;
    }

    public static String nameOf(Fate fate) {
        return fate.name().toLowerCase(Locale.ROOT);
    }
}
