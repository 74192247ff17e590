package bio.lode.engine.hierarchy;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.graph.PatternMatcher;
import bio.lode.engine.rule.Rule;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * A rule that lives in a hierarchy, with its two sides typed by graphs there (thesis 2.3.3). This is a handle: each call
 * reads the rule as it is now.
 *
 * <p>The rule is kept as the span that it is. Its interface is the graph {@code id}, typed by two more graphs for its
 * sides. So it follows rewrites of its types by ordinary propagation, and deltas and history need nothing new for it.
 */
public record TypedRule(GraphId id) {
    private static final String SIDE = "side of rule";

    /** The attributes describe the rule, and are those of the graph {@code id}. */
    public static TypedRule add(Hierarchy hierarchy, GraphId id, Rule rule, Attributes attributes) {
        TypedRule typed = new TypedRule(id);
        hierarchy.atomically(() -> {
            hierarchy.addGraph(id, rule.preserved(), attributes);
            hierarchy.addGraph(typed.left(), rule.left(), Attributes.of(SIDE, "left"));
            hierarchy.addGraph(typed.right(), rule.right(), Attributes.of(SIDE, "right"));
            hierarchy.addTyping(id, typed.left(), rule.restrictive());
            hierarchy.addTyping(id, typed.right(), rule.expansive());
        });
        return typed;
    }

    /** All rules of the hierarchy, by id. */
    public static List<TypedRule> allIn(HierarchyView view) {
        return view.graphsWith(SIDE, Value.of("left")).stream()
                .flatMap(side -> view.typedBy(side).stream())
                .sorted()
                .map(TypedRule::new)
                .toList();
    }

    /** The graph that holds the left-hand side. */
    public GraphId left() {
        return GraphId.of(id + "/left");
    }

    public GraphId right() {
        return GraphId.of(id + "/right");
    }

    /** Throws {@link HierarchyException} if the two typings disagree on the interface, or with other typings. */
    public void addTyping(Hierarchy hierarchy, GraphId type, Homomorphism ofLeft, Homomorphism ofRight) {
        hierarchy.atomically(() -> {
            hierarchy.addTyping(left(), type, ofLeft);
            hierarchy.addTyping(right(), type, ofRight);
        });
    }

    public void remove(Hierarchy hierarchy) {
        hierarchy.atomically(() -> List.of(id, left(), right()).forEach(hierarchy::removeGraph));
    }

    /** A copy of the rule as it is now. */
    public Rule rule(HierarchyView view) {
        Graph preserved = view.graph(id).toBuilder().build();
        Function<GraphId, Homomorphism> arrow = side ->
                Homomorphism.of(preserved, view.graph(side).toBuilder().build(), node -> view.typeOf(id, node, side));
        return new Rule(arrow.apply(left()), arrow.apply(right()));
    }

    /** A search for the matches that respect the rule's types. Each graph that types the rule must type this one. */
    public PatternMatcher matcher(HierarchyView view, GraphId graph) {
        Collection<GraphId> types = typesSharedWith(view, graph);
        Graph pattern = view.graph(left()).toBuilder().build();
        PatternMatcher matcher = new PatternMatcher(pattern, view.graph(graph));
        for (NodeId patternNode : pattern.nodes()) {
            matcher.restrict(patternNode, new PatternMatcher.Restriction() {
                @Override
                public boolean allows(NodeId node) {
                    return hasTypesOf(view, patternNode, graph, node);
                }

                @Override
                public Collection<NodeId> candidates() {
                    return types.stream()
                            .map(type -> view.instances(graph, type, view.typeOf(left(), patternNode, type)))
                            .min(Comparator.comparingInt(Collection::size))
                            .orElse(view.graph(graph).nodes());
                }
            });
        }
        return matcher;
    }

    /** Applies the rule at a match that respects its types. What it adds gets the types that its right-hand side has. */
    public Rewrite apply(Hierarchy hierarchy, GraphId graph, Homomorphism match) {
        Propagation typed = Propagation.canonical();
        for (GraphId type : typesSharedWith(hierarchy, graph)) {
            typed = typed.typing(type, hierarchy.typing(right(), type).asMap());
        }
        Rule rule = rule(hierarchy);
        Placement.of(hierarchy.diagram.slot(graph), rule, match.asMap()::get)
                .match()
                .asMap()
                .forEach((patternNode, node) -> {
                    if (!hasTypesOf(hierarchy, patternNode, graph, node)) {
                        throw new IllegalArgumentException(
                                "%s lacks the types of %s in the rule %s".formatted(node, patternNode, id));
                    }
                });
        return hierarchy.rewrite(graph, rule, match, typed);
    }

    private boolean hasTypesOf(HierarchyView view, NodeId patternNode, GraphId graph, NodeId node) {
        return view.typesOf(left()).stream()
                .allMatch(type -> view.typeOf(graph, node, type).equals(view.typeOf(left(), patternNode, type)));
    }

    private Collection<GraphId> typesSharedWith(HierarchyView view, GraphId graph) {
        for (GraphId type : view.typesOf(left())) {
            if (type.equals(graph) || view.diagram.slot(graph).pathTo(view.diagram.slot(type)) == null) {
                throw new IllegalArgumentException("%s types the rule %s, but not %s".formatted(type, id, graph));
            }
        }
        return view.typesOf(left());
    }
}
