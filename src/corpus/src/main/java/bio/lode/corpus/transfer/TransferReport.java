package bio.lode.corpus.transfer;

import bio.lode.corpus.internal.words.Percent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a transfer does, or would do.
 *
 * @param proteins the source with its target, then each partner that another takes the place of
 * @param places the residues, regions and sites of those proteins that the interactions need
 * @param items one for each of the source's interactions
 */
public record TransferReport(List<Pair> proteins, List<Place> places, List<Item> items, List<String> warnings) {

    /** The identity is a share between 0 and 1, of the part if only that is copied; null if a sequence is unknown. */
    public record Pair(
            String source, String target, @Nullable Double identity) {
        @Override
        public String toString() {
            return source + " to " + target + (identity == null ? "" : ": " + Percent.of(identity) + " identity");
        }
    }

    /**
     * A residue, region or site.
     *
     * @param target where it is in the other protein; null if it is not conserved
     * @param detail the sequences around it, or why it is not conserved
     */
    public record Place(String source, @Nullable String target, String detail) {}

    public enum Fate {
        COPIED,
        /** The corpus has this of the target already. Its evidence stays as it is, even if that contradicts it. */
        KNOWN,
        LEFT_OUT
    }

    /**
     * One interaction of the source.
     *
     * @param nugget its id in the source's corpus
     * @param detail the sentence about the target, or why it is left out
     */
    public record Item(String nugget, String sentence, Fate fate, String detail) {}

    public List<Item> items(Fate fate) {
        return items.stream().filter(item -> item.fate() == fate).toList();
    }
}
