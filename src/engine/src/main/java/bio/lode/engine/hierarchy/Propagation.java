package bio.lode.engine.hierarchy;

import bio.lode.engine.graph.NodeId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Says how a rewrite spreads through the hierarchy (thesis 2.2.4). Immutable.
 *
 * <p>Canonically, every instance of a cloned node is cloned and every added node gets a new type. A choice made for one
 * graph also holds for the graphs that follow from it: a node that is given an existing type has that type's types, and
 * the instances of a node that keeps one clone keep that clone. Choices that contradict this are not composable.
 */
public final class Propagation {
    private static final Propagation CANONICAL = new Propagation(Map.of(), Map.of(), graph -> false, false);

    private final Map<GraphId, Map<NodeId, NodeId>> types;
    private final Map<GraphId, Map<NodeId, Set<NodeId>>> clones;
    private final Predicate<GraphId> strictIn;
    private final boolean keepsNames;

    private Propagation(
            Map<GraphId, Map<NodeId, NodeId>> types,
            Map<GraphId, Map<NodeId, Set<NodeId>>> clones,
            Predicate<GraphId> strictIn,
            boolean keepsNames) {
        this.types = types;
        this.clones = clones;
        this.strictIn = strictIn;
        this.keepsNames = keepsNames;
    }

    public static Propagation canonical() {
        return CANONICAL;
    }

    /** Refuses a rewrite that would change any graph but the rewritten one. Typings and relations may change. */
    public Propagation strict() {
        return new Propagation(types, clones, graph -> true, keepsNames);
    }

    /** Refuses a rewrite that would propagate to this graph. */
    public Propagation strictIn(GraphId graph) {
        return new Propagation(types, clones, strictIn.or(graph::equals), keepsNames);
    }

    /**
     * Controls forward propagation: gives nodes of the rule's right-hand side their types in a descendant. A type that
     * the descendant lacks is made under that id, so added nodes can share a new type (the clean-up phase of 2.2.3).
     */
    public Propagation typing(GraphId descendant, Map<NodeId, NodeId> typeOfRightNode) {
        return new Propagation(with(types, descendant, typeOfRightNode), clones, strictIn, keepsNames);
    }

    /** Controls backward propagation: the nodes of the rule's interface that each listed node of an ancestor follows. */
    public Propagation keeping(GraphId ancestor, Map<NodeId, Set<NodeId>> clonesOfInstance) {
        Map<NodeId, Set<NodeId>> copied = new HashMap<>();
        clonesOfInstance.forEach((instance, chosen) -> copied.put(instance, Set.copyOf(chosen)));
        return new Propagation(types, with(clones, ancestor, copied), strictIn, keepsNames);
    }

    /** Added nodes get the ids that they have in the rule, which must be free, and not fresh ones. */
    public Propagation keepingNames() {
        return new Propagation(types, clones, strictIn, true);
    }

    private static <V> Map<GraphId, Map<NodeId, V>> with(
            Map<GraphId, Map<NodeId, V>> controls, GraphId graph, Map<NodeId, V> control) {
        if (controls.containsKey(graph)) {
            throw new IllegalArgumentException("the propagation to " + graph + " is controlled already");
        }
        Map<GraphId, Map<NodeId, V>> more = new LinkedHashMap<>(controls);
        more.put(graph, Map.copyOf(control));
        return more;
    }

    Propagation withFreshNames() {
        return new Propagation(types, clones, strictIn, false);
    }

    Map<GraphId, Map<NodeId, NodeId>> types() {
        return types;
    }

    Map<GraphId, Map<NodeId, Set<NodeId>>> clones() {
        return clones;
    }

    boolean isStrictIn(GraphId graph) {
        return strictIn.test(graph);
    }

    boolean keepsNames() {
        return keepsNames;
    }
}
