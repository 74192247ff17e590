package bio.lode.engine.history;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Chosen nodes of a hierarchy, with their types. A delta can be tried on a copy of those that it mentions. */
final class Excerpt {
    private final HierarchyView view;
    private final Map<GraphId, Set<NodeId>> nodes = new LinkedHashMap<>();
    private int size;

    Excerpt(HierarchyView view, Delta delta) {
        this.view = view;
        delta.changes().forEach(this::addMentioned);
    }

    private void addMentioned(Change change) {
        addGraph(change.graph());
        if (change instanceof Change.OfNode node) {
            add(change.graph(), node.node());
        } else if (change instanceof Change.OfEdge edge) {
            add(change.graph(), edge.from());
            add(change.graph(), edge.to());
        } else if (change instanceof Change.OfIdentity identity) {
            add(change.graph(), identity.node());
            add(change.graph(), identity.other());
        } else if (change instanceof Change.OfPair pair) {
            add(pair.graph(), pair.node());
            add(pair.other(), pair.otherNode());
        } else if (change instanceof Change.OfLink link) {
            addGraph(link.other());
        }
    }

    private void addGraph(GraphId graph) {
        if (!nodes.containsKey(graph) && view.graphs().contains(graph)) {
            // Types come first, so that the copy can be built in this order.
            view.typesOf(graph).forEach(this::addGraph);
            nodes.put(graph, new LinkedHashSet<>());
        }
    }

    /** Passes over what the hierarchy lacks, which the delta adds. */
    private void add(GraphId graph, NodeId node) {
        addGraph(graph);
        Set<NodeId> chosen = nodes.get(graph);
        if (chosen != null && view.graph(graph).contains(node) && chosen.add(node)) {
            size++;
            view.typesOf(graph).forEach(type -> add(type, view.typeOf(graph, node, type)));
        }
    }

    /** Adds the node's neighbours and its direct instances, and returns whether any was new. */
    boolean addSurroundings(GraphId graph, NodeId node) {
        int before = size;
        view.graph(graph).successors(node).forEach(next -> add(graph, next));
        view.graph(graph).predecessors(node).forEach(next -> add(graph, next));
        view.users(graph, node)
                .forEach(user -> view.instances(user, graph, node).forEach(each -> add(user, each)));
        return size > before;
    }

    /** The nodes with all edges and typings among them. Relations and the attributes of typings are left out. */
    Hierarchy copy() {
        Hierarchy copy = new Hierarchy();
        nodes.forEach((id, chosen) -> {
            Graph part = view.graph(id).inducedBy(chosen);
            copy.addGraph(id, part, view.attributes(id));
            for (GraphId type : view.typesOf(id)) {
                copy.addTyping(id, type, Homomorphism.of(part, copy.graph(type), node -> view.typeOf(id, node, type)));
            }
        });
        return copy;
    }
}
