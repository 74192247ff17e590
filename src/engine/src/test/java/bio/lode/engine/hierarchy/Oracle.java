package bio.lode.engine.hierarchy;

import bio.lode.engine.Notation;
import bio.lode.engine.category.Pullback;
import bio.lode.engine.category.PullbackComplement;
import bio.lode.engine.category.Pushout;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.State.Pair;
import bio.lode.engine.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Rewrites a hierarchy with the pure constructions, as thesis 2.2.6 does: a pullback for each ancestor and a pushout for
 * each descendant. Controls are clean-up phases after the canonical propagation.
 */
final class Oracle {
    /** The graphs, the origin aside, that the rewrite does not leave as they were. */
    final Set<GraphId> changed = new HashSet<>();

    private final GraphId origin;
    private final Rule.Derivation derivation;
    private final Propagation controls;
    private boolean composable = true;

    Oracle(GraphId origin, Rule rule, Homomorphism match, Propagation controls) {
        this.origin = origin;
        this.derivation = rule.applyTo(match);
        this.controls = controls;
    }

    /** Empty if the controls are not composable. */
    Optional<State> rewrite(State before) {
        return restrict(before).flatMap(this::expand);
    }

    private Optional<State> restrict(State before) {
        Homomorphism toOld = derivation.restriction().toD();
        Map<GraphId, Pullback> squares = new HashMap<>();
        State after = State.empty();
        before.graphs().forEach((id, graph) -> {
            if (id.equals(origin)) {
                squares.put(id, new Pullback(toOld, identity(toOld.source())));
            } else if (before.reaches(id, origin)) {
                checkClones(before, id);
                squares.put(
                        id,
                        cleanedUp(
                                before,
                                id,
                                Pullback.of(before.typing(id, origin).orElseThrow(), toOld)));
                note(id, squares.get(id).toB());
            } else {
                squares.put(id, new Pullback(identity(graph), identity(graph)));
            }
            after.graphs().put(id, squares.get(id).graph());
        });
        before.typings()
                .forEach((arrow, typing) -> after.type(arrow, node -> {
                    Pullback source = squares.get(arrow.from());
                    Pullback target = squares.get(arrow.to());
                    return target.toB().preimage(typing.apply(source.toB().apply(node))).stream()
                            .filter(type -> !before.reaches(arrow.to(), origin)
                                    || target.toC()
                                            .apply(type)
                                            .equals(source.toC().apply(node)))
                            .findFirst()
                            .orElseThrow();
                }));
        for (Pair pair : before.relations()) {
            for (NodeId node : squares.get(pair.graph()).toB().preimage(pair.node())) {
                squares.get(pair.other())
                        .toB()
                        .preimage(pair.otherNode())
                        .forEach(partner -> after.relations().add(new Pair(pair.graph(), node, pair.other(), partner)));
            }
        }
        return composable ? Optional.of(after) : Optional.empty();
    }

    private Pullback cleanedUp(State state, GraphId id, Pullback square) {
        Graph all = square.graph();
        Set<NodeId> kept = new HashSet<>();
        GraphBuilder builder = Graph.builder();
        for (NodeId node : all.nodes()) {
            List<NodeId> clone =
                    derivation.restriction().fromA().preimage(square.toC().apply(node));
            if (clone.isEmpty() || allowed(state, id, square.toB().apply(node)).contains(clone.get(0))) {
                kept.add(node);
                builder.node(node, all.attributes(node));
            }
        }
        all.forEachEdge((from, to, attributes) -> {
            if (kept.contains(from) && kept.contains(to)) {
                builder.edge(from, to, attributes);
            }
        });
        Homomorphism cleanUp = Homomorphism.inclusion(builder.build(), all);
        return new Pullback(cleanUp.then(square.toB()), cleanUp.then(square.toC()));
    }

    /** The interface nodes over the node that neither its own control nor that of any of its types rules out. */
    private Set<NodeId> allowed(State state, GraphId id, NodeId node) {
        PullbackComplement square = derivation.restriction();
        Set<NodeId> allowed = new HashSet<>();
        square.toD()
                .preimage(state.typeOf(id, node, origin))
                .forEach(copy -> allowed.addAll(square.fromA().preimage(copy)));
        controls.clones().forEach((graph, choices) -> {
            if (state.reaches(id, graph)) {
                allowed.retainAll(choices.getOrDefault(state.typeOf(id, node, graph), Set.copyOf(allowed)));
            }
        });
        return allowed;
    }

