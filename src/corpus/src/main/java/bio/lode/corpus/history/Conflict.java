package bio.lode.corpus.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import bio.lode.corpus.internal.ruling.Digests;
import java.util.HexFormat;

/** Something about which two branches disagree: what it is, and what each has made of it. */
public record Conflict(String subject, String ours, String theirs) {

    public enum Side {
        OURS,
        THEIRS
    }

    /** A short name, which is the same each time that the same merge is tried. */
    public String id() {
        return HexFormat.of().formatHex(Digests.sha256().digest(toString().getBytes(UTF_8)), 0, 4);
    }
}
