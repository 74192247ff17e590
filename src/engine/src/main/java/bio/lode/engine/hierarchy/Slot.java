package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.graph.internal.GraphEditor;
import bio.lode.engine.internal.CompactMap;
import bio.lode.engine.internal.MultiMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One graph in its place in a hierarchy, with the typings and relations that meet there. */
final class Slot {
    private static final int FEW_RELATIONS = 8;

    final GraphId id;
    final GraphEditor<Graph, NodeId> editor = Graph.editor();
    Attributes attributes;

    /** By the graph that types this one. */
    final CompactMap<GraphId, Link> typings = new CompactMap<>();

    /** By the other graph, on whichever side it stands. */
    final CompactMap<GraphId, Link> relations = new CompactMap<>();

    /** Null while this graph types none, as most do. */
    private @Nullable Instances instances;

    /** The like for relations. Few graphs have many and also lose or clone nodes, so it is built at the first need. */
    private @Nullable MultiMap<NodeId, Link> relationsByNode;

    /**
     * The typings that lead here.
     *
     * @param typed by the graph that this one types
     * @param users for each node, the typings that give it an instance, which spares a rewrite a visit to every graph
     */
    private record Instances(CompactMap<GraphId, Link> typed, MultiMap<NodeId, Link> users) {
        static final Instances NONE = new Instances(new CompactMap<>(), new MultiMap<>());
    }

    Slot(GraphId id, Attributes attributes) {
        this.id = id;
        this.attributes = attributes;
    }

    /** To be changed only after {@link #becomeType}. */
    CompactMap<GraphId, Link> typed() {
        return (instances == null ? Instances.NONE : instances).typed();
    }

    /** Likewise. */
    MultiMap<NodeId, Link> users() {
        return (instances == null ? Instances.NONE : instances).users();
    }

    void becomeType() {
        if (instances == null) {
            instances = new Instances(new CompactMap<>(), new MultiMap<>());
        }
    }

    Graph graph() {
        return editor.graph();
    }

    /** The relations in which the node has a partner, in a list of their own. Only the writer may ask. */
    List<Link> relationsAt(NodeId node) {
        if (relationsByNode == null) {
            if (relations.size() <= FEW_RELATIONS) {
                return relations.values().stream()
                        .filter(relation -> !relation.partnersOf(this, node).isEmpty())
                        .toList();
            }
            MultiMap<NodeId, Link> index = new MultiMap<>();
            for (Link relation : relations.values()) {
                relation.forEachPair((from, to) -> index.add(relation.source == this ? from : to, relation));
            }
            relationsByNode = index;
        }
        return List.copyOf(relationsByNode.get(node));
    }

    /** Follows a change of the node's partners in the relation. */
    void reindex(Link relation, NodeId node) {
        if (relationsByNode == null) {
            return;
        }
        if (relation.partnersOf(this, node).isEmpty()) {
            relationsByNode.remove(node, relation);
        } else {
            relationsByNode.add(node, relation);
        }
    }

    /** Counts both under a growing limit, so that the choice costs no more than the work on the one that is chosen. */
    boolean isLessUsed(NodeId one, NodeId other) {
        for (long limit = 16; ; limit *= 2) {
            long ofOne = weight(one, limit);
            long ofOther = weight(other, limit);
            if (Math.min(ofOne, ofOther) <= limit) {
                return ofOne <= ofOther;
            }
        }
    }

    /** The number of the node's instances and their edges, or any number above the limit if there are more. */
    private long weight(NodeId node, long limit) {
        long weight = 1L
                + graph().successors(node).size()
                + graph().predecessors(node).size();
        for (Link typing : users().get(node)) {
            for (NodeId instance : typing.sourcesOf(node)) {
                if (weight > limit) {
                    return weight;
                }
                weight += typing.source.weight(instance, limit - weight);
            }
        }
        return weight;
    }

    /** This graph and all that type it, directly or not, each before those that type it. */
    List<Slot> withDescendants() {
        List<Slot> finished = new ArrayList<>();
        finishDescendants(finished);
        Collections.reverse(finished);
        return finished;
    }

    private void finishDescendants(List<Slot> finished) {
        if (!finished.contains(this)) {
            typings.values().forEach(typing -> typing.target.finishDescendants(finished));
            finished.add(this);
        }
    }

    /** This graph and all that it types, directly or not. */
    Set<Slot> withAncestors() {
        Set<Slot> found = new LinkedHashSet<>(List.of(this));
        Deque<Slot> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            for (Link typing : open.pop().typed().values()) {
                if (found.add(typing.source)) {
                    open.push(typing.source);
                }
            }
        }
        return found;
    }

    /** The typings along one path to the target, or null if there is none. All paths agree. */
    @Nullable
    List<Link> pathTo(Slot target) {
        Link direct = typings.get(target.id);
        if (direct != null) {
            return List.of(direct);
        }
        Deque<Link> path = new ArrayDeque<>();
        return search(target, path, new HashSet<>()) ? List.copyOf(path) : null;
    }

    private boolean search(Slot target, Deque<Link> path, Set<Slot> seen) {
        if (this == target) {
            return true;
        }
        if (seen.add(this)) {
            for (Link typing : typings.values()) {
                if (typing.target.search(target, path, seen)) {
                    path.addFirst(typing);
                    return true;
                }
            }
        }
        return false;
    }

    static NodeId follow(List<Link> path, NodeId node) {
        NodeId type = node;
        for (Link typing : path) {
            type = typing.typeOf(type);
        }
        return type;
    }

    /** The node's type in a graph that must be this one or a descendant. */
    NodeId typeIn(Slot target, NodeId node) {
        Link direct = typings.get(target.id);
        return direct != null ? direct.typeOf(node) : follow(requireNonNull(pathTo(target)), node);
    }
}
