package bio.lode.importers.input;

/**
 * Where something stands in a user's file.
 *
 * @param file as the user named it; {@code a.zip/x.json} for a file in an archive
 * @param record counted from 1; 0 if no one record is meant
 * @param line counted from 1; 0 if no one line is meant
 */
public record Place(String file, long record, long line) {

    /** The file as a whole. */
    public static Place of(String file) {
        return new Place(file, 0, 0);
    }

    /** Such as {@code egfr.json, record 3, line 41}. */
    @Override
    public String toString() {
        return file + (record > 0 ? ", record " + record : "") + (line > 0 ? ", line " + line : "");
    }
}
