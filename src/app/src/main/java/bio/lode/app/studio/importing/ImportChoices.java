package bio.lode.app.studio.importing;

import bio.lode.app.Refusal;
import bio.lode.app.grounding.OrganismNames;
import bio.lode.app.importing.Imports;
import bio.lode.corpus.ReviewList;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.InteractionType;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options of an import as they were typed, so that a page can show them again. Reading one may refuse it.
 *
 * @param format {@link #FOUND} or a format's name
 * @param encoding {@link #FOUND} or an encoding's name
 */
record ImportChoices(
        String organisms,
        String types,
        String leastScore,
        String familyLimit,
        String format,
        String encoding,
        boolean strict) {
    static final String FOUND = "Found from the content";
    static final ImportChoices USUAL =
            new ImportChoices("", "", "", Integer.toString(ImportSettings.USUAL_FAMILY_LIMIT), FOUND, FOUND, false);

    Imports.Options options(boolean dryRun) {
        return new Imports.Options(
                ImportSettings.USUAL
                        .withFilters(taxa(), score())
                        .withTypes(interactionTypes())
                        .withFamilyLimit(limit())
                        .withFormat(format.equals(FOUND) ? null : format),
                dryRun,
                strict);
    }

    @Nullable
    Charset charset() {
        return encoding.equals(FOUND) ? null : Charset.forName(encoding);
    }

    Set<Integer> taxa() {
        return itemsOf(organisms).map(OrganismNames::taxonOf).collect(Collectors.toSet());
    }

    Set<InteractionType> interactionTypes() {
        return itemsOf(types)
                .map(name -> InteractionType.named(name)
                        .orElseThrow(() -> new Refusal("there is no type '" + name
                                + "'. Write binding, unbinding, modification, or one such as phosphorylation")))
                .collect(Collectors.toSet());
    }

    @Nullable
    Double score() {
        try {
            return Typed.trim(leastScore).isEmpty() ? null : Typed.decimal(leastScore);
        } catch (NumberFormatException noNumber) {
            throw new Refusal(String.valueOf(noNumber.getMessage()), noNumber);
        }
    }

    int limit() {
        try {
            return Typed.whole(familyLimit, 1, ReviewList.MOST_STATEMENTS);
        } catch (NumberFormatException noNumber) {
            throw new Refusal(String.valueOf(noNumber.getMessage()), noNumber);
        }
    }

    private static Stream<String> itemsOf(String list) {
        return Stream.of(list.split("[,;\\s\\p{Z}]+", 0)).filter(item -> !item.isEmpty());
    }
}
