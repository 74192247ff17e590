package bio.lode.corpus.mechanism;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.Accessions;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the domains of one family are known: by one of the ids, or failing any known id by one of the names.
 *
 * @param label as in "an SH2 domain"
 * @param ids of InterPro or Pfam
 * @param excludedIds those of relatives that do not work, such as pseudokinases
 * @param excludedWords words that mark a reference domain as one that does not work, if they are in its name
 * @param signature a PROSITE pattern that a working domain has in its sequence
 * @param inert domains that are known not to work
 * @param working domains that are known to work, whatever their names and sequences suggest. One that is located is of
 *     the family without having one of its ids or names
 * @param needs the states that a domain must have on to act, such as activity
 */
public record DomainFamily(
        String label,
        List<String> ids,
        List<String> names,
        List<String> excludedIds,
        List<String> excludedWords,
        @Nullable String signature,
        List<Listed> inert,
        List<Listed> working,
        List<String> needs) {
    private static final Pattern ID = Pattern.compile("IPR[0-9]{6}|PF[0-9]{5}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final double LEAST_OVERLAP = 0.5;

    /**
     * The domain at a stretch of a protein's canonical sequence or, without a stretch, each that it has of the family.
     *
     * @param symbol for those who read the list
     */
    public record Listed(
            String protein,
            @Nullable String symbol,
            @Nullable Integer start,
            @Nullable Integer end) {
        public Listed {
            protein = Accessions.normalised(protein);
            if (!Accessions.isAccession(protein) || !Accessions.base(protein).equals(protein)) {
                throw new KnowledgeException(protein + " is not a UniProt accession without an isoform's suffix");
            }
            if ((start == null) != (end == null)) {
                throw new KnowledgeException("give both the start and the end of the domain, or neither");
            }
            if (start != null && end != null) {
                start = new Span(start, end).start();
            }
        }

        private @Nullable Span span() {
            return start == null || end == null ? null : new Span(start, end);
        }

        private boolean holds(String accession, @Nullable Span domain) {
            if (!protein.equals(accession)) {
                return false;
            }
            Span span = span();
            return span == null || (domain != null && span.contains((domain.start() + domain.end()) / 2));
        }

        private boolean isAt(String accession, Span domain) {
            Span span = protein.equals(accession) ? span() : null;
            return span != null && span.overlap(domain) >= LEAST_OVERLAP;
        }
    }

    public DomainFamily {
        label = label.strip();
        ids = checked(ids);
        excludedIds = checked(excludedIds);
        names = names.stream().map(String::strip).sorted().distinct().toList();
        excludedWords = excludedWords.stream()
                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                .sorted()
                .distinct()
                .toList();
        inert = List.copyOf(inert);
        working = List.copyOf(working);
        needs = needs.stream()
                .map(state -> State.on(state).name())
                .sorted()
                .distinct()
                .toList();
        if (label.isEmpty() || names.contains("")) {
            throw new KnowledgeException("a domain's label and names cannot be empty");
        }
        if (ids.isEmpty() && names.isEmpty()) {
            throw new KnowledgeException("no region could be a " + label + " domain; give its ids or names");
        }
        if (!Collections.disjoint(ids, excludedIds)) {
            throw new KnowledgeException("an id is both among the ids and among the excluded ids; keep one");
        }
        if (excludedWords.stream()
                .anyMatch(word -> word.isEmpty() || BETWEEN_WORDS.matcher(word).find())) {
            throw new KnowledgeException("an excluded word is one word, of letters and digits");
        }
        if (signature != null) {
            Prosite.compile(signature);
        }
    }

    private static List<String> checked(List<String> given) {
        List<String> ids = given.stream()
                .map(id -> id.strip().toUpperCase(Locale.ROOT))
                .sorted()
                .distinct()
                .toList();
        for (String id : ids) {
            if (!ID.matcher(id).matches()) {
                throw new KnowledgeException("'" + id + "' is no id of InterPro (IPR000980) or Pfam (PF00017)");
            }
        }
        return ids;
    }

    /** Whether the list of inert domains has this one, whose place may be unknown. */
    public boolean listsAsInert(String accession, @Nullable Span domain) {
        return inert.stream().anyMatch(listed -> listed.holds(accession, domain));
    }

    /** Whether the list of working domains has one at this place, which makes it one of the family. */
    public boolean listsAsMember(String accession, @Nullable Span domain) {
        return domain != null && working.stream().anyMatch(listed -> listed.isAt(accession, domain));
    }

    /** Whether a reference domain of this family is known not to work: by the lists, its names or its sequence. */
    public boolean rulesOut(ProteinRecord protein, Descriptor domain) {
        Span span = domain.span();
        if (listsAsInert(protein.accession(), span)) {
            return true;
        }
        if (working.stream().anyMatch(listed -> listed.holds(protein.accession(), span))) {
            return false;
        }
        return hasExcludedWord(domain) || (span != null && lacksSignature(protein, span));
    }

    private boolean hasExcludedWord(Descriptor domain) {
        return domain.names().stream()
                .flatMap(name -> BETWEEN_WORDS.splitAsStream(name.toLowerCase(Locale.ROOT)))
                .anyMatch(excludedWords::contains);
    }

    private boolean lacksSignature(ProteinRecord protein, Span domain) {
        String sequence = protein.sequence();
        if (signature == null || sequence == null || domain.end() > sequence.length()) {
            return false;
        }
        // An undetermined residue may be the very one that the signature asks for.
        String residues = sequence.substring(domain.start() - 1, domain.end());
        return !residues.contains("X")
                && !Prosite.compile(signature).matcher(residues).find();
    }
}
