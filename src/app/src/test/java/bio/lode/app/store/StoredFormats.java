package bio.lode.app.store;

import bio.lode.app.store.archive.Archive;
import bio.lode.app.store.database.SchemaVersion;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.storage.DeltaCodec;
import java.util.List;

/** The versions of the formats that this Lode writes. */
public final class StoredFormats {
    private StoredFormats() {}

    /** Such as {@code tables5-delta1-archive1}. */
    public static String name() {
        byte delta = DeltaCodec.bytesOf(new Delta(List.of()))["LODEDLT".length()];
        return "tables" + SchemaVersion.VERSION + "-delta" + delta + "-archive" + Archive.VERSION;
    }
}
