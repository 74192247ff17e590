package bio.lode.app.store.archive;

import bio.lode.app.Refusal;
import bio.lode.app.store.deltas.Damage;
import java.util.Arrays;
import java.util.List;

/** The constants of the file that holds a corpus with its whole history. docs/store.md describes the format. */
public final class Archive {
    /** As in PNG: the first byte is no text, and the line ends show a transfer that has changed them. */
    static final byte[] MAGIC = {(byte) 0x89, 'L', 'O', 'D', 'E', 'A', 'R', 'C', '\r', '\n', 0x1a, '\n'};

    public static final int MAGIC_LENGTH = MAGIC.length;
    public static final int VERSION = 1;

    private Archive() {}

    public static boolean startsWithMagic(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static Refusal damaged(String problem) {
        return new Refusal("the archive is damaged: " + problem + ". Copy or export it again");
    }

    static Refusal damaged(String commitId, Damage damage) {
        return new Refusal(
                "commit %s of the archive %s. Export it again, or update Lode if a newer version wrote it"
                        .formatted(commitId, damage.getMessage()),
                damage);
    }

    static Refusal unsound(String branch, List<String> faults) {
        return new Refusal(
                ("branch '%s' of the archive fails verification: %s%s. Have it checked where it was made ('lode verify')."
                                + " If it is your only copy, an administrator can restore it unchecked ('lode import --no-verify')")
                        .formatted(
                                branch,
                                faults.get(0),
                                faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : ""));
    }
}
