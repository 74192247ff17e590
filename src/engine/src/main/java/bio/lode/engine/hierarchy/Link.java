package bio.lode.engine.hierarchy;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change.LinkKind;
import bio.lode.engine.internal.MultiMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A typing or a relation: pairs of nodes of two graphs, which can be looked up from either side. */
final class Link {
    private static final int MOST_PACKED = 24;
    private static final NodeId[] NO_PAIRS = {};

    final LinkKind kind;
    final Slot source;
    final Slot target;
    Attributes attributes = Attributes.NONE;

    /** A small link is this array, in which source and target nodes alternate; a large one is the two maps. */
    private NodeId[] packed = NO_PAIRS;

    private @Nullable MultiMap<NodeId, NodeId> forwards;
    private @Nullable MultiMap<NodeId, NodeId> backwards;
    private int size;

    Link(LinkKind kind, Slot source, Slot target) {
        this.kind = kind;
        this.source = source;
        this.target = target;
    }

    boolean isEmpty() {
        return size == 0 && attributes.isEmpty();
    }

    /** The type of a node, under a typing. */
    NodeId typeOf(NodeId node) {
        return targetsOf(node).iterator().next();
    }

    Collection<NodeId> targetsOf(NodeId node) {
        return forwards != null ? forwards.get(node) : scan(node, 0, 1);
    }

    Collection<NodeId> sourcesOf(NodeId node) {
        return backwards != null ? backwards.get(node) : scan(node, 1, 0);
    }

    /** The nodes that a node of {@code side}, which is one of the two graphs, is paired with. */
    Collection<NodeId> partnersOf(Slot side, NodeId node) {
        return side == source ? targetsOf(node) : sourcesOf(node);
    }

    boolean contains(NodeId from, NodeId to) {
        return targetsOf(from).contains(to);
    }

    private List<NodeId> scan(NodeId node, int near, int far) {
        List<NodeId> found = List.of();
        for (int at = 0; at < 2 * size; at += 2) {
            if (packed[at + near].equals(node)) {
                found = found.isEmpty()
                        ? List.of(packed[at + far])
                        : Stream.concat(found.stream(), Stream.of(packed[at + far]))
                                .toList();
            }
        }
        return found;
    }

    /** Visits a copy of the pairs, so the visitor may change them. */
    void forEachPair(BiConsumer<NodeId, NodeId> visitor) {
        if (forwards != null) {
            for (NodeId from : List.copyOf(forwards.keys())) {
                List.copyOf(targetsOf(from)).forEach(to -> visitor.accept(from, to));
            }
            return;
        }
        NodeId[] pairs = Arrays.copyOf(packed, 2 * size);
        for (int at = 0; at < pairs.length; at += 2) {
            visitor.accept(pairs[at], pairs[at + 1]);
        }
    }

    /** The pair must be absent. */
    void add(NodeId from, NodeId to) {
        if (forwards == null && size == MOST_PACKED) {
            unpack();
        }
        if (forwards != null && backwards != null) {
            forwards.add(from, to);
            backwards.add(to, from);
        } else {
            packed = 2 * size < packed.length ? packed : Arrays.copyOf(packed, packed.length + 2 * 4);
            packed[2 * size] = from;
            packed[2 * size + 1] = to;
        }
        size++;
    }

    /** The pair must be present. */
    void remove(NodeId from, NodeId to) {
        size--;
        if (forwards != null && backwards != null) {
            forwards.remove(from, to);
            backwards.remove(to, from);
            return;
        }
        int at = 0;
        while (!packed[at].equals(from) || !packed[at + 1].equals(to)) {
            at += 2;
        }
        System.arraycopy(packed, at + 2, packed, at, 2 * size - at);
    }

    private void unpack() {
        forwards = new MultiMap<>();
        backwards = new MultiMap<>();
        for (int at = 0; at < 2 * size; at += 2) {
            forwards.add(packed[at], packed[at + 1]);
            backwards.add(packed[at + 1], packed[at]);
        }
        packed = NO_PAIRS;
    }
}
