package bio.lode.app.studio.interaction;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.words.Accessions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a protein's sequence says about a residue. A mismatch is no error: it may be a mutant's, or another numbering.
 *
 * @param words empty if there is nothing to say
 */
record SequenceVerdict(String words, boolean doubtful) {
    static final SequenceVerdict NONE = new SequenceVerdict("", false);

    /** The id is the protein's as it is entered, perhaps that of an isoform. */
    static SequenceVerdict of(Residue residue, String id, @Nullable ProteinRecord reference) {
        Integer position = residue.position();
        if (position == null || id.isEmpty()) {
            return NONE;
        }
        String sequence = reference == null ? null : reference.sequence();
        if (reference == null || sequence == null) {
            return new SequenceVerdict("Not checked: the sequence is unknown", false);
        }
        if (!id.equals(Accessions.base(id))) {
            return new SequenceVerdict("Counted on " + id + "; the preview shows where it lands", false);
        }
        if (position > sequence.length()) {
            return new SequenceVerdict("The sequence ends at " + sequence.length(), true);
        }
        char found = sequence.charAt(position - 1);
        if (Objects.requireNonNullElse(residue.wildType(), residue.aminoAcids()).indexOf(found) < 0) {
            return new SequenceVerdict("The sequence has %s at %d".formatted(found, position), true);
        }
        return new SequenceVerdict(
                reference.knownSites().stream()
                        .filter(site -> site.position() == position)
                        .findFirst()
                        .map(site -> "Fits the sequence: " + site.description())
                        .orElse("Fits the sequence"),
                false);
    }
}
