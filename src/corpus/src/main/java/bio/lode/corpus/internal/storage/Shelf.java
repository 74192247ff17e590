package bio.lode.corpus.internal.storage;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.mechanism.DomainMechanism;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.tables.internal.Tables;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Named records as the nodes of a graph of their own, so that they are versioned like all else in a corpus. Each is
 * filed under the protein that it is about, if it is about one.
 */
public record Shelf<T>(GraphId graph, Class<T> type) {
    /** One product to an entry, so that work on two products of a protein never conflicts. */
    public static final Shelf<Definition> DEFINITIONS = new Shelf<>(Vocabulary.DEFINITIONS, Definition.class);

    public static final Shelf<Model> MODELS = new Shelf<>(Vocabulary.MODELS, Model.class);
    public static final Shelf<Ruling> RULINGS = new Shelf<>(Vocabulary.RULINGS, Ruling.class);
    /** A secondary accession has an entry of its own, which is filed under the primary one and says nothing else. */
    public static final Shelf<ProteinRecord> REFERENCES = new Shelf<>(Vocabulary.REFERENCES, ProteinRecord.class);
    /** Filed under their source and record. */
    public static final Shelf<Review> REVIEWS = new Shelf<>(Vocabulary.REVIEWS, Review.class);

    /** Those that users have added; the built-in ones are kept with their semantic nuggets. */
    public static final Shelf<DomainMechanism> MECHANISMS = new Shelf<>(Vocabulary.MECHANISMS, DomainMechanism.class);

    public static final List<Shelf<?>> ALL = List.of(DEFINITIONS, MODELS, RULINGS, REFERENCES, REVIEWS, MECHANISMS);

    static final List<GraphId> GRAPHS = ALL.stream().map(Shelf::graph).toList();

    private static final String CONTENT = "content";

    /** A place on a shelf. */
    public record Key(GraphId shelf, String name) {
        public @Nullable Entry in(HierarchyView hierarchy) {
            return Entry.of(hierarchy.graph(shelf).node(NodeId.of(name)));
        }

        /** Null removes the entry. */
        public void set(Hierarchy hierarchy, @Nullable Entry entry) {
            Patch patch = new Patch(hierarchy, shelf);
            if (entry != null) {
                Value whole = new Value.Tuple(List.of(Value.of(entry.accession), Value.of(entry.json)));
                patch.set(
                        NodeId.of(name),
                        Attributes.of(CONTENT, ValueSet.of(whole))
                                .with(Vocabulary.UNIPROT_ID, ValueSet.of(entry.accession)));
            } else if (in(hierarchy) != null) {
                patch.remove(NodeId.of(name));
            }
            patch.apply();
        }
    }

    /** It is stored as one value, so that a delta always holds the whole of it. The accession may be empty. */
    public record Entry(String accession, String json) {
        public static Entry of(String accession, Object record) {
            return new Entry(accession, StoredJson.write(record));
        }

        public static @Nullable Entry of(@Nullable Attributes node) {
            if (node == null || node.get(CONTENT).isEmpty()) {
                return null;
            }
            List<Value> whole = ((Value.Tuple) node.values(CONTENT).get(0)).members();
            return new Entry(whole.get(0).toString(), whole.get(1).toString());
        }
    }

    public Key key(String name) {
        return new Key(graph, name);
    }

    public T read(Entry entry) {
        return StoredJson.read(entry.json, type);
    }

    public Optional<T> get(HierarchyView hierarchy, String name) {
        return Optional.ofNullable(key(name).in(hierarchy)).map(this::read);
    }

    /** In the order of their names. */
    public Map<Key, T> all(HierarchyView hierarchy) {
        return read(hierarchy, hierarchy.graph(graph).nodes());
    }

    public Map<Key, T> about(HierarchyView hierarchy, String accession) {
        Graph entries = hierarchy.graph(graph);
        return entries.nodeCount() == 0
                ? Map.of()
                : read(hierarchy, entries.nodesWith(Vocabulary.UNIPROT_ID, Value.of(accession)));
    }

    private Map<Key, T> read(HierarchyView hierarchy, Collection<NodeId> nodes) {
        Map<Key, T> records = Tables.map();
        nodes.stream()
                .sorted()
                .forEach(node -> records.put(
                        key(node.name()), get(hierarchy, node.name()).orElseThrow()));
        return records;
    }
}
