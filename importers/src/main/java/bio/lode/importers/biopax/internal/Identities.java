package bio.lode.importers.biopax.internal;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.input.ProteinDirectory;
import bio.lode.importers.input.ProteinDirectory.Namespace;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from a protein's cross-references which protein it is, or which family. */
final class Identities {
    private static final Pattern UNIPROT_URI = Pattern.compile("(?i)uniprot(?:kb|[./]isoform)?[/:]([^/:#]+)$");
    private static final Pattern REACTOME_NAME = Pattern.compile("UniProt:\\S+ (\\S+)");
    private static final Pattern ENTRY_NAME = Pattern.compile("[A-Z0-9]{1,10}_[A-Z0-9]{3,5}");
    private static final Pattern NUMBER = Pattern.compile("(?i)(?:hgnc:)?\\d+");

    /** Of one protein's accessions the primary is mostly the oldest. UniProt gave them out in this order. */
    private static final List<String> SERIES = List.of("P", "Q0", "O", "Q", "");

    private static final Comparator<String> OLDEST_FIRST = Comparator.<String>comparingLong(accession -> SERIES.stream()
                    .takeWhile(start -> !accession.startsWith(start))
                    .count())
            .thenComparing(Comparator.naturalOrder());

    private static final Comparator<String> SHORTEST_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** @param names the one for display first */
    record Description(
            String uri,
            List<String> names,
            List<Reference> references,
            @Nullable Integer taxon) {
        String label() {
            return names.isEmpty() ? uri : names.get(0);
        }
    }

    private final ProteinDirectory directory;
    private final boolean listsMembers;
    private final Supplier<Stream<Description>> named;
    private @Nullable Map<String, String> synonyms;

    /**
     * @param listsMembers whether related accessions stand for a family's members, as in Level 2, which has no families
     * @param named all of the file whose first name is surely of a protein as such, and not of one of its forms
     */
    Identities(ProteinDirectory directory, boolean listsMembers, Supplier<Stream<Description>> named) {
        this.directory = directory;
        this.listsMembers = listsMembers;
        this.named = named;
    }

    /** One protein, identified or not, or the members of a family. */
    List<Gene> of(Description protein) {
        List<Gene> genes = identify(protein);
        String synonym = lacksASymbol(genes) ? synonyms().get(genes.get(0).id()) : null;
        return synonym == null ? genes : List.of(genes.get(0).alsoCalled(synonym));
    }

    private static boolean lacksASymbol(List<Gene> genes) {
        return genes.size() == 1 && genes.get(0).identified() && genes.get(0).symbol() == null;
    }

    /**
     * One for each accession, whatever the order of the file. Two references to one protein must give equal statements,
     * or a record would count twice.
     */
    private Map<String, String> synonyms() {
        if (synonyms == null) {
            Map<String, String> found = new HashMap<>();
            named.get().filter(protein -> symbol(protein) == null).forEach(protein -> {
                List<Gene> genes = identify(protein);
                if (lacksASymbol(genes) && !protein.label().equals(genes.get(0).id())) {
                    found.merge(genes.get(0).id(), protein.label(), BinaryOperator.minBy(SHORTEST_FIRST));
                }
            });
            synonyms = found;
        }
        return synonyms;
    }

