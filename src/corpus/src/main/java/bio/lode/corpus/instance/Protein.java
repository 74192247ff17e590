package bio.lode.corpus.instance;

import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.engine.graph.NodeId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A protoform with the products that a model has of it.
 *
 * @param products the wild type first, if one is known, then by name
 */
public record Protein(Anatomy anatomy, List<Variant> products) {

    /** The name of the one product of a protoform that has no definition. */
    public static final String WILD_TYPE = "WT";

    /**
     * One product.
     *
     * @param lost the action-graph nodes of the components that it lacks
     */
    public record Variant(String name, @Nullable String description, boolean wildType, Set<NodeId> lost) {}

    public Entity.ProtoformNode protoform() {
        return anatomy.protoform();
    }
}
