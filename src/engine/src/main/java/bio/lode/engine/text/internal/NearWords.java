package bio.lode.engine.text.internal;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Optional;

/** Compares the words that users type with those that are known. */
public final class NearWords {
    private static final int LONGEST_SHORT_WORD = 5;

    private NearWords() {}

    /** The same for all ways to write one word: {@code bound_to}, {@code boundTo}, {@code Bound to}. */
    public static String fold(String word) {
        String plain = plainLetters(word);
        StringBuilder folded = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c != '_' && c != '-' && !isInvisible(c)) {
                // By way of upper case, both Turkish forms of i become the English one.
                folded.append(Character.toLowerCase(Character.toUpperCase(c)));
            }
        }
        return folded.toString();
    }

    /** With ordinary letters and digits for the full-width ones that East Asian keyboards type. */
    public static String plainLetters(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) > '~') {
                return Normalizer.normalize(word, Normalizer.Form.NFKC);
            }
        }
        return word;
    }

    /** A space of any kind, a mark of no width such as text from a web page has, or the zero that pads a field. */
    public static boolean isInvisible(char c) {
        if (c <= '~') {
            return c == ' ' || c == '\0' || (c >= '\t' && c <= '\r');
        }
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    /** The known word that is at most one slip away, or two if it has more than five letters. */
    public static Optional<String> nearMiss(String word, Collection<String> known) {
        String folded = fold(word);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            String other = fold(candidate);
            int allowed = other.length() > LONGEST_SHORT_WORD ? 2 : 1;
            if (Math.abs(folded.length() - other.length()) <= allowed) {
                int slips = slips(folded, other);
                if (slips <= allowed && slips < least) {
                    nearest = candidate;
                    least = slips;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A near miss, or else a known word of which this one is the start, or the other way round. */
    public static Optional<String> suggestion(String word, Collection<String> known) {
        String folded = fold(word);
        return nearMiss(word, known)
                .or(() -> known.stream()
                        .filter(other -> folded.length() >= 3
                                && (fold(other).startsWith(folded) || folded.startsWith(fold(other))))
                        .findFirst());
    }

    /** What to write instead of an unknown word. */
    public static String advice(String word, Collection<String> known) {
        return suggestion(word, known)
                .map(nearest -> "did you mean '" + nearest + "'?")
                .orElseGet(() -> "use one of " + String.join(", ", known));
    }

    /** The fewest letters to add, drop, change or swap with their neighbour. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
