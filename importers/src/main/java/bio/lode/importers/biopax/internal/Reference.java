package bio.lode.importers.biopax.internal;

import bio.lode.engine.text.internal.NearWords;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cross-reference.
 *
 * @param database in lower case, without spaces or punctuation
 * @param unifying whether it says what its owner is, and not merely what that has to do with
 */
record Reference(String database, String id, boolean unifying) {
    private static final Pattern PUBMED = Pattern.compile("(?i)(?:pmid:|pubmed:)?\\s*([1-9]\\d*)");
    private static final Pattern DOI = Pattern.compile("10\\.\\d{4,}/\\S+");
    private static final Pattern TAXON = Pattern.compile("(?i)(?:[a-z]+:)?([1-9]\\d{0,8})");

    static Stream<Reference> of(@Nullable String database, @Nullable String id, boolean unifying) {
        return database == null || id == null
                ? Stream.empty()
                : Stream.of(new Reference(NearWords.fold(database), id, unifying));
    }

    static List<String> publications(Stream<Reference> references) {
        return references.flatMap(Reference::publication).distinct().sorted().toList();
    }

    private Stream<String> publication() {
        Matcher number = PUBMED.matcher(id);
        if ((database.equals("pubmed") || database.equals("pmid")) && number.matches()) {
            return Stream.of("PMID:" + number.group(1));
        }
        return database.equals("doi") ? DOI.matcher(id).results().map(doi -> "DOI:" + doi.group()) : Stream.empty();
    }

    static @Nullable Integer taxon(Stream<Reference> references) {
        return references
                .filter(reference -> reference.database.contains("taxon") || reference.database.equals("newt"))
                .map(reference -> TAXON.matcher(reference.id))
                .filter(Matcher::matches)
                .map(number -> Integer.valueOf(number.group(1)))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
