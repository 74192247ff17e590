package bio.lode.engine.schema;

import bio.lode.engine.schema.SchemaChange.Selection;
import bio.lode.engine.schema.SchemaElement.RelationshipType;
import bio.lode.engine.schema.internal.Identifiers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what an operation names in a schema, and takes relationship types out of declarations. */
final class Selections {
    private final GraphType schema;

    Selections(GraphType schema) {
        this.schema = schema;
    }

    boolean namesNodes(Selection selection) {
        String label = schema.elementType(selection.label()).label();
        if (selection instanceof Selection.Named
                && schema.nodeTypes().contains(label)
                && schema.isRelationship(label)) {
            throw new SchemaException(
                    "%1$s labels both nodes and relationships; write (%1$s) or [%1$s]".formatted(label));
        }
        return selection instanceof Selection.Nodes
                || (selection instanceof Selection.Named && !schema.isRelationship(label));
    }

    /** The one node type that has the label. */
    String nodeType(Selection selection) {
        List<String> under = nodeTypes(selection);
        if (!under.contains(selection.label())) {
            throw new SchemaException("%s is not a node type; those that inherit it are %s"
                    .formatted(selection.label(), Identifiers.some(under)));
        }
        return selection.label();
    }

    /** The node type that has the label, or else those that inherit it. */
    List<String> nodeTypes(Selection selection) {
        String label = selection.label();
        if (schema.nodeTypesUnder(label).isEmpty()) {
            throw new SchemaException(label + " is not a node type, and none inherits it");
        }
        return schema.nodeTypes().contains(label) ? List.of(label) : schema.nodeTypesUnder(label);
    }

    /** Between node types. */
    Set<RelationshipType> relationshipTypes(Selection selection) {
        Selection.Relationships wanted = selection instanceof Selection.Relationships given
                ? given
                : new Selection.Relationships(null, selection.label(), null);
        Set<RelationshipType> found = schema.relationshipTypes().stream()
                .filter(declared -> declared.label().equals(wanted.label()))
                .flatMap(schema::expand)
                .filter(type -> isUnder(type.source(), wanted.source()) && isUnder(type.target(), wanted.target()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (found.isEmpty()) {
            throw new SchemaException("the schema has no relationship type (%s)-[%s]->(%s)"
                    .formatted(
                            Objects.toString(wanted.source(), ""),
                            wanted.label(),
                            Objects.toString(wanted.target(), "")));
        }
        return found;
    }

    private boolean isUnder(String nodeType, @Nullable String label) {
        return label == null
                || schema.labels(nodeType).contains(schema.elementType(label).label());
    }

    /** Takes the types out of the draft's declarations, and returns declarations for just those types. */
    List<RelationshipType> extract(Set<RelationshipType> types, TypeDraft draft) {
        List<RelationshipType> extracted = new ArrayList<>();
        for (RelationshipType declared : schema.relationshipTypes()) {
            if (schema.expand(declared).anyMatch(types::contains)) {
                draft.relationshipTypes.remove(declared);
                draft.relationshipTypes.addAll(narrowed(declared, type -> !types.contains(type)));
                extracted.addAll(narrowed(declared, types::contains));
            }
        }
        return extracted;
    }

    /** Declarations, as general as can be, for the wanted part of what one declaration allows. */
    private Set<RelationshipType> narrowed(RelationshipType declared, Predicate<RelationshipType> wanted) {
        Map<RelationshipType, Boolean> fits = new HashMap<>();
        Set<RelationshipType> narrowed = new LinkedHashSet<>();
        schema.expand(declared)
                .filter(wanted)
                .forEach(type -> narrowed.add(Stream.of(
                                declared,
                                declared.between(declared.source(), type.target()),
                                declared.between(type.source(), declared.target()),
                                type)
                        .filter(candidate -> fits.computeIfAbsent(
                                candidate, one -> schema.expand(one).allMatch(wanted)))
                        .findFirst()
                        .orElseThrow(() -> new SchemaException(
                                "the types that inherit an end of %s cannot lose it while that stays; name it whole, or split that end first"
                                        .formatted(type)))));
        return narrowed;
    }
}
