package bio.lode.app.report;

/** A number with its noun. */
public final class Counted {
    private Counted() {}

    /** "1 protein", "2 proteins". */
    public static String of(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
