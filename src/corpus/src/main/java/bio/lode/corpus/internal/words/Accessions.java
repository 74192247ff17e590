package bio.lode.corpus.internal.words;

import java.util.Locale;
import java.util.regex.Pattern;

/** The syntax of UniProt accessions. */
public final class Accessions {
    private static final Pattern ACCESSION = Pattern.compile(
            "([OPQ][0-9][A-Z0-9]{3}[0-9]|[A-NR-Z][0-9](?:[A-Z][A-Z0-9]{2}[0-9]){1,2})(-[0-9]{1,3}|-PRO_[0-9]+)?",
            Pattern.CASE_INSENSITIVE);

    private Accessions() {}

    /** Whether the id has the form of an accession, with or without an isoform or chain suffix. */
    public static boolean isAccession(String id) {
        return ACCESSION.matcher(id).matches();
    }

    /** An accession in upper case; any other id as it is. */
    public static String normalised(String id) {
        String upper = id.toUpperCase(Locale.ROOT);
        return upper.equals(id) || isAccession(id) ? upper : id;
    }

    /** An accession without its isoform or chain suffix; any other id as it is. */
    public static String base(String id) {
        int suffix = id.indexOf('-');
        return suffix > 0 && isAccession(id) ? id.substring(0, suffix) : id;
    }
}