    /** A choice must be honoured in full, and no node may vanish only because its types went different ways. */
    private void checkClones(State state, GraphId id) {
        for (NodeId node : state.graphs().get(id).nodes()) {
            Set<NodeId> allowed = allowed(state, id, node);
            Set<NodeId> chosen = controls.clones().getOrDefault(id, Map.of()).get(node);
            if (chosen != null) {
                composable &= allowed.equals(chosen);
            } else if (allowed.isEmpty()) {
                composable &= state.typesOf(id).stream()
                        .filter(type -> state.reaches(type, origin))
                        .anyMatch(type -> allowed(state, type, state.typeOf(id, node, type))
                                .isEmpty());
            }
        }
    }

    private Optional<State> expand(State before) {
        Homomorphism toNew = derivation.expansion().fromB();
        Map<GraphId, Pushout> squares = new HashMap<>();
        State after = State.empty();
        before.graphs().forEach((id, graph) -> {
            if (id.equals(origin)) {
                squares.put(id, new Pushout(toNew, identity(toNew.target())));
            } else if (before.reaches(origin, id)) {
                squares.put(
                        id,
                        cleanedUp(
                                before, id, Pushout.of(before.typing(origin, id).orElseThrow(), toNew)));
                note(id, squares.get(id).fromB());
            } else {
                squares.put(id, new Pushout(identity(graph), identity(graph)));
            }
            after.graphs().put(id, squares.get(id).graph());
        });
        if (!composable) {
            return Optional.empty();
        }
        before.typings()
                .forEach((arrow, typing) -> after.type(arrow, node -> {
                    Pushout source = squares.get(arrow.from());
                    Pushout target = squares.get(arrow.to());
                    List<NodeId> old = source.fromB().preimage(node);
                    return old.isEmpty()
                            ? target.fromC().apply(source.fromC().preimage(node).get(0))
                            : target.fromB().apply(typing.apply(old.get(0)));
                }));
        before.relations()
                .forEach(pair -> after.relations()
                        .add(new Pair(
                                pair.graph(), squares.get(pair.graph()).fromB().apply(pair.node()),
                                pair.other(), squares.get(pair.other()).fromB().apply(pair.otherNode()))));
        return Optional.of(after);
    }

    /** Glues each controlled node to its chosen type, or to the nodes with which it shares a new one. */
    private Pushout cleanedUp(State state, GraphId id, Pushout square) {
        Homomorphism right = derivation.instance().then(square.fromC());
        List<Edge> glued = new ArrayList<>();
        controls.types().forEach((graph, types) -> {
            if (state.reaches(graph, id)) {
                Map<NodeId, NodeId> firstOfType = new HashMap<>();
                types.forEach((node, type) -> glued.add(new Edge(
                        right.apply(node),
                        state.graphs().get(graph).contains(type)
                                ? square.fromB().apply(state.typeOf(graph, type, id))
                                : firstOfType.computeIfAbsent(type, any -> right.apply(node)))));
            }
        });
        Homomorphism cleanUp = quotient(square.graph(), glued);

        // Old nodes and new names all stand for different nodes, and the clean-up must keep them apart.
        Map<NodeId, Set<Object>> identities = new HashMap<>();
        square.fromB().source().nodes().stream()
                .map(square.fromB()::apply)
                .forEach(old -> identities
                        .computeIfAbsent(cleanUp.apply(old), any -> new HashSet<>())
                        .add(old));
        controls.types().getOrDefault(id, Map.of()).forEach((node, type) -> {
            if (!state.graphs().get(id).contains(type)) {
                identities
                        .computeIfAbsent(cleanUp.apply(right.apply(node)), any -> new HashSet<>())
                        .add(type.name());
            }
        });
        composable &= identities.values().stream().allMatch(names -> names.size() == 1);
        return new Pushout(square.fromB().then(cleanUp), square.fromC().then(cleanUp));
    }

    private static Homomorphism quotient(Graph graph, List<Edge> pairs) {
        Homomorphism quotient = identity(graph);
        Graph two = Notation.graph("a b");
        for (Edge pair : pairs) {
            Homomorphism ends = Homomorphism.of(
                    two, graph, Map.of("a", pair.from().name(), "b", pair.to().name()));
            quotient = quotient.then(Pushout.of(ends.then(quotient), Notation.arrow(two, Notation.graph("a"), "b:a"))
                    .fromB());
        }
        return quotient;
    }

    private void note(GraphId id, Homomorphism change) {
        if (!change.isIsomorphism()) {
            changed.add(id);
        }
    }

    private static Homomorphism identity(Graph graph) {
        return Homomorphism.inclusion(graph, graph);
    }
}
