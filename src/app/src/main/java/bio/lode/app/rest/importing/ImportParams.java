package bio.lode.app.rest.importing;

import bio.lode.app.Refusal;
import bio.lode.app.grounding.OrganismNames;
import bio.lode.app.importing.Imports;
import bio.lode.app.rest.Arguments;
import bio.lode.corpus.ReviewList;
import bio.lode.importers.Importer;
import bio.lode.importers.input.ImportSettings;
import bio.lode.importers.input.InteractionType;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The {@code @BeanParam} that says which records an import takes, and how. */
public final class ImportParams {
    @QueryParam("format")
    @Parameter(description = "Default: found from the content.")
    @Nullable
    String format;

    @QueryParam("organism")
    @Parameter(description = "Only records whose proteins are all of these: NCBI taxon numbers, or human, mouse, ...")
    List<String> organisms = List.of();

    @QueryParam("type")
    @Parameter(description = "Only these interactions: binding, unbinding, modification, phosphorylation, ...")
    List<String> types = List.of();

    @QueryParam("minScore")
    @Parameter(
            description = "Only records with at least this score or belief.",
            schema = @Schema(type = SchemaType.NUMBER))
    @Nullable
    String minScore;

    @QueryParam("familyLimit")
    @Parameter(
            description = "The most statements into which the families of one mechanism are expanded.",
            schema = @Schema(type = SchemaType.INTEGER))
    @Nullable
    String familyLimit;

    @QueryParam("strict")
    @Parameter(description = "Change nothing if any record is skipped.", schema = @Schema(type = SchemaType.BOOLEAN))
    @Nullable
    String strict;

    Imports.Options options(boolean dryRun) {
        if (format != null && Importer.formats().stream().noneMatch(format::equalsIgnoreCase)) {
            throw new Refusal("format must be one of " + Importer.formats());
        }
        ImportSettings settings = ImportSettings.USUAL
                .withFormat(format)
                .withFilters(
                        Set.copyOf(
                                organisms.stream().map(OrganismNames::taxonOf).toList()),
                        minScore == null ? null : Arguments.decimal("minScore", minScore))
                .withTypes(Set.copyOf(types.stream().map(ImportParams::typeOf).toList()))
                .withFamilyLimit(
                        familyLimit == null
                                ? ImportSettings.USUAL_FAMILY_LIMIT
                                : (int) Arguments.whole("familyLimit", familyLimit, 1, ReviewList.MOST_STATEMENTS));
        return new Imports.Options(settings, dryRun, Arguments.flag("strict", strict));
    }

    private static InteractionType typeOf(String name) {
        return InteractionType.named(name)
                .orElseThrow(() -> new Refusal("'" + name
                        + "' is no type. Give binding, unbinding, modification, or one such as phosphorylation"));
    }
}
