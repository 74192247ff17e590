package bio.lode.engine;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds homomorphisms by trying every map of nodes. */
public final class BruteForce {
    private BruteForce() {}

    public static List<Homomorphism> homomorphisms(Graph source, Graph target) {
        List<Homomorphism> found = new ArrayList<>();
        extend(source, target, new ArrayList<>(), found);
        return found;
    }

    private static void extend(Graph source, Graph target, List<NodeId> images, List<Homomorphism> found) {
        List<NodeId> nodes = List.copyOf(source.nodes());
        if (images.size() == nodes.size()) {
            found.add(Homomorphism.of(source, target, node -> images.get(nodes.indexOf(node))));
            return;
        }
        int last = images.size();
        NodeId next = nodes.get(last);
        for (NodeId image : target.nodes()) {
            images.add(image);
            if (within(source.node(next), target.node(image))
                    && IntStream.rangeClosed(0, last)
                            .allMatch(i -> within(source.edge(next, nodes.get(i)), target.edge(image, images.get(i)))
                                    && within(source.edge(nodes.get(i), next), target.edge(images.get(i), image)))) {
                extend(source, target, images, found);
            }
            images.remove(last);
        }
    }

    private static boolean within(@Nullable Attributes element, @Nullable Attributes image) {
        return element == null || (image != null && image.includes(element));
    }
}
