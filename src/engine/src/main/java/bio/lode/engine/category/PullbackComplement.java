package bio.lode.engine.category;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.category.internal.Survival;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.internal.MultiMap;
import java.util.HashMap;
import java.util.Map;

/**
 * The final pullback complement (thesis A.5): D, with what f deletes from B deleted and what f clones cloned.
 *
 * <pre>
 *   B &lt;---f---- A
 *   |h          |fromA
 *   v           v
 *   D &lt;--toD--- C
 * </pre>
 */
public record PullbackComplement(Homomorphism fromA, Homomorphism toD) {

    /** Throws {@link IllegalArgumentException} unless h is injective and starts where f ends. */
    public static PullbackComplement of(Homomorphism f, Homomorphism h) {
        if (!h.isInjective()) {
            throw new IllegalArgumentException("a final pullback complement needs an injective match");
        }
        Homomorphism aToD = f.then(h);
        Graph d = h.target();
        GraphBuilder builder = Graph.builder();
        NodeNames names = new NodeNames();
        Map<NodeId, NodeId> ofA = new HashMap<>();
        Map<NodeId, NodeId> inA = new HashMap<>();
        Map<NodeId, NodeId> inD = new HashMap<>();
        MultiMap<NodeId, NodeId> copies = new MultiMap<>();
        for (NodeId node : d.nodes()) {
            if (h.preimage(node).isEmpty()) {
                builder.node(names.like(node), d.attributes(node));
                inD.put(node, node);
                copies.add(node, node);
            }
        }
        for (NodeId node : f.source().nodes()) {
            NodeId original = aToD.apply(node);
            NodeId copy = names.like(original);
            builder.node(copy, d.attributes(original).difference(Survival.lostBy(f, node)));
            ofA.put(node, copy);
            inA.put(copy, node);
            inD.put(copy, original);
            copies.add(original, copy);
        }
        copyEdges(f, d, copies, inA, builder);
        Graph c = builder.build();
        return new PullbackComplement(Homomorphism.of(f.source(), c, ofA::get), Homomorphism.of(c, d, inD::get));
    }

    private static void copyEdges(
            Homomorphism f, Graph d, MultiMap<NodeId, NodeId> copies, Map<NodeId, NodeId> inA, GraphBuilder builder) {
        d.forEachEdge((from, to, attributes) -> {
            for (NodeId u : copies.get(from)) {
                for (NodeId v : copies.get(to)) {
                    Attributes left = Survival.ofEdge(f, inA.get(u), inA.get(v), attributes);
                    if (left != null) {
                        builder.edge(u, v, left);
                    }
                }
            }
        });
    }

    public Graph graph() {
        return toD.source();
    }
}
