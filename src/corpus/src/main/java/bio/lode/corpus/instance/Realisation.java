package bio.lode.corpus.instance;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.nugget.Molecule;
import bio.lode.engine.graph.NodeId;
import java.util.List;
import java.util.Map;

/** For each molecule of a nugget or pattern, by its node, the names of the products that meet its conditions. */
public record Realisation(Map<NodeId, List<String>> products) {

    public List<String> productsOf(Molecule molecule) {
        return requireNonNull(products.get(molecule.node()));
    }

    /** Whether the molecule and all that it must be bound to exist in the model. */
    public boolean isPossible(Molecule molecule) {
        return molecule.withBoundPartners()
                .noneMatch(needed -> productsOf(needed).isEmpty());
    }
}
