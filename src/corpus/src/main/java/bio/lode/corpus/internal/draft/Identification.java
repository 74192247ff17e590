package bio.lode.corpus.internal.draft;

import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.engine.graph.NodeId;
import org.jspecify.annotations.Nullable;

/** Tells a draft which action-graph nodes its protoforms, regions and sites are. */
public interface Identification {

    /** The part is null where nothing but the node is known. */
    record Identified(NodeId node, @Nullable Part part) {}

    NodeId protoform(Protoform protoform);

    /** The accession that the protoform's node has. */
    default String accession(Protoform protoform) {
        return Accessions.base(protoform.id());
    }

    Identified part(Protoform owner, Mention mention);

    /** The part that has this pin, if it is known. */
    default @Nullable Identified pinned(NodeId protoform, String pin) {
        return null;
    }

    /** Is shown each residue, which needs no identification beyond its position. */
    default void residue(Protoform owner, Residue residue) {}
}
