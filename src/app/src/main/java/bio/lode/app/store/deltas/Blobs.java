package bio.lode.app.store.deltas;

import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyException;
import bio.lode.engine.storage.DeltaCodec;
import bio.lode.engine.storage.DeltaFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A delta as it is stored: its codec's bytes, which name their format and version. */
public final class Blobs {
    /** PostgreSQL takes twice as much, but cannot send it back: it goes in hexadecimal, in a message of up to 1 GB. */
    public static final int MOST_BYTES = 500_000_000;

    private Blobs() {}

    public static byte[] pack(Delta delta) {
        return DeltaCodec.bytesOf(delta);
    }

    public static Delta unpack(byte[] blob) throws Damage {
        try {
            return DeltaCodec.read(new ByteArrayInputStream(blob));
        } catch (IOException e) {
            boolean newer = e instanceof DeltaFormatException format
                    && format.reason() == DeltaFormatException.Reason.NEWER_VERSION;
            throw new Damage(
                    (newer ? "was written by a newer version of Lode: " : "cannot be read: ") + e.getMessage(), e);
        }
    }

    /** Applies a stored delta, or changes nothing. A refusal calls what the hierarchy holds by the words of {@code base}. */
    public static void apply(Delta delta, Hierarchy hierarchy, String base) throws Damage {
        try {
            Footprint.apply(delta, hierarchy);
        } catch (HierarchyException e) {
            throw new Damage("does not fit " + base + ": " + e.getMessage(), e);
        } catch (UncheckedIOException e) {
            throw new Damage("cannot be read: " + e.getMessage(), e);
        }
    }
}