    private List<Gene> identify(Description protein) {
        List<String> own = accessions(protein, true);
        List<String> related = accessions(protein, false);
        Matcher uri = UNIPROT_URI.matcher(protein.uri());
        if (uri.find() && Accessions.isAccession(uri.group(1))) {
            return List.of(gene(Accessions.normalised(uri.group(1)), protein));
        }
        if (own.size() == 1 || (!own.isEmpty() && isOneProtein(protein, own))) {
            return List.of(gene(primary(own), protein));
        }
        if (!own.isEmpty()) {
            // Without an organism these are the orthologues of any species, and cannot be paired with partners.
            return protein.taxon() == null ? unidentified(protein, own) : members(own, protein);
        }
        if (listsMembers && related.size() > 1) {
            return members(related, protein);
        }
        List<String> found = lookUp(protein);
        if (found.size() == 1 && related.size() <= 1) {
            return List.of(gene(found.get(0), protein));
        }
        List<String> byName = directory.accessions(Namespace.GENE_SYMBOL, protein.label(), protein.taxon());
        return unidentified(
                protein,
                Stream.of(found, related, byName)
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
    }

    private static List<String> accessions(Description protein, boolean unifying) {
        return protein.references().stream()
                .filter(reference -> reference.unifying() == unifying)
                .filter(reference -> reference.database().contains("uniprot")
                        || reference.database().contains("swissprot"))
                .map(reference -> reference
                        .id()
                        .substring(reference.id().lastIndexOf(':') + 1)
                        .strip())
                .filter(Accessions::isAccession)
                .map(Accessions::normalised)
                .distinct()
                .sorted(OLDEST_FIRST)
                .toList();
    }

    private boolean isOneProtein(Description protein, List<String> accessions) {
        return symbol(protein) != null
                || ENTRY_NAME.matcher(protein.label()).matches()
                || accessions.stream().map(this::currentName).distinct().count() == 1;
    }

    private String currentName(String accession) {
        String base = Accessions.base(accession);
        return directory.record(base).map(ProteinRecord::accession).orElse(base);
    }

    /** Any will do, since a corpus maps secondary accessions; the primary one spares it that. */
    private String primary(List<String> accessions) {
        return accessions.stream()
                .filter(accession -> directory
                        .record(accession)
                        .filter(known -> known.accession().equals(accession))
                        .isPresent())
                .findFirst()
                .orElse(accessions.get(0));
    }

    private List<String> lookUp(Description protein) {
        Set<String> found = new TreeSet<>();
        for (Reference reference : protein.references()) {
            Namespace namespace = namespace(reference);
            if (namespace != null) {
                found.addAll(directory.accessions(namespace, reference.id(), protein.taxon()));
            }
        }
        return List.copyOf(found);
    }

    private static @Nullable Namespace namespace(Reference reference) {
        String database = reference.database();
        if (database.contains("hgnc") || database.equals("genesymbol")) {
            return NUMBER.matcher(reference.id()).matches() ? Namespace.HGNC : Namespace.GENE_SYMBOL;
        }
        if (database.equals("entrezgene") || database.equals("ncbigene")) {
            return Namespace.ENTREZ_GENE;
        }
        if (database.equals("ensembl") && reference.id().matches("ENS[A-Z]*G\\d+")) {
            return Namespace.ENSEMBL_GENE;
        }
        boolean entryName = database.contains("uniprot")
                && ENTRY_NAME.matcher(reference.id()).matches();
        return entryName && reference.unifying() ? Namespace.ENTRY_NAME : null;
    }

    private static @Nullable String symbol(Description protein) {
        Stream<String> referenced = protein.references().stream()
                .filter(reference -> namespace(reference) == Namespace.GENE_SYMBOL)
                .map(Reference::id);
        Stream<String> named = protein.names().stream()
                .map(REACTOME_NAME::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1));
        List<String> symbols = Stream.concat(referenced, named).distinct().toList();
        return symbols.size() == 1 && !symbols.get(0).contains(":") ? symbols.get(0) : null;
    }

    private Gene gene(String accession, Description protein) {
        String symbol = symbol(protein);
        String label = symbol == null ? protein.label() : symbol;
        return new Gene(accession, label, symbol, List.of(), taxon(accession, protein), null);
    }

    private List<Gene> members(List<String> accessions, Description family) {
        return accessions.stream()
                .map(accession -> new Gene(accession, accession, null, List.of(), taxon(accession, family), null))
                .toList();
    }

    private @Nullable Integer taxon(String accession, Description protein) {
        return directory
                .record(Accessions.base(accession))
                .map(ProteinRecord::taxon)
                .orElse(protein.taxon());
    }

    private static List<Gene> unidentified(Description protein, List<String> candidates) {
        return List.of(new Gene(protein.uri(), protein.label(), null, List.of(), protein.taxon(), candidates));
    }
}
