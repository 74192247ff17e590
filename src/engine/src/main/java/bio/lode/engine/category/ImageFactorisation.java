package bio.lode.engine.category;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;

/** A homomorphism split at the smallest subgraph of its target through which it passes (thesis A.7). */
public record ImageFactorisation(Homomorphism onto, Homomorphism inclusion) {

    public static ImageFactorisation of(Homomorphism f) {
        Graph image = Graph.builder().image(f.source(), f::apply).build();
        return new ImageFactorisation(
                Homomorphism.of(f.source(), image, f::apply), Homomorphism.inclusion(image, f.target()));
    }

    public Graph graph() {
        return inclusion.source();
    }
}
