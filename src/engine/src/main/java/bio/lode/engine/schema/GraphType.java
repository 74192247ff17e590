package bio.lode.engine.schema;

import bio.lode.engine.schema.SchemaElement.RelationshipType;
import bio.lode.engine.schema.internal.Identifiers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schema of a property graph: element types, node types and relationship types (thesis 3.1.1). Immutable. */
public final class GraphType {
    /** The type of a node that has no label. */
    public static final String UNLABELLED_NODE = "Node";

    /** The label of a relationship that has none, as in Neo4j's imports. */
    public static final String UNLABELLED_RELATIONSHIP = "RELATED";

    final Inheritance inheritance;

    private final String name;
    private final Map<String, ElementType> elementTypes = new LinkedHashMap<>();
    private final Set<String> nodeTypes;
    private final Set<RelationshipType> relationshipTypes;
    private final Map<String, Map<String, PropertyType>> properties = new HashMap<>();
    private final Map<String, List<String>> nodeTypesUnder = new HashMap<>();
    private final Map<Set<String>, String> nodeTypesByParents = new HashMap<>();

    /** Throws a {@link SchemaException} for an unknown label, a cycle, or a key with two types (remark 3.1.7). */
    public GraphType(
            String name,
            Collection<ElementType> elementTypes,
            Collection<String> nodeTypes,
            Collection<RelationshipType> relationshipTypes) {
        this.name = name;
        this.nodeTypes = Collections.unmodifiableSet(new LinkedHashSet<>(nodeTypes));
        this.relationshipTypes = Collections.unmodifiableSet(new LinkedHashSet<>(relationshipTypes));
        for (ElementType type : elementTypes) {
            if (this.elementTypes.put(type.label(), type) != null) {
                throw SchemaException.in(type.label(), type.label() + " is declared twice");
            }
        }
        inheritance = new Inheritance(this.elementTypes);
        inheritance.downwards().forEach(label -> properties.put(label, collectProperties(label)));
        relationshipTypes.forEach(
                type -> Stream.of(type.source(), type.label(), type.target()).forEach(this::elementType));
        for (String label : this.nodeTypes) {
            nodeTypesByParents.putIfAbsent(
                    inheritance.mostSpecific(elementType(label).parents()), label);
            labels(label)
                    .forEach(above -> nodeTypesUnder
                            .computeIfAbsent(above, any -> new ArrayList<>())
                            .add(label));
        }
    }

    private Map<String, PropertyType> collectProperties(String label) {
        Map<String, PropertyType> all = new LinkedHashMap<>();
        Map<String, String> declarers = new HashMap<>();
        for (String declarer : labels(label)) {
            for (PropertyType property : elementType(declarer).properties()) {
                PropertyType earlier = all.putIfAbsent(property.key(), property);
                String other = declarers.putIfAbsent(property.key(), declarer);
                if (earlier != null && !earlier.types().equals(property.types())) {
                    throw SchemaException.in(
                            label,
                            "the types of the property %s of %s clash: %s in %s, and %s in %s"
                                    .formatted(
                                            property.key(),
                                            label,
                                            earlier.typesInWords(),
                                            other,
                                            property.typesInWords(),
                                            declarer));
                }
            }
        }
        return Collections.unmodifiableMap(all);
    }

    public String name() {
        return name;
    }

    public List<ElementType> elementTypes() {
        return List.copyOf(elementTypes.values());
    }

    /** By their labels. */
    public Set<String> nodeTypes() {
        return nodeTypes;
    }

    /** As they are declared. */
    public Set<RelationshipType> relationshipTypes() {
        return relationshipTypes;
    }

    /** The label and all that it inherits: the thesis's {@code labels(b)}. */
    public Set<String> labels(String label) {
        return inheritance.labels(label);
    }

    /** Its own and inherited properties by key: the thesis's {@code prop(b)}. */
    public Map<String, PropertyType> properties(String label) {
        return properties.getOrDefault(label, Map.of());
    }

    boolean declares(String label) {
        return elementTypes.containsKey(label);
    }

    ElementType elementType(String label) {
        ElementType type = elementTypes.get(label);
        if (type == null) {
            throw new SchemaException("the schema has no label " + Identifiers.written(label)
                    + (elementTypes.isEmpty() ? "" : "; it has " + Identifiers.some(elementTypes.keySet())));
        }
        return type;
    }

    /** The node types that are the label or inherit it. */
    List<String> nodeTypesUnder(String label) {
        return nodeTypesUnder.getOrDefault(label, List.of());
    }

    /**
     * The type of a node with these labels, or null (remark 3.1.12). Inherited labels may be left out. Labels of which
     * none inherits the rest name the first node type that has just those parents.
     */
    @Nullable
    String nodeTypeOf(List<String> labels) {
        Set<String> specific = inheritance.mostSpecific(labels.isEmpty() ? List.of(UNLABELLED_NODE) : labels);
        if (specific.size() > 1) {
            return nodeTypesByParents.get(specific);
        }
        return nodeTypes.containsAll(specific) ? specific.iterator().next() : null;
    }

    /** Whether some declaration allows this relationship between two node types. */
    boolean allows(RelationshipType type) {
        return inheritance.generalisations(type).anyMatch(relationshipTypes::contains);
    }

    /** The relationships between node types that a declaration stands for. */
    Stream<RelationshipType> expand(RelationshipType declared) {
        return nodeTypesUnder(declared.source()).stream()
                .flatMap(source ->
                        nodeTypesUnder(declared.target()).stream().map(target -> declared.between(source, target)));
    }

    /** Whether some node or relationship can have this very type, and not just inherit it. */
    boolean hasInstances(String label) {
        return nodeTypes.contains(label) || isRelationship(label);
    }

    boolean isRelationship(String label) {
        return relationshipTypes.stream()
                .anyMatch(type ->
                        type.label().equals(label) && expand(type).findAny().isPresent());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GraphType that
                && name.equals(that.name)
                && elementTypes.equals(that.elementTypes)
                && nodeTypes.equals(that.nodeTypes)
                && relationshipTypes.equals(that.relationshipTypes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, elementTypes, nodeTypes, relationshipTypes);
    }

    @Override
    public String toString() {
        return name + " " + elementTypes.values() + " " + nodeTypes + " " + relationshipTypes;
    }
}
