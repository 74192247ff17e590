package bio.lode.app.curation;

import bio.lode.importers.input.Place;
import java.util.List;

/**
 * What an import did, or would do.
 *
 * @param remarks every skipped record and every warning, and on request every imported record, in the files' order
 * @param proteinFlags what the import has given a curator to look at in its proteins
 */
public record ImportAccount(List<FileAccount> files, List<Remark> remarks, List<String> proteinFlags) {

    public enum Fate {
        IMPORTED,
        SKIPPED,
        WARNING
    }

    /** The detail of a skipped record names its place in the file; that of an imported one is its nugget. */
    public record Remark(Place place, Fate fate, String reason, String detail) {}

    public long imported() {
        return files.stream().mapToLong(FileAccount::imported).sum();
    }

    public long skipped() {
        return files.stream().mapToLong(FileAccount::records).sum() - imported();
    }
}
