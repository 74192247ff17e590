package bio.lode.importers.input;

/** Keeps one input from unpacking to far more than any real file does. All levels of nesting count together. */
final class Expansion {
    private static final int DEEPEST_NESTING = 3;
    private static final int MOST_FILES = 100_000;
    private static final int GREATEST_RATIO = 500;
    private static final long FREE_BYTES = 256L << 20;

    private long packed;
    private long unpacked;
    private long files;

    void countPacked(long bytes) {
        packed += bytes;
    }

    void countUnpacked(String name, long bytes) {
        unpacked += bytes;
        if (unpacked > FREE_BYTES && unpacked > GREATEST_RATIO * packed) {
            throw refusal(
                    name,
                    "unpacks to more than %d MiB and more than %d times its size"
                            .formatted(FREE_BYTES >> 20, GREATEST_RATIO));
        }
    }

    void countFiles(String name, int more) {
        files += more;
        if (files > MOST_FILES) {
            throw refusal(name, "holds more than " + MOST_FILES + " files");
        }
    }

    /** Refuses an archive that lies within too many others. */
    void requireDepth(String name, int enclosing) {
        if (enclosing >= DEEPEST_NESTING) {
            throw refusal(name, "is packed more than " + DEEPEST_NESTING + " levels deep");
        }
    }

    private static UnreadableFileException refusal(String name, String excess) {
        return new UnreadableFileException(
                Place.of(name), "the archive " + excess + "; if you trust it, unpack it yourself and give its files");
    }
}
