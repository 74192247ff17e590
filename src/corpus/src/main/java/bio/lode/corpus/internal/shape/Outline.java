package bio.lode.corpus.internal.shape;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.shape.Hyperedge;
import bio.lode.engine.shape.Hypergraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A nugget as the grammar sees it. The parts of one protein may overlap in any way, which no context-free grammar could
 * describe, so a part or residue is tied straight to each protein that it lies in. Of the places of a state, bond or
 * enzyme, only the innermost count.
 */
final class Outline {
    private static final String POINT = "nugget";

    private final Graph nugget;
    private final Function<NodeId, Kind> kinds;
    private final List<NodeId> outsideIn;
    private final Map<NodeId, String> names = new HashMap<>();
    private final Map<NodeId, Set<NodeId>> around = new HashMap<>();

    /** Each node's own edge comes first, at its number. */
    private final List<Hyperedge> edges = new ArrayList<>();

    private String action = POINT;

    Outline(Graph nugget, Function<NodeId, Kind> kindOf, Function<NodeId, NuggetShape.Bond> bonds) {
        this.nugget = nugget;
        Map<NodeId, Kind> known = new HashMap<>();
        this.kinds = node -> known.computeIfAbsent(node, kindOf);
        this.outsideIn = nugget.nodes().stream().sorted(comparing(kinds)).toList();
        for (NodeId node : outsideIn) {
            names.put(node, Integer.toString(names.size()));
            NuggetShape.Bond bond = kinds.apply(node) == Kind.BND ? bonds.apply(node) : NuggetShape.Bond.ACTION;
            String label = bond == NuggetShape.Bond.ACTION
                    ? kinds.apply(node).toString()
                    : bond.name().toLowerCase(Locale.ROOT);
            edges.add(Hyperedge.of(label, nameOf(node)));
        }
        outsideIn.forEach(this::tie);
    }

    private void tie(NodeId node) {
        Kind kind = kinds.apply(node);
        if (kind.isAction()) {
            link(kind == Kind.MOD ? "by" : "end", node, innermost(nugget.predecessors(node)));
            link("sets", node, nugget.successors(node));
            if (labelOf(nameOf(node)).equals(kind.toString())) {
                action = nameOf(node);
                edges.add(Hyperedge.of("action", POINT, action));
            }
        } else if (kind == Kind.STATE) {
            link("on", node, innermost(nugget.successors(node)));
        } else {
            Set<NodeId> outer = new LinkedHashSet<>();
            for (NodeId carrier : nugget.successors(node)) {
                if (!kinds.apply(carrier).isAction()) {
                    outer.add(carrier);
                    outer.addAll(around.getOrDefault(carrier, Set.of()));
                }
            }
            around.put(node, outer);
            link(
                    "in",
                    node,
                    outer.stream()
                            .filter(one -> kinds.apply(one) == Kind.PROTOFORM)
                            .toList());
        }
    }

    private List<NodeId> innermost(Collection<NodeId> places) {
        Set<NodeId> outer = new HashSet<>();
        places.forEach(place -> outer.addAll(around.getOrDefault(place, Set.of())));
        return places.stream().filter(place -> !outer.contains(place)).toList();
    }

    private void link(String label, NodeId node, Collection<NodeId> others) {
        others.forEach(other -> edges.add(Hyperedge.of(label, nameOf(node), nameOf(other))));
    }

    private String nameOf(NodeId node) {
        return requireNonNull(names.get(node));
    }

    Hypergraph graph() {
        return new Hypergraph(List.of(POINT), edges);
    }

    String action() {
        return action;
    }

    @Nullable
    NodeId nodeNamed(String name) {
        return name.equals(POINT) ? null : outsideIn.get(Integer.parseInt(name));
    }

    String labelOf(String name) {
        return name.equals(POINT) ? POINT : edges.get(Integer.parseInt(name)).label();
    }
}
