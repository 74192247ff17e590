package bio.lode.engine.graph;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.FiniteSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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
 * <p>At each step it takes the pattern node with the fewest candidates, which come from an anchor, from an edge to
 * a node that is matched already, from the index of an attribute, or from a {@link Restriction}. Only a piece of the
 * pattern that has none of these makes it look at all of the graph's nodes.
 */
public final class PatternMatcher {
    /** So few candidates are tried as they are, since asking an index or a restriction for fewer may cost more. */
    private static final int FEW = 32;

    private final Graph pattern;
    private final Graph graph;
    private final Map<NodeId, Restriction> restrictions = new HashMap<>();
    private final Map<NodeId, NodeId> anchors = new HashMap<>();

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
        restrictions.put(existing(patternNode), restriction);
        return this;
    }

    /** Lets the pattern node match only {@code node}. Replaces an earlier anchor; a restriction holds as well. */
    public PatternMatcher anchor(NodeId patternNode, NodeId node) {
        anchors.put(existing(patternNode), node);
        return this;
    }

    private NodeId existing(NodeId patternNode) {
        if (!pattern.contains(patternNode)) {
            throw new IllegalArgumentException("the pattern has no node " + patternNode);
        }
        return patternNode;
    }

    public List<Homomorphism> all() {
        return new Search(Integer.MAX_VALUE).run();
    }

    public Optional<Homomorphism> first() {
        return new Search(1).run().stream().findFirst();
    }

    private record Choice(NodeId node, Collection<NodeId> candidates) {}

    private final class Search {
        private final int most;
        private final List<Homomorphism> matches = new ArrayList<>();
        private final Map<NodeId, NodeId> partial = new HashMap<>();
        private final Map<NodeId, Collection<NodeId>> lookedUp = new HashMap<>();

        Search(int most) {
            this.most = most;
        }

        List<Homomorphism> run() {
            extend();
            return matches;
        }

        private void extend() {
            if (partial.size() == pattern.nodeCount()) {
                matches.add(Homomorphism.of(pattern, graph, partial::get));
                return;
            }
            Choice next = choose();
            for (Iterator<NodeId> each = next.candidates().iterator(); each.hasNext() && matches.size() < most; ) {
                NodeId candidate = each.next();
                if (!partial.containsValue(candidate)) {
                    partial.put(next.node(), candidate);
                    if (fits(next.node(), candidate, partial)) {
                        extend();
                    }
                    partial.remove(next.node());
                }
            }
        }

        private Choice choose() {
            List<NodeId> open = new ArrayList<>(pattern.nodes());
            open.removeIf(partial::containsKey);
            List<Choice> choices = new ArrayList<>();
            open.forEach(node -> addNearby(node, choices));
            if (choices.stream().allMatch(choice -> choice.candidates().size() > FEW)) {
                open.forEach(node ->
                        choices.add(new Choice(node, lookedUp.computeIfAbsent(node, PatternMatcher.this::lookUp))));
            }
            return Collections.min(
                    choices,
                    Comparator.comparingInt(choice -> choice.candidates().size()));
        }

        private void addNearby(NodeId node, List<Choice> choices) {
            if (anchors.containsKey(node)) {
                choices.add(new Choice(node, List.of(anchors.get(node))));
                return;
            }
            for (Edge edge : pattern.edgesAt(node)) {
                if (partial.containsKey(edge.from())) {
                    choices.add(new Choice(node, graph.successors(partial.get(edge.from()))));
                } else if (partial.containsKey(edge.to())) {
                    choices.add(new Choice(node, graph.predecessors(partial.get(edge.to()))));
                }
            }
        }
    }

    /** The candidates that do not depend on what is matched already. */
    private Collection<NodeId> lookUp(NodeId node) {
        List<Collection<NodeId>> sources = new ArrayList<>();
        Attributes wanted = pattern.attributes(node);
        for (String name : wanted.names()) {
            if (wanted.get(name) instanceof FiniteSet finite) {
                finite.values().forEach(value -> sources.add(graph.nodesWith(name, value)));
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
