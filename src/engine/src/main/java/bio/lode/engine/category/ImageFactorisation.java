package bio.lode.engine.category;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import java.util.function.UnaryOperator;

/** A homomorphism split at the smallest subgraph of its target through which it passes (thesis A.7). */
public record ImageFactorisation(Homomorphism onto, Homomorphism inclusion) {

    public static ImageFactorisation of(Homomorphism f) {
        GraphBuilder builder = Graph.builder();
        addImage(f.source(), f::apply, builder);
        Graph image = builder.build();
        return new ImageFactorisation(
                Homomorphism.of(f.source(), image, f::apply), Homomorphism.inclusion(image, f.target()));
    }

    static void addImage(Graph graph, UnaryOperator<NodeId> map, GraphBuilder image) {
        graph.nodes().forEach(node -> image.node(map.apply(node), graph.attributes(node)));
        graph.forEachEdge((from, to, attributes) -> image.edge(map.apply(from), map.apply(to), attributes));
    }

    public Graph graph() {
        return inclusion.source();
    }
}
