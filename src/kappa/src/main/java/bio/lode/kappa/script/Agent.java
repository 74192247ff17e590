package bio.lode.kappa.script;

import bio.lode.corpus.instance.Protein;
import bio.lode.engine.graph.NodeId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One molecule of a Kappa pattern. Immutable.
 *
 * @param products those that it may be; in a finished pattern, one or all
 * @param states by the state's node in the action graph
 */
record Agent(Protein protein, List<String> products, Map<NodeId, Boolean> states, Map<Port, Link> links) {

    /** What is asked of a port. */
    sealed interface Link {}

    enum Free implements Link {
        FREE
    }

    /** Bonded to that port of another agent of the pattern. */
    record Bonded(int agent, Port port) implements Link {}

    /** Bonded to that port of a molecule that the pattern does not show. */
    record Holding(Port port) implements Link {}

    static Agent any(Protein protein) {
        return new Agent(
                protein, protein.products().stream().map(Protein.Variant::name).toList(), Map.of(), Map.of());
    }

    Agent being(List<String> fewerProducts) {
        return new Agent(protein, fewerProducts, states, links);
    }

    Agent with(NodeId state, boolean on) {
        Map<NodeId, Boolean> more = new LinkedHashMap<>(states);
        more.put(state, on);
        return new Agent(protein, products, more, links);
    }

    /** The states that it tests already stay as they are. */
    Agent withDefaults(Map<NodeId, Boolean> defaults) {
        Map<NodeId, Boolean> more = new LinkedHashMap<>(states);
        defaults.forEach(more::putIfAbsent);
        return new Agent(protein, products, more, links);
    }

    Agent with(Port port, Link link) {
        Map<Port, Link> more = new LinkedHashMap<>(links);
        more.put(port, link);
        return new Agent(protein, products, states, more);
    }

    /** The ports that it tests already stay as they are. */
    Agent withFree(List<Port> ports) {
        Map<Port, Link> more = new LinkedHashMap<>(links);
        ports.forEach(port -> more.putIfAbsent(port, Free.FREE));
        return new Agent(protein, products, states, more);
    }

    boolean isAnyProduct() {
        return products.size() == protein.products().size();
    }

    /** Its products that have all the places at which it is bonded. */
    List<String> productsWithItsBonds() {
        Set<String> possible = Set.copyOf(products);
        return protein.products().stream()
                .filter(product -> possible.contains(product.name()))
                .filter(product -> links.entrySet().stream()
                        .noneMatch(link -> link.getValue() != Free.FREE
                                && product.lost().contains(link.getKey().place.id())))
                .map(Protein.Variant::name)
                .toList();
    }
}
