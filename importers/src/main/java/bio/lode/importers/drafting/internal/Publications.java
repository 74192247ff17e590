package bio.lode.importers.drafting.internal;

import bio.lode.engine.text.internal.NearWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the ids of publications one spelling. */
public final class Publications {
    private static final Pattern PUBMED = Pattern.compile("(?i)(?:(?:pmid|pubmed)[: ]*+"
            + "|https?://(?:pubmed|www)\\.ncbi\\.nlm\\.nih\\.gov/(?:pubmed/)?)?([1-9]\\d{0,8})(?:/|\\.0)?");
    private static final Pattern DOI =
            Pattern.compile("(?i)(?:doi[: ]*+|https?://(?:dx\\.)?doi\\.org/)?(10\\.\\d{4,9}/\\S+)");
    private static final Pattern PUBMED_CENTRAL = Pattern.compile("(?i)(?:pmcid[: ]*+)?PMC(\\d{1,9})");

    /** What a spreadsheet makes of a PubMed id: 22,863,277, or 2.2863277E+07 with all its digits. */
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([,.' ])\\d{3}(?:\\1\\d{3})?");

    private static final Pattern WITH_EXPONENT = Pattern.compile("(?i)([1-9])[.,](\\d{1,8})e\\+?0?(\\d)");

    private Publications() {}

    /**
     * The ids in a cell. Commas and spaces part only ids, so that the year of "Smith, 2001" does not become one.
     *
     * @param other takes each part that is not made of ids
     */
    public static List<String> listedIn(String cell, Consumer<String> other) {
        List<String> publications = new ArrayList<>();
        // Old DOIs hold a semicolon, as in ...3.0.CO;2-X.
        for (String part : cell.split("(?<!\\.CO);|[|\\n]", -1)) {
            String plain = inDigits(NearWords.plainLetters(part).strip());
            List<Optional<String>> ids = Arrays.stream(plain.replaceAll("(?i)\\b(pmid|pubmed|doi)[: ]+", "$1:")
                            .split("[,\\s]+", -1))
                    .filter(word -> !word.isEmpty())
                    .map(Publications::id)
                    .toList();
            if (ids.stream().allMatch(Optional::isPresent)) {
                ids.forEach(id -> id.ifPresent(publications::add));
            } else {
                other.accept(part.strip());
            }
        }
        return publications;
    }

    private static String inDigits(String number) {
        Matcher power = WITH_EXPONENT.matcher(number);
        if (power.matches()) {
            boolean whole = power.group(2).length() == Integer.parseInt(power.group(3));
            return whole ? power.group(1) + power.group(2) : number;
        }
        return GROUPED.matcher(number).matches() ? number.replaceAll("\\D", "") : number;
    }

    /** {@code PMID:1322798}, {@code DOI:10...} or {@code PMC123}; a bare number is PubMed's. */
    public static Optional<String> id(String written) {
        return spelt(PUBMED, "PMID:", written)
                .or(() -> spelt(DOI, "DOI:", written))
                .or(() -> spelt(PUBMED_CENTRAL, "PMC", written));
    }

    private static Optional<String> spelt(Pattern pattern, String prefix, String written) {
        Matcher id = pattern.matcher(written.strip());
        return id.matches() ? Optional.of(prefix + id.group(1)) : Optional.empty();
    }
}
