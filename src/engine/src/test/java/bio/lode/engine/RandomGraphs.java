package bio.lode.engine;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random attributed graphs with loops, and random arrows and rules among them. */
public final class RandomGraphs {
    public static final List<String> NAMES = List.of("k", "m");
    public static final List<Value> VALUES = List.of(Value.of("x"), Value.of("y"), Value.of(1));

    private final Random random;
    private final boolean symbolic;

    public RandomGraphs(Random random) {
        this.random = random;
        this.symbolic = random.nextInt(25) == 0; // Automata are slow, so few runs have them.
    }

    public Attributes attributes() {
        Attributes attributes = Attributes.NONE;
        for (String name : Seeds.some(random, NAMES, 0.6)) {
            boolean infinite = symbolic && random.nextInt(4) == 0;
            attributes = attributes.with(name, infinite ? ValueSet.universal() : values());
        }
        return attributes;
    }

    private ValueSet values() {
        return ValueSet.of(Seeds.some(random, VALUES, 0.6));
    }

    public Attributes partOf(Attributes whole) {
        return random.nextBoolean() ? whole : whole.difference(attributes());
    }

    public Graph graph(int size, double density) {
        GraphBuilder builder = Graph.builder();
        List<NodeId> nodes = names("n", size);
        nodes.forEach(node -> builder.node(node, attributes()));
        for (NodeId from : nodes) {
            Seeds.some(random, nodes, density).forEach(to -> builder.edge(from, to, attributes()));
        }
        return builder.build();
    }

    /** An arrow from a new graph of at most that size. */
    public Homomorphism into(Graph target, int most) {
        int size = target.nodeCount() == 0 ? 0 : random.nextInt(most + 1);
        return over(
                target,
                Stream.generate(() -> Seeds.pick(random, target.nodes()))
                        .limit(size)
                        .toList());
    }

    public Homomorphism injectionInto(Graph target, int most) {
        List<NodeId> images = new ArrayList<>(target.nodes());
        Collections.shuffle(images, random);
        return over(target, images.subList(0, Math.min(images.size(), 1 + random.nextInt(most))));
    }

    private Homomorphism over(Graph target, List<NodeId> images) {
        List<NodeId> nodes = names("n", images.size());
        UnaryOperator<NodeId> map = node -> images.get(nodes.indexOf(node));
        GraphBuilder builder = Graph.builder();
        nodes.forEach(node -> builder.node(node, partOf(target.attributes(map.apply(node)))));
        for (NodeId from : nodes) {
            for (NodeId to : Seeds.some(random, nodes, 0.7)) {
                Attributes edge = target.edge(map.apply(from), map.apply(to));
                if (edge != null) {
                    builder.edge(from, to, partOf(edge));
                }
            }
        }
        return Homomorphism.of(builder.build(), target, map);
    }

    /** An arrow that may merge nodes and add nodes, edges and attributes. */
    public Homomorphism outOf(Graph source) {
        List<NodeId> nodes = names("n", source.nodeCount() + random.nextInt(3));
        Map<NodeId, NodeId> map = new HashMap<>();
        for (NodeId node : source.nodes()) {
            map.put(node, random.nextInt(3) == 0 ? Seeds.pick(random, nodes) : nodes.get(map.size()));
        }
        GraphBuilder builder = graph(nodes.size(), 0.15).toBuilder();
        source.nodes().forEach(node -> builder.node(map.get(node), source.attributes(node)));
        source.forEachEdge((from, to, attributes) -> builder.edge(map.get(from), map.get(to), attributes));
        return Homomorphism.of(source, builder.build(), map::get);
    }

    /** A rule that restricts, expands, or does both. */
    public Rule ruleFor(Graph left) {
        List<NodeId> kept = new ArrayList<>();
        left.nodes()
                .forEach(node ->
                        kept.addAll(Collections.nCopies(Seeds.pick(random, List.of(0, 1, 1, 1, 2, 2, 3)), node)));
        Collections.shuffle(kept, random);
        Homomorphism restrictive = over(left, kept);
        return switch (random.nextInt(4)) {
            case 0 -> Rule.restricting(restrictive);
            case 1 -> Rule.expanding(outOf(left));
            default -> new Rule(restrictive, outOf(restrictive.source()));
        };
    }

    /** All graphs draw on the same names, so that code which confuses two graphs is caught. */
    public static List<NodeId> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> NodeId.of(prefix + i)).toList();
    }
}
