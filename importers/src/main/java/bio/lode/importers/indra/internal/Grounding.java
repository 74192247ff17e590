package bio.lode.importers.indra.internal;

import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Unplaced.Cause;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.importers.drafting.internal.RecordReading;
import bio.lode.importers.input.ProteinDirectory.Namespace;
import bio.lode.importers.json.internal.JsonValue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What an agent is, as its {@code db_refs} tell. */
final class Grounding {
    private static final Set<String> OF_GENES = Set.of("up", "upiso", "uppro", "hgnc", "egid");

    /** FamPlex was first called Bioentities. */
    private static final Set<String> OF_FAMILIES = Set.of("fplx", "be", "pf", "ip", "nxpfa", "hgnc_group", "eccode");

    /** Chemicals, RNAs, processes and diseases. */
    private static final Set<String> OF_OTHER_THINGS = Set.of(
            "chebi",
            "pubchem",
            "chembl",
            "drugbank",
            "hmdb",
            "cas",
            "lincs",
            "hms-lincs",
            "mirbase",
            "mirbasem",
            "lncrnadb",
            "go",
            "mesh",
            "efo",
            "hp",
            "doid",
            "mondo");

    private static final Pattern RNA_GENE = Pattern.compile("MIR\\d.*|MIRLET\\d.*|LINC\\d+|.*-AS\\d");

    private final String name;
    private final Map<String, List<String>> ids = new HashMap<>();

    Grounding(Members agent) {
        this.name = agent.required("name").wordOrNumber();
        agent.object("db_refs")
                .ifPresent(refs -> refs.keys()
                        .forEach(key -> ids.put(
                                key,
                                refs.items(key).stream()
                                        .filter(id -> (id.isText() || id.isNumber()) && !id.isAbsent())
                                        .map(JsonValue::wordOrNumber)
                                        .toList())));
    }

    String name() {
        return name;
    }

    /** Also a family, and a name that may yet turn out to be a protein's. */
    boolean mayBeProtein() {
        if (!accessions().isEmpty()) {
            return true;
        }
        // UniProt also numbers the compartments of a cell.
        if (RNA_GENE.matcher(name).matches() || first("up").startsWith("SL-")) {
            return false;
        }
        return has(OF_GENES) || has(OF_FAMILIES) || !has(OF_OTHER_THINGS);
    }

    Protoform protein(RecordReading reading) {
        List<String> accessions = accessions();
        List<Protoform> candidates = accessions.stream().map(Protoform::of).toList();
        boolean human = !first("hgnc").isEmpty();
        Integer taxon = human ? RecordReading.HUMAN : null;
        // Where a reader gave both, INDRA names the agent after the one that it prefers.
        if (name.equals(first("fplx")) || name.equals(first("be")) || (has(OF_FAMILIES) && !has(OF_GENES))) {
            Integer ofFamily = first("fplx").isEmpty() ? null : RecordReading.HUMAN;
            return reading.blank(name, Cause.UNIDENTIFIED_PROTEIN, "is a family or complex", candidates, ofFamily);
        }
        if (accessions.size() == 1) {
            // With an HGNC id the name is the gene's symbol, unless the agent is a chain cut from the protein.
            return reading.protein(accessions.get(0), human && first("uppro").isEmpty() ? name : "", taxon);
        }
        if (accessions.size() > 1) {
            return reading.blank(name, Cause.UNIDENTIFIED_PROTEIN, "has several accessions", candidates, taxon);
        }
        return lookUp(reading);
    }

    private Protoform lookUp(RecordReading reading) {
        if (!first("hgnc").isEmpty()) {
            return reading.lookUp(Namespace.HGNC, first("hgnc"), name, RecordReading.HUMAN);
        }
        if (!first("egid").isEmpty()) {
            return reading.lookUp(Namespace.ENTREZ_GENE, first("egid"), name, null);
        }
        if (ids.isEmpty()) {
            return reading.lookUp(Namespace.GENE_SYMBOL, name, name, null);
        }
        // Words from a paper that the reader could not ground may equal a symbol by chance.
        List<Protoform> guesses = reading.settings().directory().accessions(Namespace.GENE_SYMBOL, name, null).stream()
                .map(Protoform::of)
                .toList();
        return reading.blank(name, Cause.UNIDENTIFIED_PROTEIN, "has no id of a gene or protein", guesses, null);
    }

    private List<String> accessions() {
        return ids.getOrDefault(Accessions.isAccession(first("upiso")) ? "upiso" : "up", List.of()).stream()
                .flatMap(id -> Arrays.stream(id.split(", ?", -1)))
                .filter(Accessions::isAccession)
                .distinct()
                .toList();
    }

    private String first(String namespace) {
        return ids.getOrDefault(namespace, List.of()).stream().findFirst().orElse("");
    }

    private boolean has(Set<String> namespaces) {
        return namespaces.stream().anyMatch(namespace -> !first(namespace).isEmpty());
    }
}
