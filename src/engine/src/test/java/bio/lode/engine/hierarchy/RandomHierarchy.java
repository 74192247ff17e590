package bio.lode.engine.hierarchy;

import bio.lode.engine.Notation;
import bio.lode.engine.RandomGraphs;
import bio.lode.engine.Seeds;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A random hierarchy of a given shape, and random rewrites of its graph G. */
public final class RandomHierarchy {
    public static final GraphId ORIGIN = GraphId.of("G");

    public final Hierarchy hierarchy = new Hierarchy();
    public final RandomGraphs graphs;
    private final Random random;

    /** For each node of each graph, its type in that graph and in every descendant. */
    private final Map<GraphId, List<Map<GraphId, NodeId>>> lineages = new HashMap<>();

    public record Step(Rule rule, Homomorphism match) {}

    /** The shape is a DAG in {@link Notation}, or "any" for a random one. */
    public RandomHierarchy(Random random, String shape, int size) {
        this.random = random;
        this.graphs = new RandomGraphs(random);
        Graph skeleton = Notation.graph(shape.equals("any") ? anyShape() : shape);
        skeleton.nodes().forEach(node -> add(skeleton, node, size));
        for (int i = 0; i < size * skeleton.nodeCount(); i++) {
            GraphId one = Seeds.pick(random, hierarchy.graphs());
            GraphId other = Seeds.pick(random, hierarchy.graphs());
            if (!one.equals(other) && !nodes(one).isEmpty() && !nodes(other).isEmpty()) {
                hierarchy.relate(one, Seeds.pick(random, nodes(one)), other, Seeds.pick(random, nodes(other)));
            }
        }
    }

    private String anyShape() {
        List<String> order = new ArrayList<>(List.of("A", "B", "C", "D", "E", "G"));
        Collections.shuffle(order, random);
        List<String> words = new ArrayList<>(order);
        for (int i = 0; i < order.size(); i++) {
            for (String type : Seeds.some(random, order.subList(i + 1, order.size()), 0.5)) {
                words.add(order.get(i) + ">" + type);
            }
        }
        Collections.shuffle(words, random);
        return String.join(" ", words);
    }

    private Collection<NodeId> nodes(GraphId id) {
        return hierarchy.graph(id).nodes();
    }

    private void add(Graph skeleton, NodeId name, int size) {
        GraphId id = GraphId.of(name.name());
        if (lineages.containsKey(id)) {
            return;
        }
        skeleton.successors(name).forEach(type -> add(skeleton, type, size));
        List<GraphId> types = skeleton.successors(name).stream()
                .map(type -> GraphId.of(type.name()))
                .toList();
        Map<NodeId, Map<GraphId, NodeId>> nodes = new LinkedHashMap<>();
        for (NodeId node : RandomGraphs.names("n", types.isEmpty() ? 3 : size + random.nextInt(3))) {
            lineage(id, node, types).ifPresent(lineage -> nodes.put(node, lineage));
        }
        lineages.put(id, List.copyOf(nodes.values()));
        Graph graph = content(nodes, types);
        hierarchy.addGraph(id, graph);
        types.forEach(type -> hierarchy.addTyping(
                id,
                type,
                Homomorphism.of(
                        graph, hierarchy.graph(type), node -> nodes.get(node).get(type))));
    }

    /** Picks types that agree wherever their own types meet. */
    private Optional<Map<GraphId, NodeId>> lineage(GraphId id, NodeId node, List<GraphId> types) {
        Map<GraphId, NodeId> lineage = new HashMap<>(Map.of(id, node));
        for (GraphId type : types) {
            List<Map<GraphId, NodeId>> fitting = lineages.get(type).stream()
                    .filter(other -> other.entrySet().stream()
                            .allMatch(at -> lineage.getOrDefault(at.getKey(), at.getValue())
                                    .equals(at.getValue())))
                    .toList();
            if (fitting.isEmpty()) {
                return Optional.empty();
            }
            lineage.putAll(Seeds.pick(random, fitting));
        }
        return Optional.of(lineage);
    }

    private Graph content(Map<NodeId, Map<GraphId, NodeId>> nodes, List<GraphId> types) {
        GraphBuilder builder = Graph.builder();
        nodes.forEach((node, lineage) -> builder.node(
                node, within(types.stream().map(type -> hierarchy.graph(type).node(lineage.get(type))))));
        nodes.forEach((from, ofFrom) -> {
            for (NodeId to : Seeds.some(random, nodes.keySet(), Math.min(0.8, 6.0 / nodes.size()))) {
                List<Attributes> images = types.stream()
                        .map(type -> hierarchy
                                .graph(type)
                                .edge(ofFrom.get(type), nodes.get(to).get(type)))
                        .toList();
                if (images.stream().allMatch(Objects::nonNull)) {
                    builder.edge(from, to, within(images.stream()));
                }
            }
        });
        return builder.build();
    }

    private Attributes within(Stream<Attributes> ofTypes) {
        return ofTypes.reduce(Attributes::intersection).map(graphs::partOf).orElseGet(graphs::attributes);
    }

    public Step step(GraphId origin) {
        Homomorphism match =
                graphs.injectionInto(hierarchy.graph(origin).toBuilder().build(), 3);
        return new Step(graphs.ruleFor(match.source()), match);
    }

    /** Choices made without regard for each other, so that some are composable and some are not. */
    public Propagation controls(GraphId origin, Step step) {
        State state = State.of(hierarchy);
        Propagation controls = Propagation.canonical();
        for (GraphId id : Seeds.some(random, hierarchy.graphs(), 0.6)) {
            if (!id.equals(origin) && state.reaches(origin, id)) {
                controls = controls.typing(id, types(id, step.rule()));
            } else if (!id.equals(origin) && state.reaches(id, origin)) {
                controls = controls.keeping(id, clones(state.typing(id, origin).orElseThrow(), step));
            }
        }
        return controls;
    }

    private Map<NodeId, NodeId> types(GraphId descendant, Rule rule) {
        Map<NodeId, NodeId> types = new HashMap<>();
        List<NodeId> unused = RandomGraphs.names("new" + random.nextInt(1000) + "-", 2);
        for (NodeId node : rule.right().nodes()) {
            if (random.nextDouble() < (rule.expansive().preimage(node).isEmpty() ? 0.6 : 0.03)) {
                types.put(
                        node,
                        Seeds.pick(
                                random,
                                random.nextBoolean() || nodes(descendant).isEmpty() ? unused : nodes(descendant)));
            }
        }
        return types;
    }

    private Map<NodeId, Set<NodeId>> clones(Homomorphism typing, Step step) {
        Map<NodeId, Set<NodeId>> clones = new HashMap<>();
        for (NodeId node : Seeds.some(random, typing.source().nodes(), 0.5)) {
            for (NodeId matched : step.match().preimage(typing.apply(node))) {
                List<NodeId> possible = step.rule().restrictive().preimage(matched);
                boolean single = !possible.isEmpty() && random.nextBoolean();
                clones.put(
                        node,
                        single ? Set.of(Seeds.pick(random, possible)) : Set.copyOf(Seeds.some(random, possible, 0.6)));
            }
        }
        return clones;
    }
}
