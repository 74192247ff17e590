package bio.lode.engine.graph;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A total map of nodes that preserves edges and attributes (thesis A.1.13). It is checked when it is made, at a cost
 * that depends on the source alone, and it describes the two graphs as they were at that moment.
 */
public final class Homomorphism {
    private final Graph source;
    private final Graph target;
    private final Map<NodeId, NodeId> images;
    private final Map<NodeId, List<NodeId>> preimages = new HashMap<>();

    private Homomorphism(Graph source, Graph target, Map<NodeId, NodeId> images) {
        this.source = source;
        this.target = target;
        this.images = images;
        images.forEach((node, image) ->
                preimages.computeIfAbsent(image, any -> new ArrayList<>(1)).add(node));
    }

    /** Throws {@link NotAHomomorphismException} unless the map is one. */
    public static Homomorphism of(Graph source, Graph target, Function<NodeId, @Nullable NodeId> map) {
        Map<NodeId, NodeId> images = new LinkedHashMap<>();
        for (NodeId node : source.nodes()) {
            NodeId image = map.apply(node);
            if (image == null) {
                throw new NotAHomomorphismException("node " + node + " has no image");
            }
            requirePreserved("node", node, source.attributes(node), image, target.node(image));
            images.put(node, image);
        }
        source.forEachEdge((from, to, attributes) -> {
            Edge image = new Edge(requireNonNull(images.get(from)), requireNonNull(images.get(to)));
            requirePreserved("edge", new Edge(from, to), attributes, image, target.edge(image.from(), image.to()));
        });
        return new Homomorphism(source, target, images);
    }

    /** The same, with nodes given by their names. A name that is no node of the source is refused too. */
    public static Homomorphism of(Graph source, Graph target, Map<String, String> names) {
        for (String name : names.keySet()) {
            if (!source.contains(NodeId.of(name))) {
                throw new NotAHomomorphismException("the source has no node " + name);
            }
        }
        return of(source, target, node -> names.containsKey(node.name()) ? NodeId.of(names.get(node.name())) : null);
    }

    /** Maps each node to the target's node with the same id. */
    public static Homomorphism inclusion(Graph source, Graph target) {
        return of(source, target, node -> node);
    }

    private static void requirePreserved(
            String kind, Object element, Attributes attributes, Object image, @Nullable Attributes ofImage) {
        if (ofImage == null) {
            throw new NotAHomomorphismException(
                    "%s %s maps to %s, which the target lacks".formatted(kind, element, image));
        }
        if (!ofImage.includes(attributes)) {
            throw new NotAHomomorphismException("%s %s has %s, which its image %s lacks"
                    .formatted(kind, element, attributes.difference(ofImage), image));
        }
    }

    public Graph source() {
        return source;
    }

    public Graph target() {
        return target;
    }

    public NodeId apply(NodeId node) {
        NodeId image = images.get(node);
        if (image == null) {
            throw new NoSuchElementException("the source has no node " + node);
        }
        return image;
    }

    /** The nodes that map to {@code image}, in the source's order. */
    public List<NodeId> preimage(NodeId image) {
        List<NodeId> nodes = preimages.get(image);
        return nodes == null ? List.of() : Collections.unmodifiableList(nodes);
    }

    /** The map of nodes alone, in the source's order. */
    public Map<NodeId, NodeId> asMap() {
        return Collections.unmodifiableMap(images);
    }

    public boolean isInjective() {
        return preimages.size() == images.size();
    }

    /** Whether it has an inverse: it is a bijection, and the target has no further edge or attribute. */
    public boolean isIsomorphism() {
        return isInjective()
                && source.nodeCount() == target.nodeCount()
                && source.edgeCount() == target.edgeCount()
                && source.nodes().stream().allMatch(this::isExactAt);
    }

    private boolean isExactAt(NodeId node) {
        return source.attributes(node).equals(target.attributes(apply(node)))
                && source.successors(node).stream()
                        .allMatch(to -> Objects.equals(source.edge(node, to), target.edge(apply(node), apply(to))));
    }

    /** This arrow followed by {@code next}, which must start where this one ends. */
    public Homomorphism then(Homomorphism next) {
        if (!target.sameAs(next.source)) {
            throw new IllegalArgumentException("the second homomorphism does not start where the first ends");
        }
        return of(source, next.target, node -> next.apply(apply(node)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Homomorphism that
                && images.equals(that.images)
                && source.sameAs(that.source)
                && target.sameAs(that.target);
    }

    @Override
    public int hashCode() {
        return images.hashCode();
    }

    @Override
    public String toString() {
        return images.toString();
    }
}
