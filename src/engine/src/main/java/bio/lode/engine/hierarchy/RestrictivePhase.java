package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.category.internal.Survival;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The restrictive phase of a rewrite with its backward propagation, in place (thesis 2.2.2).
 *
 * <p>The rewritten graph becomes a final pullback complement and each ancestor a pullback. Both come to the same local
 * step: a node that lies over the match gets one copy for each interface node that it follows, and loses what that
 * interface node lost. The rewritten graph is thus treated as its own ancestor.
 */
final class RestrictivePhase {
    private final Journal journal;
    private final Slot origin;
    private final Homomorphism arrow;
    private final Homomorphism match;
    private final Map<GraphId, Map<NodeId, Set<NodeId>>> control;

    /** Every affected node, with its copy for each interface node that it follows. The first copy keeps the id. */
    private final Map<Slot, Map<NodeId, Map<NodeId, NodeId>>> copies = new LinkedHashMap<>();

    /** What each interface node loses. It is read first, because the pattern may be a live graph of the hierarchy. */
    private final Map<NodeId, Attributes> lost = new HashMap<>();

    private final Set<Instance> affected = new LinkedHashSet<>();

    private record Instance(Slot slot, NodeId node) {}

    private record EdgeOutcome(
            Slot slot, NodeId from, NodeId to, @Nullable Attributes attributes) {}

    RestrictivePhase(Journal journal, Slot origin, Homomorphism arrow, Homomorphism match, Propagation propagation) {
        this.journal = journal;
        this.origin = origin;
        this.arrow = arrow;
        this.match = match;
        this.control = propagation.clones();
        for (NodeId kept : arrow.source().nodes()) {
            lost.put(
                    kept,
                    arrow.target()
                            .attributes(arrow.apply(kept))
                            .difference(arrow.source().attributes(kept)));
        }
    }

    /** Decides the {@link #copies()}, and changes nothing. */
    void plan(Diagram diagram) {
        affectedPatternNodes().forEach(node -> collect(new Instance(origin, match.apply(node))));
        control.forEach((graph, choices) ->
                choices.keySet().stream().sorted().forEach(node -> collect(controlled(diagram.slot(graph), node))));
        Map<Instance, List<NodeId>> followed = new HashMap<>();
        for (Instance instance : affected) {
            Map<NodeId, NodeId> ofNode = new LinkedHashMap<>();
            for (NodeId kept : followedBy(instance, followed)) {
                ofNode.put(kept, ofNode.isEmpty() ? instance.node() : NodeId.fresh());
            }
            copies.computeIfAbsent(instance.slot(), slot -> new LinkedHashMap<>())
                    .put(instance.node(), ofNode);
        }
    }

    void run(Diagram diagram) {
        plan(diagram);
        // All that reads the old typings comes before the first change to them.
        List<EdgeOutcome> edges = new ArrayList<>();
        affected.forEach(instance -> planEdges(instance, edges));
        affected.forEach(this::copyNode);
        edges.forEach(edge -> journal.setEdge(edge.slot(), edge.from(), edge.to(), edge.attributes()));
        affected.forEach(this::linkCopies);
        affected.stream()
                .filter(instance -> copiesOf(instance).isEmpty())
                .forEach(instance -> journal.removeNode(instance.slot(), instance.node()));
    }

    /** Where a node of the interface lies in the restricted graph. */
    NodeId imageOf(NodeId kept) {
        return copyOf(origin, match.apply(arrow.apply(kept)), kept);
    }

    Map<GraphId, Map<NodeId, Map<NodeId, NodeId>>> copies() {
        Map<GraphId, Map<NodeId, Map<NodeId, NodeId>>> byId = new HashMap<>();
        copies.forEach((slot, ofGraph) -> byId.put(slot.id, ofGraph));
        return byId;
    }

    /** Those that are deleted, cloned or lose attributes, and the less used end of each edge that loses something. */
    private Set<NodeId> affectedPatternNodes() {
        Graph left = arrow.target();
        Graph preserved = arrow.source();
        Set<NodeId> found = new LinkedHashSet<>();
        for (NodeId node : left.nodes()) {
            List<NodeId> kept = arrow.preimage(node);
            if (kept.size() != 1 || !preserved.attributes(kept.get(0)).includes(left.attributes(node))) {
                found.add(node);
            }
        }
        left.forEachEdge((from, to, attributes) -> {
            if (!found.contains(from) && !found.contains(to)) {
                Attributes kept = preserved.edge(
                        arrow.preimage(from).get(0), arrow.preimage(to).get(0));
                if (kept == null || !kept.includes(attributes)) {
                    found.add(origin.isLessUsed(match.apply(from), match.apply(to)) ? from : to);
                }
            }
        });
        return found;
    }

    private void collect(Instance instance) {
        if (affected.add(instance)) {
            for (Link typing : instance.slot().users().get(instance.node())) {
                typing.sourcesOf(instance.node()).forEach(node -> collect(new Instance(typing.source, node)));
            }
        }
    }

    private Instance controlled(Slot slot, NodeId node) {
        if (slot == origin || slot.pathTo(origin) == null) {
            throw new IllegalArgumentException(slot.id + " is no ancestor of " + origin.id);
        }
        if (!slot.graph().contains(node) || patternNodeUnder(slot, node) == null) {
            throw new IllegalArgumentException(node + " of " + slot.id + " is no instance of a matched node");
        }
        return new Instance(slot, node);
    }

