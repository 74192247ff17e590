package bio.lode.corpus.internal.words;

/** Writes a share as a percentage. */
public final class Percent {
    private Percent() {}

    /** Rounded down, so that what is below a limit never reads as the limit. */
    public static String of(double share) {
        return (int) (100 * share) + "%";
    }
}
