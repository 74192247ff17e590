package bio.lode.corpus.internal.index;

import bio.lode.corpus.nugget.Entity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A protein's names, and how many regions and sites, residues and nuggets it has.
 *
 * @param name like the taxon, null unless the corpus has reference facts
 */
public record IndexedProtein(
        Entity.ProtoformNode protoform,
        List<String> synonyms,
        @Nullable String name,
        @Nullable Integer taxon,
        boolean grounded,
        int parts,
        int residues,
        int nuggets) {}