    private @Nullable NodeId patternNodeUnder(Slot slot, NodeId node) {
        List<NodeId> matched = match.preimage(slot.typeIn(origin, node));
        return matched.isEmpty() ? null : matched.get(0);
    }

    /** A node can follow only the clones that all of its types follow (theorem 2.2.21). */
    private List<NodeId> followedBy(Instance instance, Map<Instance, List<NodeId>> known) {
        List<NodeId> memo = known.get(instance);
        if (memo != null) {
            return memo;
        }
        Slot slot = instance.slot();
        List<NodeId> followed =
                new ArrayList<>(arrow.preimage(requireNonNull(patternNodeUnder(slot, instance.node()))));
        if (!control.isEmpty()) {
            List<Set<NodeId>> ofTypes = new ArrayList<>();
            for (Link typing : slot.typings.values()) {
                if (typing.target.pathTo(origin) != null) {
                    ofTypes.add(
                            Set.copyOf(followedBy(new Instance(typing.target, typing.typeOf(instance.node())), known)));
                }
            }
            ofTypes.forEach(followed::retainAll);
            choose(instance, followed, ofTypes);
        }
        known.put(instance, followed);
        return followed;
    }

    private void choose(Instance instance, List<NodeId> possible, List<Set<NodeId>> ofTypes) {
        Set<NodeId> chosen = control.getOrDefault(instance.slot().id, Map.of()).get(instance.node());
        if (chosen == null && possible.isEmpty() && !ofTypes.isEmpty() && !ofTypes.contains(Set.<NodeId>of())) {
            throw new HierarchyException(
                    Reason.NOT_COMPOSABLE,
                    "the types of %s of %s follow no clone in common".formatted(instance.node(), instance.slot().id));
        }
        if (chosen != null) {
            if (!possible.containsAll(chosen)) {
                throw new HierarchyException(
                        Reason.NOT_COMPOSABLE,
                        "%s of %s is to follow %s, but its types follow only %s"
                                .formatted(instance.node(), instance.slot().id, new TreeSet<>(chosen), possible));
            }
            possible.retainAll(chosen);
        }
    }

    private void planEdges(Instance instance, List<EdgeOutcome> outcomes) {
        Slot slot = instance.slot();
        Map<NodeId, Map<NodeId, NodeId>> ofGraph = requireNonNull(copies.get(slot));
        for (Edge edge : slot.graph().edgesAt(instance.node())) {
            if (!edge.from().equals(instance.node()) && ofGraph.containsKey(edge.from())) {
                continue; // It is planned from its source.
            }
            Attributes attributes = requireNonNull(slot.graph().edge(edge.from(), edge.to()));
            List<End> targets = endsFor(slot, edge.to());
            for (End from : endsFor(slot, edge.from())) {
                for (End to : targets) {
                    Attributes left = Survival.ofEdge(arrow, from.follows(), to.follows(), attributes);
                    if (left != null || slot.graph().hasEdge(from.copy(), to.copy())) {
                        outcomes.add(new EdgeOutcome(slot, from.copy(), to.copy(), left));
                    }
                }
            }
        }
    }

    /** A node after the phase, with the interface node that it follows if it lies over the match. */
    private record End(NodeId copy, @Nullable NodeId follows) {}

    private List<End> endsFor(Slot slot, NodeId node) {
        Map<NodeId, NodeId> ofNode = requireNonNull(copies.get(slot)).get(node);
        if (ofNode != null) {
            return ofNode.entrySet().stream()
                    .map(copy -> new End(copy.getValue(), copy.getKey()))
                    .toList();
        }
        NodeId patternNode = patternNodeUnder(slot, node);
        return List.of(new End(
                node, patternNode == null ? null : arrow.preimage(patternNode).get(0)));
    }

    private void copyNode(Instance instance) {
        Attributes attributes = instance.slot().graph().attributes(instance.node());
        copiesOf(instance)
                .forEach((kept, copy) ->
                        journal.setNode(instance.slot(), copy, attributes.difference(requireNonNull(lost.get(kept)))));
    }

    /** Copies inherit the node's relations, and each is typed by the like copy of the node's type. */
    private void linkCopies(Instance instance) {
        Slot slot = instance.slot();
        Map<NodeId, NodeId> ofNode = copiesOf(instance);
        for (Link typing : slot.typings.values()) {
            NodeId type = typing.typeOf(instance.node());
            ofNode.forEach((kept, copy) -> journal.setType(typing, copy, copyOf(typing.target, type, kept)));
        }
        for (NodeId copy : ofNode.values()) {
            if (!copy.equals(instance.node())) {
                journal.adopt(slot, instance.node(), copy);
            }
        }
    }

    private Map<NodeId, NodeId> copiesOf(Instance instance) {
        return requireNonNull(requireNonNull(copies.get(instance.slot())).get(instance.node()));
    }

    private NodeId copyOf(Slot slot, NodeId node, NodeId kept) {
        Map<NodeId, NodeId> ofNode = copies.getOrDefault(slot, Map.of()).get(node);
        return ofNode == null ? node : requireNonNull(ofNode.get(kept));
    }
}
