package bio.lode.app.store.history;

import bio.lode.app.Refusal;
import java.util.regex.Pattern;

/** What a corpus or a branch may be called. */
public final class AllowedNames {
    /** The branch that a corpus starts with. */
    public static final String MAIN = "main";

    static final String HEAD = "HEAD";

    private static final Pattern CORPUS = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,99}");
    private static final Pattern BRANCH = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._/-]{0,99}");
    private static final Pattern RESERVED = Pattern.compile(HEAD + "|\\p{XDigit}{40}|.*\\.\\..*");

    private AllowedNames() {}

    public static void requireCorpus(String name) {
        if (!CORPUS.matcher(name).matches()) {
            throw new Refusal("'" + name + "' cannot name a corpus. Use up to 100 letters, digits, '.', '_' and '-',"
                    + " starting with a letter or digit");
        }
    }

    public static boolean isBranch(String name) {
        return BRANCH.matcher(name).matches() && !RESERVED.matcher(name).matches();
    }

    public static void requireBranch(String name) {
        if (!isBranch(name)) {
            throw new Refusal("'" + name + "' cannot name a branch. Use up to 100 letters, digits, '.', '_', '-' and"
                    + " '/', starting with a letter or digit; not HEAD, a commit id or anything with '..'");
        }
    }
}
