package bio.lode.engine.schema;

import static java.util.Comparator.comparing;

import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.SchemaElement.RelationshipType;
import bio.lode.engine.schema.internal.Identifiers;
import bio.lode.engine.tables.internal.Tables;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Finds a schema that describes a graph (thesis 3.3.1). A label inherits those that it never comes without. The result
 * does not depend on the order of the elements.
 */
public final class Inference {
    private final GraphType base;
    private final PropertyGraph graph;
    private final TypeDraft draft;

    private Inference(GraphType base, PropertyGraph graph) {
        this.base = base;
        this.graph = graph;
        this.draft = new TypeDraft(base);
    }

    /** Throws a {@link SchemaException} if a relationship ends at no node, since no schema describes that. */
    public static GraphType of(String name, PropertyGraph graph) {
        return extend(new GraphType(name, List.of(), List.of(), List.of()), graph);
    }

    /** The schema with what it lacks to describe the graph. */
    static GraphType extend(GraphType base, PropertyGraph graph) {
        return new Inference(base, graph).run();
    }

    private GraphType run() {
        Set<List<String>> labelLists = Tables.set();
        graph.nodes()
                .forEach(node ->
                        labelLists.add(node.labels().isEmpty() ? List.of(GraphType.UNLABELLED_NODE) : node.labels()));
        Set<String> relationshipLabels = new TreeSet<>();
        graph.relationships().forEach(link -> relationshipLabels.add(Labelling.labelOf(link)));
        declareLabels(labelLists);
        relationshipLabels.forEach(label -> draft.put(draft.get(label)));
        declareNodeTypes(labelLists);

        GraphType typed = draft.buildWithUnions();
        Labelling labelling = new Labelling(typed, graph.nodes());
        Census census = new Census(typed);
        graph.nodes().forEach(node -> census.count(labelling.typeOf(node).orElseThrow(), node));
        graph.relationships().forEach(link -> census.count(Labelling.labelOf(link), link));
        census.declareIn(draft, label -> !base.declares(label));
        declareRelationshipTypes(typed, neededRelationshipTypes(labelling));
        return draft.buildWithUnions();
    }

    private void declareLabels(Set<List<String>> labelLists) {
        Map<String, Set<String>> companions = new TreeMap<>();
        for (List<String> labels : labelLists) {
            Set<String> together = new TreeSet<>(labels);
            labels.stream()
                    .filter(label -> !base.declares(label))
                    .forEach(label -> companions
                            .computeIfAbsent(label, any -> new TreeSet<>(together))
                            .retainAll(together));
        }
        companions.forEach((label, always) -> draft.put(new ElementType(
                label,
                List.of(),
                always.stream()
                        .filter(other ->
                                !companions.getOrDefault(other, Set.of()).contains(label))
                        .toList())));
        Inheritance full = draft.inheritance();
        for (String label : companions.keySet()) {
            draft.put(new ElementType(
                    label,
                    List.of(),
                    List.copyOf(full.mostSpecific(draft.get(label).parents()))));
        }
    }

    /** Labels that come together without one inheriting the rest get a type that inherits them all. */
    private void declareNodeTypes(Set<List<String>> labelLists) {
        GraphType labelled = draft.buildWithUnions();
        labelLists.stream()
                .filter(labels -> labelled.nodeTypeOf(labels) == null)
                .map(labels -> List.copyOf(labelled.inheritance.mostSpecific(labels)))
                .distinct()
                .sorted(comparing(labels -> String.join("\0", labels)))
                .forEach(labels -> {
                    String label = labels.get(0);
                    if (labels.size() > 1) {
                        label = Identifiers.free(String.join("_", labels), draft::declares);
                        draft.put(new ElementType(label, List.of(), labels));
                    }
                    draft.nodeTypes.add(label);
                });
    }

    private Set<RelationshipType> neededRelationshipTypes(Labelling labelling) {
        Set<RelationshipType> needed = new HashSet<>();
        Set<RelationshipType> eitherWay = new HashSet<>();
        for (Relationship link : graph.relationships()) {
            RelationshipType type = labelling
                    .typeOf(labelling.oriented(link))
                    .orElseThrow(() -> new SchemaException(new Violation(
                                    link,
                                    (labelling.hasNode(link.source()) ? link.target() : link.source())
                                            + " is no node of the graph")
                            .toString()));
            if (!labelling.isAllowed(type)) {
                (link.directed() ? needed : eitherWay).add(type);
            }
        }
        for (RelationshipType type : eitherWay) {
            RelationshipType reversed = type.between(type.target(), type.source());
            boolean reversedServes = needed.contains(reversed)
                    || (eitherWay.contains(reversed) && reversed.source().compareTo(type.source()) < 0);
            if (!reversedServes) {
                needed.add(type);
            }
        }
        return needed;
    }

    /** One declaration stands for several where the data has all that it allows. */
    private void declareRelationshipTypes(GraphType typed, Set<RelationshipType> needed) {
        Comparator<RelationshipType> widestFirst = comparing((RelationshipType type) ->
                -(long) typed.nodeTypesUnder(type.source()).size()
                        * typed.nodeTypesUnder(type.target()).size());
        Comparator<RelationshipType> byName = comparing(RelationshipType::label)
                .thenComparing(RelationshipType::source)
                .thenComparing(RelationshipType::target);
        Set<RelationshipType> chosen = new TreeSet<>(byName);
        for (RelationshipType type :
                needed.stream().sorted(widestFirst.thenComparing(byName)).toList()) {
            if (typed.inheritance.generalisations(type).noneMatch(chosen::contains)) {
                chosen.add(typed.inheritance
                        .generalisations(type)
                        .filter(general -> typed.expand(general).allMatch(needed::contains))
                        .min(widestFirst)
                        .orElse(type));
            }
        }
        draft.relationshipTypes.addAll(chosen);
    }
}
