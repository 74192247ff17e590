package bio.lode.importers.psimi.internal;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.input.ProteinDirectory.Namespace;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which protein an interactor is.
 *
 * @param protoform if the interactor is not identified, a stand-in that has its label as the id
 * @param candidates what the file or the directory suggest for one that is not
 */
record Identity(
        Protoform protoform,
        boolean identified,
        List<String> candidates,
        @Nullable Integer taxon) {

    /** The first kind of id that gives a single accession decides. A gene's name alone only suggests. */
    static Identity of(Interactor interactor, ProteinDirectory directory) {
        Set<String> candidates = new LinkedHashSet<>();
        List<Supplier<Stream<String>>> ways = List.of(
                () -> accessions(interactor.ids()),
                () -> accessions(interactor.otherIds()),
                () -> lookUp(interactor.ids(), interactor, directory),
                () -> lookUp(interactor.otherIds(), interactor, directory));
        for (Supplier<Stream<String>> way : ways) {
            List<String> found = way.get().distinct().toList();
            boolean agrees = candidates.isEmpty() || candidates.containsAll(found);
            if (found.size() == 1 && agrees && interactor.isProtein()) {
                return identified(found.get(0), interactor, directory);
            }
            candidates.addAll(found);
            if (accessions(interactor.ids()).findAny().isPresent()) {
                break;
            }
        }
        if (candidates.isEmpty() && interactor.symbol() != null) {
            candidates.addAll(directory.accessions(Namespace.GENE_SYMBOL, interactor.symbol(), interactor.taxon()));
        }
        String label = interactor.label();
        return new Identity(
                Protoform.of(Accessions.isAccession(label) ? "protein " + label : label),
                false,
                List.copyOf(candidates),
                interactor.taxon());
    }

    private static Identity identified(String accession, Interactor interactor, ProteinDirectory directory) {
        Integer taxon = interactor.taxon() != null
                ? interactor.taxon()
                : directory
                        .record(Accessions.base(accession))
                        .map(ProteinRecord::taxon)
                        .orElse(null);
        Protoform protoform = new Protoform(accession, interactor.symbol(), List.of(), List.of(), Conditions.NONE);
        return new Identity(protoform, true, List.of(), taxon);
    }

    private static Stream<String> accessions(List<Reference> ids) {
        return ids.stream()
                .filter(id -> id.database() == Database.UNIPROT && Accessions.isAccession(id.id()))
                .map(id -> Accessions.normalised(id.id()));
    }

    /** BioGRID files gene symbols under Entrez too; only a number is an id. */
    private static Stream<String> lookUp(List<Reference> ids, Interactor interactor, ProteinDirectory directory) {
        return ids.stream().flatMap(id -> {
            Namespace namespace = switch (id.database()) {
                case ENTREZ_GENE -> id.id().matches("\\d+") ? Namespace.ENTREZ_GENE : null;
                case HGNC -> id.id().matches("(?i)(HGNC:)?\\d+") ? Namespace.HGNC : null;
                case ENSEMBL -> Namespace.ENSEMBL_GENE;
                case UNIPROT -> id.id().matches("\\w+_\\w+") ? Namespace.ENTRY_NAME : null;
                default -> null;
            };
            return namespace == null
                    ? Stream.empty()
                    : directory.accessions(namespace, id.id(), interactor.taxon()).stream();
        });
    }
}
