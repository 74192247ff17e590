package bio.lode.importers.drafting.internal;

import bio.lode.corpus.internal.words.Accessions;
import java.util.regex.Pattern;

/** What gene symbols look like, and what spreadsheets make of them. */
public final class Symbols {
    /** Completes a sentence that starts with what {@link #isDate} has found. */
    public static final String TURNED_INTO_A_DATE =
            "looks like a gene symbol that a spreadsheet turned into a date, as it does SEPT2 and MARCH1";

    public static final String TYPE_IT_AGAIN =
            "give the accession, or format the column as text and type the symbol again";

    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z][A-Za-z0-9._-]{0,30}");
    private static final String MONTH =
            "(?:jan|f[eé][bv]|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|set|eyl|o[ck]t|nov|d[eéi][cz])\\p{L}{0,7}\\.?";

    /** With the month's name, in digits, or as the number of days by which a spreadsheet keeps a date. */
    private static final Pattern DATE = Pattern.compile("(?iu)\\d{1,2}[-./ ]{1,2}" + MONTH + "(?:[-./ ]\\d{2,4})?"
            // Oct-4 and Oct-11 are names in use.
            + "|(?:feb|m[aä]r|mrz|apr|sept?|o[ck]t|nov|de[cz])[-./ ]0\\d|(?:m[aä]r|mrz|sept?)[-./ ]1\\d"
            + "|" + MONTH + " \\d{1,2},? \\d{4}|\\d{1,2}月\\d{1,2}日"
            // And so is 14-3-3.
            + "|(?:\\d{4}[-./]\\d{1,2}[-./]\\d{1,2}|\\d{1,2}[-./]\\d{1,2}[-./]\\d{2,4})(?:[ T][\\d:]+)?"
            + "|[34]\\d{4}(?:[.,]0+)?");

    /** The human genes whose symbols have the form of a UniProt accession. */
    private static final Pattern LIKE_AN_ACCESSION = Pattern.compile("(?i)P2RY1\\d|B[34]G[AN]T\\d|H2[AB]C\\d\\d");

    private Symbols() {}

    public static boolean isSymbol(String name) {
        return SYMBOL.matcher(name).matches() && !isDate(name);
    }

    /** Whether this is what a spreadsheet makes of SEPT2 or MARCH1. */
    public static boolean isDate(String name) {
        return DATE.matcher(name).matches();
    }

    /** For a name that may be either: whether it is an accession rather than a symbol. */
    public static boolean isAccession(String name) {
        return Accessions.isAccession(name) && !LIKE_AN_ACCESSION.matcher(name).matches();
    }
}
