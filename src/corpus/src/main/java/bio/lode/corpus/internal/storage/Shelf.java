package bio.lode.corpus.internal.storage;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.List;
import java.util.Optional;

/** Named records as the nodes of a graph of their own, so that they are versioned like all else in a corpus. */
public record Shelf<T>(Hierarchy hierarchy, GraphId graph, Class<T> type) {
    private static final String CONTENT = "content";

    public Optional<T> get(String name) {
        return Optional.ofNullable(hierarchy.graph(graph).node(NodeId.of(name))).map(this::read);
    }

    /** In the order of their names. */
    public List<T> all() {
        Graph entries = hierarchy.graph(graph);
        return entries.nodes().stream()
                .sorted()
                .map(entries::attributes)
                .map(this::read)
                .toList();
    }

    public void put(String name, T record) {
        Patch patch = new Patch(hierarchy, graph);
        patch.set(NodeId.of(name), Attributes.of(CONTENT, StoredJson.write(record)));
        patch.apply();
    }

    /** The entry must exist. */
    public void remove(String name) {
        Patch patch = new Patch(hierarchy, graph);
        patch.remove(NodeId.of(name));
        patch.apply();
    }

    private T read(Attributes entry) {
        return StoredJson.read(entry.texts(CONTENT).get(0), type);
    }
}
