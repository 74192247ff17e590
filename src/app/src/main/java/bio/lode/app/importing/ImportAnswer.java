package bio.lode.app.importing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The account of an import, as programs read it.
 *
 * @param commit null if none was made
 */
public record ImportAnswer(@Nullable String commit, List<ImportedFile> files) {
    /** What {@link FileAccount} has counted. */
    public record ImportedFile(
            String file,
            String format,
            long records,
            long imported,
            Map<String, Long> skipped,
            long newNuggets,
            long newEvidence,
            long pathways,
            long forReview,
            long warnings) {}

    public static ImportAnswer of(@Nullable String commit, List<FileAccount> accounts) {
        return new ImportAnswer(
                commit,
                accounts.stream()
                        .map(file -> new ImportedFile(
                                file.file(),
                                file.format(),
                                file.records(),
                                file.imported(),
                                file.skipped(),
                                file.newNuggets(),
                                file.newEvidence(),
                                file.pathways(),
                                file.forReview(),
                                file.warnings()))
                        .toList());
    }
}
