package bio.lode.corpus.nugget;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the action graph holds about one protoform.
 *
 * @param grounded whether all sources of reference facts have answered about it
 * @param flags what a curator should look at
 */
public record Anatomy(
        Entity.ProtoformNode protoform,
        List<String> synonyms,
        @Nullable String sequence,
        boolean grounded,
        List<Entity.PartNode> parts,
        List<Entity.ResidueNode> residues,
        List<Entity.StateNode> states,
        List<Flag.OfProtein> flags) {
    public List<String> flagTexts() {
        return flags.stream().map(Flag::text).distinct().toList();
    }
}
