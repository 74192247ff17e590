package bio.lode.corpus.grounding;

import bio.lode.corpus.interaction.Descriptor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reference knowledge about one protein.
 *
 * @param sequence the canonical one, in one-letter codes
 */
public record ProteinRecord(
        @Nullable String symbol,
        List<String> synonyms,
        @Nullable String sequence,
        List<Domain> domains) {

    /** A known domain; its family line holds the InterPro ids above and below its own. */
    public record Domain(Descriptor descriptor, List<String> familyLine) {
        public Domain {
            familyLine = familyLine.stream().sorted().distinct().toList();
        }
    }

    public ProteinRecord {
        synonyms = List.copyOf(synonyms);
        domains = List.copyOf(domains);
    }
}
