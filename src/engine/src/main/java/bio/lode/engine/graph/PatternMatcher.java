package bio.lode.engine.graph;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.FiniteSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the injective homomorphisms from a pattern into a graph. The graph may have more edges than the pattern.
 *
 * <p>At each step it takes the pattern node with the fewest candidates, which come from an edge to a node that is
 * matched already, from the index of an attribute, or from a {@link Restriction}. Only a piece of the pattern that has
 * none of these makes it look at all of the graph's nodes.
 */
public final class PatternMatcher {
    private final Graph pattern;
    private final Graph graph;
    private final Map<NodeId, Restriction> restrictions = new HashMap<>();

    /** The nodes that one pattern node may match. */
    public interface Restriction {
        boolean allows(NodeId node);

        /** At least the allowed nodes. */
        Collection<NodeId> candidates();
    }

    public PatternMatcher(Graph pattern, Graph graph) {
        this.pattern = pattern;
        this.graph = graph;
    }

    /** Replaces any earlier restriction of that pattern node. */
    public PatternMatcher restrict(NodeId patternNode, Restriction restriction) {
        if (!pattern.contains(patternNode)) {
            throw new IllegalArgumentException("the pattern has no node " + patternNode);
        }
        restrictions.put(patternNode, restriction);
        return this;
    }

    /** Lets the pattern node match only {@code node}. */
    public PatternMatcher anchor(NodeId patternNode, NodeId node) {
        return restrict(patternNode, new Restriction() {
            @Override
            public boolean allows(NodeId candidate) {
                return candidate.equals(node);
            }

            @Override
            public Collection<NodeId> candidates() {
                return List.of(node);
            }
        });
    }

    public List<Homomorphism> all() {
        List<Homomorphism> matches = new ArrayList<>();
        extend(new HashMap<>(), Integer.MAX_VALUE, matches);
        return matches;
    }

    public Optional<Homomorphism> first() {
        List<Homomorphism> matches = new ArrayList<>();
        extend(new HashMap<>(), 1, matches);
        return matches.stream().findFirst();
    }

    private void extend(Map<NodeId, NodeId> partial, int most, List<Homomorphism> matches) {
        NodeId next = null;
        Collection<NodeId> fewest = List.of();
        for (NodeId node : pattern.nodes()) {
            if (!partial.containsKey(node)) {
                Collection<NodeId> candidates = candidates(node, partial);
                if (next == null || candidates.size() < fewest.size()) {
                    next = node;
                    fewest = candidates;
                }
            }
        }
        if (next == null) {
            matches.add(Homomorphism.of(pattern, graph, partial::get));
            return;
        }
        for (Iterator<NodeId> each = fewest.iterator(); each.hasNext() && matches.size() < most; ) {
            NodeId candidate = each.next();
            if (!partial.containsValue(candidate)) {
                partial.put(next, candidate);
                if (fits(next, candidate, partial)) {
                    extend(partial, most, matches);
                }
                partial.remove(next);
            }
        }
    }

    private Collection<NodeId> candidates(NodeId node, Map<NodeId, NodeId> partial) {
        List<Collection<NodeId>> sources = new ArrayList<>();
        for (Edge edge : pattern.edgesAt(node)) {
            if (partial.containsKey(edge.from())) {
                sources.add(graph.successors(partial.get(edge.from())));
            } else if (partial.containsKey(edge.to())) {
                sources.add(graph.predecessors(partial.get(edge.to())));
            }
        }
        Attributes wanted = pattern.attributes(node);
        for (String name : wanted.names()) {
            if (wanted.get(name) instanceof FiniteSet finite) {
                sources.add(graph.nodesWith(name, finite.values().get(0)));
            }
        }
        if (restrictions.containsKey(node)) {
            sources.add(restrictions.get(node).candidates());
        }
        return sources.stream().min(Comparator.comparingInt(Collection::size)).orElse(graph.nodes());
    }

    private boolean fits(NodeId node, NodeId candidate, Map<NodeId, NodeId> partial) {
        Restriction restriction = restrictions.get(node);
        if (!covers(graph.node(candidate), pattern.node(node))
                || (restriction != null && !restriction.allows(candidate))) {
            return false;
        }
        for (Edge edge : pattern.edgesAt(node)) {
            NodeId from = partial.get(edge.from());
            NodeId to = partial.get(edge.to());
            if (from != null && to != null && !covers(graph.edge(from, to), pattern.edge(edge.from(), edge.to()))) {
                return false;
            }
        }
        return true;
    }

    private static boolean covers(@Nullable Attributes found, @Nullable Attributes wanted) {
        return found != null && found.includes(requireNonNull(wanted));
    }
}
