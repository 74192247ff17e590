package bio.lode.importers.biopax.internal;

import bio.lode.corpus.internal.naming.PackageNames;
import bio.lode.corpus.packaging.SourcePathway;
import bio.lode.importers.text.internal.Quoting;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biopax.paxtools.model.BioPAXElement;
import org.biopax.paxtools.model.level2.bioSource;
import org.biopax.paxtools.model.level2.pathway;
import org.biopax.paxtools.model.level2.unificationXref;
import org.biopax.paxtools.model.level2.xref;
import org.biopax.paxtools.model.level3.BioSource;
import org.biopax.paxtools.model.level3.Pathway;
import org.biopax.paxtools.model.level3.UnificationXref;
import org.biopax.paxtools.model.level3.Xref;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a pathway, apart from what it holds.
 *
 * @param stableId Reactome's, without its version
 */
record Heading(
        String name,
        @Nullable String source,
        @Nullable Integer taxon,
        @Nullable String stableId) {
    private static final Pattern REACTOME_ID = Pattern.compile("(R-[A-Z]{3}-\\d{1,12}|REACT_\\d{1,12})(\\.\\d+)?");

    static boolean isPathway(BioPAXElement element) {
        return element instanceof Pathway || element instanceof pathway;
    }

    static Heading of(BioPAXElement element, String otherwise) {
        return element instanceof Pathway level3 ? ofLevel3(level3, otherwise) : ofLevel2((pathway) element, otherwise);
    }

    private static Heading ofLevel3(Pathway element, String otherwise) {
        BioSource organism = element.getOrganism();
        Stream<String> names = Stream.concat(
                Stream.of(element.getStandardName(), element.getDisplayName()),
                element.getName().stream().sorted());
        return new Heading(
                firstOf(names).orElse(otherwise),
                firstOf(element.getDataSource().stream()
                                .flatMap(source -> source.getName().stream())
                                .sorted())
                        .orElse(null),
                organism == null
                        ? null
                        : Reference.taxon(organism.getXref().stream().flatMap(Heading::level3)),
                stableIdAmong(element.getXref().stream().flatMap(Heading::level3)));
    }

    private static Stream<Reference> level3(Xref one) {
        return Reference.of(one.getDb(), one.getId(), one instanceof UnificationXref);
    }

    private static Heading ofLevel2(pathway element, String otherwise) {
        bioSource organism = element.getORGANISM();
        return new Heading(
                firstOf(Stream.of(element.getNAME(), element.getSHORT_NAME())).orElse(otherwise),
                firstOf(element.getDATA_SOURCE().stream()
                                .flatMap(source -> source.getNAME().stream())
                                .sorted())
                        .orElse(null),
                organism == null
                        ? null
                        : Reference.taxon(
                                Stream.ofNullable(organism.getTAXON_XREF()).flatMap(Heading::level2)),
                stableIdAmong(element.getXREF().stream().flatMap(Heading::level2)));
    }

    private static Stream<Reference> level2(xref one) {
        return Reference.of(one.getDB(), one.getID(), one instanceof unificationXref);
    }

    private static Optional<String> firstOf(Stream<String> texts) {
        return texts.filter(text -> text != null && !PackageNames.key(text).isEmpty())
                .findFirst();
    }

    private static @Nullable String stableIdAmong(Stream<Reference> references) {
        return references
                .filter(reference ->
                        reference.unifying() && reference.database().startsWith("reactome"))
                .map(reference -> REACTOME_ID.matcher(reference.id().strip()))
                .filter(Matcher::matches)
                .map(id -> id.group(1))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** @param distinction what tells it from another pathway of the file with the same heading */
    String id(String distinction) {
        return stableId != null
                ? stableId
                : SourcePathway.idFor(name, PackageNames.key(source + " " + taxon) + distinction);
    }

    /** The same for all files that give the id. */
    @Nullable
    String database() {
        return stableId != null ? "Reactome" : source == null ? null : Quoting.shortened(source, 80);
    }
}
