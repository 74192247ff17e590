package bio.lode.corpus.internal.naming;

import bio.lode.corpus.interaction.KnowledgeException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** How the names of packages are tidied and compared. */
public final class PackageNames {
    private static final int LONGEST = 300;
    public static final int LONGEST_SLUG = 48;

    private static final Pattern GAPS = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    private PackageNames() {}

    /** On one line. Throws a {@link KnowledgeException} if it is empty or too long. */
    public static String checked(String name) {
        String tidy = tidy(name);
        if (tidy.isEmpty() || tidy.length() > LONGEST) {
            throw new KnowledgeException("the name of a pathway or collection needs 1 to " + LONGEST + " characters");
        }
        return tidy;
    }

    /** A file is not refused for a long name. */
    public static String shortened(String name) {
        String tidy = tidy(name);
        return tidy.length() <= LONGEST ? tidy : tidy.substring(0, tidy.offsetByCodePoints(LONGEST - 3, -1)) + "...";
    }

    /** The same for names that differ only in letter case or spacing. */
    public static String key(String name) {
        return Normalizer.normalize(tidy(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Small letters, digits and hyphens, which need no quoting in a shell or an address. */
    public static String slug(String name) {
        String plain = Normalizer.normalize(key(name), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-");
        String slug = plain.substring(0, Math.min(plain.length(), LONGEST_SLUG)).replaceAll("^-|-$", "");
        return slug.isEmpty() ? "package" : slug;
    }

    private static String tidy(String name) {
        return GAPS.matcher(INVISIBLE.matcher(name).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }
}
