package bio.lode.engine.schema;

import bio.lode.engine.schema.SchemaChange.Selection;
import bio.lode.engine.schema.SchemaElement.RelationshipType;
import bio.lode.engine.schema.internal.Identifiers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The operations that restrict a schema: splits and drops. An instance serves one operation. */
final class Refinements {
    private final GraphType schema;
    private final Selections selections;
    private final TypeDraft draft;

    Refinements(GraphType schema) {
        this.schema = schema;
        this.selections = new Selections(schema);
        this.draft = new TypeDraft(schema);
    }

    TypeRevision split(SchemaChange.Split split) {
        boolean ofNodes = selections.namesNodes(split.whole());
        String whole =
                ofNodes ? selections.nodeType(split.whole()) : split.whole().label();
        List<String> parts = split.labels(branch -> true);
        if (parts.size() < 2 || Set.copyOf(parts).size() < parts.size()) {
            throw new SchemaException("a split needs two or more parts, with different labels");
        }
        split.branches().stream()
                .flatMap(branch -> Stream.ofNullable(branch.condition()))
                .flatMap(SplitCondition::keys)
                .forEach(key -> requireProperty(key, whole));
        List<RelationshipType> declarations =
                ofNodes ? List.of() : selections.extract(selections.relationshipTypes(split.whole()), draft);
        for (String part : parts) {
            if (!part.equals(whole)) {
                TypeRevision.claim(part, schema, draft);
                draft.put(ElementType.of(part).inheriting(whole));
            }
        }
        if (ofNodes) {
            draft.nodeTypes.remove(whole);
            draft.nodeTypes.addAll(parts);
            return new TypeRevision(draft.build(), true, TypeRevision.joiningNodes(parts, whole));
        }
        parts.forEach(part -> declarations.forEach(declared -> draft.relationshipTypes.add(declared.labelled(part))));
        return new TypeRevision(
                draft.build(),
                true,
                element -> element instanceof RelationshipType link && parts.contains(link.label())
                        ? link.labelled(whole)
                        : element);
    }

    TypeRevision drop(Selection dropped) {
        if (selections.namesNodes(dropped)) {
            selections.nodeTypes(dropped).forEach(draft.nodeTypes::remove);
            GraphType rest = draft.build();
            draft.relationshipTypes.removeIf(
                    declared -> rest.expand(declared).findAny().isEmpty()
                            && schema.expand(declared).findAny().isPresent());
        } else {
            selections.extract(selections.relationshipTypes(dropped), draft);
        }
        return new TypeRevision(draft.build(), true, element -> element);
    }

    /** The property leaves the types that pass it on, and is given back to their other heirs (example 3.2.3). */
    TypeRevision dropProperty(String key, String label) {
        requireProperty(key, label);
        boolean heirsLoseIt = !schema.hasInstances(label);
        Set<String> losers = new HashSet<>();
        schema.inheritance.downwards().stream()
                .filter(one ->
                        one.equals(label) || (heirsLoseIt && schema.labels(one).contains(label)))
                .forEach(one -> losers.addAll(schema.labels(one)));
        for (String one : schema.inheritance.downwards()) {
            PropertyType property = schema.properties(one).get(key);
            if (property == null) {
                continue;
            }
            if (losers.contains(one)) {
                if (!schema.labels(one).contains(label) && schema.hasInstances(one)) {
                    throw new SchemaException("%s is inherited from %s, which would lose it too; drop it from %s first"
                            .formatted(key, one, one));
                }
                draft.put(draft.get(one).without(key));
            } else if (draft.declarers(one, key).isEmpty()) {
                draft.put(draft.get(one).with(property));
            }
        }
        return new TypeRevision(draft.build(), true, element -> element);
    }

    private void requireProperty(String key, String label) {
        Set<String> keys = schema.properties(schema.elementType(label).label()).keySet();
        if (!keys.contains(key)) {
            throw new SchemaException("%s has no property %s%s"
                    .formatted(
                            label,
                            Identifiers.written(key),
                            keys.isEmpty() ? "" : "; it has " + Identifiers.some(keys)));
        }
    }
}
