package bio.lode.engine.graph;

import bio.lode.engine.attribute.Attributes;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds one immutable graph. Naming a node or an edge again adds to its attributes. */
public final class GraphBuilder {
    private @Nullable StorageEditor editor = new StorageEditor();

    GraphBuilder() {}

    public GraphBuilder nodes(String... names) {
        for (String name : names) {
            node(name, Attributes.NONE);
        }
        return this;
    }

    public GraphBuilder node(String name, Attributes attributes) {
        return node(NodeId.of(name), attributes);
    }

    public GraphBuilder node(NodeId node, Attributes attributes) {
        Attributes known = editor().graph().node(node);
        editor().setNode(node, known == null ? attributes : known.union(attributes));
        return this;
    }

    public GraphBuilder edge(String from, String to) {
        return edge(NodeId.of(from), NodeId.of(to), Attributes.NONE);
    }

    /** Both ends must have been added. */
    public GraphBuilder edge(NodeId from, NodeId to, Attributes attributes) {
        Attributes known = editor().graph().edge(from, to);
        editor().setEdge(from, to, known == null ? attributes : known.union(attributes));
        return this;
    }

    /** Adds the nodes and edges of a graph under the ids that the map gives them. */
    public GraphBuilder image(Graph graph, UnaryOperator<NodeId> map) {
        graph.nodes().forEach(node -> node(map.apply(node), graph.attributes(node)));
        graph.forEachEdge((from, to, attributes) -> edge(map.apply(from), map.apply(to), attributes));
        return this;
    }

    public Graph build() {
        Graph graph = editor().graph();
        editor = null;
        return graph;
    }

    private StorageEditor editor() {
        if (editor == null) {
            throw new IllegalStateException("the graph has been built");
        }
        return editor;
    }
}
