package bio.lode.app.grounding;

import bio.lode.app.Refusal;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.text.internal.Typed;
import bio.lode.importers.reference.Candidate;
import bio.lode.importers.reference.Lookup;
import bio.lode.importers.reference.ReferenceLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The questions about proteins of one piece of work. It answers from the library, after asking the services for what that
 * lacks. Their failures become its own {@link #warnings}, which no other request sees.
 */
public final class Inquiry implements ProteinFacts {
    private final ReferenceLibrary library;
    private final @Nullable Lookup lookup;

    /** Without a lookup, it is offline. */
    Inquiry(ReferenceLibrary library, @Nullable Lookup lookup) {
        this.library = library;
        this.lookup = lookup;
    }

    @Override
    public Map<String, ProteinRecord> about(Set<String> accessions) {
        return ask(asking -> asking.about(accessions), () -> library.about(accessions));
    }

    /** The same, but the services are asked even about what the library has. */
    Map<String, ProteinRecord> afresh(Set<String> accessions) {
        return ask(asking -> asking.afresh(accessions), () -> library.about(accessions));
    }

    /** What has gone wrong with the services so far. */
    public List<String> warnings() {
        return lookup == null ? List.of() : lookup.warnings();
    }

    /**
     * The primary accession that an accession, gene symbol or entry name stands for. An isoform or chain keeps its
     * suffix, and an accession of which nothing is known stands for itself.
     *
     * @param taxon null for any organism
     * @throws Refusal if no protein fits, or several do, which it lists
     */
    public String accession(String nameOrAccession, @Nullable Integer taxon) {
        String name = Typed.trim(nameOrAccession);
        if (!Accessions.isAccession(name)) {
            return only(name, taxon, search(name, taxon));
        }
        String accession = Accessions.normalised(name);
        String base = Accessions.base(accession);
        ProteinRecord record = about(Set.of(base)).get(base);
        boolean fits = record != null
                && record.successors() == null
                && (taxon == null || record.taxon() == null || taxon.equals(record.taxon()));
        // Some symbols have the form of an accession, as P2RY12 and B3GNT2 do.
        List<Candidate> named = new ArrayList<>(fits ? library.named(name, taxon) : search(name, taxon));
        if (record != null) {
            named.removeIf(other -> other.accession().equals(record.accession()));
        }
        if (named.isEmpty()) {
            requireInUse(base, record);
            return record != null && base.equals(accession) ? record.accession() : accession;
        }
        if (record != null && fits) {
            named.add(new Candidate(record.accession(), record.symbol(), record.name(), record.taxon()));
        }
        return only(name, taxon, named);
    }

    /** With what went wrong on the way. */
    public record Found(ProteinRecord protein, List<String> warnings) {}

    /** All that is known of the protein that {@link #accession} finds. One of which nothing is known is refused. */
    public Found protein(String nameOrAccession, @Nullable Integer taxon) {
        String accession = accession(nameOrAccession, taxon);
        String base = Accessions.base(accession);
        ProteinRecord record = about(Set.of(base)).get(base);
        if (record == null) {
            throw new Refusal(
                    Refusal.Kind.MISSING,
                    "nothing is known of %s%s. Load UniProt's files ('lode reference load')".formatted(base, whyNot()));
        }
        List<String> warnings = new ArrayList<>(warnings());
        if (!base.equals(accession) && record.isoform(accession).isEmpty()) {
            warnings.add("no isoform or chain " + accession + " is known");
        }
        return new Found(record, warnings);
    }

    /** Continues a sentence that says what is not known; empty if the services have answered. */
    private String whyNot() {
        String why = lookup == null ? "Lode is offline" : String.join("; ", warnings());
        return why.isEmpty() ? "" : " here, and " + why;
    }

    private List<Candidate> search(String name, @Nullable Integer taxon) {
        return ask(asking -> asking.named(name, taxon), () -> library.named(name, taxon));
    }

    private static void requireInUse(String accession, @Nullable ProteinRecord record) {
        List<String> successors = record == null ? null : record.successors();
        if (successors != null) {
            throw new Refusal(
                    successors.isEmpty()
                            ? "UniProt has deleted " + accession
                            : "UniProt has split %s into %s. Give the one that you mean"
                                    .formatted(accession, Grounding.some(successors, ", ")));
        }
    }

    private String only(String name, @Nullable Integer taxon, List<Candidate> candidates) {
        if (candidates.size() == 1) {
            return candidates.get(0).accession();
        }
        if (candidates.size() > 1) {
            throw new Refusal("'%s' fits %d proteins: %s. Give the accession of the one that you mean"
                    .formatted(name, candidates.size(), Grounding.some(candidates, "; ")));
        }
        throw new Refusal(
                "no protein called '%s' is known%s%s. Give its accession, or load reference data ('lode reference load')"
                        .formatted(name, taxon == null ? "" : " in taxon " + taxon, whyNot()));
    }

    private <T> T ask(Function<Lookup, T> online, Supplier<T> offline) {
        return lookup == null ? offline.get() : online.apply(lookup);
    }
}
