package bio.lode.corpus.internal.excerpt;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.engine.graph.NodeId;
import java.util.List;
import java.util.Optional;

/** Reads as much of a protein as bears on a few of its entities, so that a hub costs no more than any other. */
public final class Surroundings {
    private Surroundings() {}

    /**
     * Its landmarks, those of the entities that it has, the parts around their residues, and the states and flags of all
     * these. The entities may be another version's, or other proteins'.
     */
    public static Optional<Anatomy> of(Corpus corpus, String accession, List<Entity> entities) {
        ActionGraph actionGraph = new ActionGraph(corpus.hierarchy());
        List<NodeId> near = entities.stream()
                .filter(entity -> entity.protoform().accession().equals(accession))
                .map(Entity::id)
                .filter(actionGraph.graph()::contains)
                .toList();
        // Whether a protein has two activities shows only on the whole of it.
        boolean whole = entities.stream()
                .anyMatch(entity ->
                        entity instanceof Entity.StateNode state && state.name().equals(StateWords.ACTIVITY));
        Entities reader = new Entities(actionGraph);
        return Optional.ofNullable(actionGraph.protoform(accession))
                .map(protein -> whole ? reader.anatomy(protein) : reader.around(protein, near));
    }
}
