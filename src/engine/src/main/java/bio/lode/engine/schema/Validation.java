package bio.lode.engine.schema;

import bio.lode.engine.schema.Element.Node;
import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.SchemaElement.NodeType;
import bio.lode.engine.schema.SchemaElement.RelationshipType;
import bio.lode.engine.schema.internal.Identifiers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Says wherever the map that a graph's labels encode fails to be a homomorphism to the schema (definition 3.1.9). It goes
 * through the nodes twice and the relationships once.
 */
public final class Validation {
    private final GraphType schema;
    private final Labelling labelling;
    private final List<Violation> violations = new ArrayList<>();
    private final Map<String, Declarations> declarations = new HashMap<>();

    /** The relationship types with one label, and the labels at their ends. */
    private record Declarations(List<String> written, Set<String> sources, Set<String> targets) {
        Declarations() {
            this(new ArrayList<>(), new HashSet<>(), new HashSet<>());
        }

        void add(RelationshipType type) {
            written.add(type.toString());
            sources.add(type.source());
            targets.add(type.target());
        }

        String alternatives() {
            return written.size() > 3 ? "" : ", only " + String.join(" and ", written);
        }
    }

    private Validation(GraphType schema, Labelling labelling) {
        this.schema = schema;
        this.labelling = labelling;
        schema.relationshipTypes()
                .forEach(type -> declarations
                        .computeIfAbsent(type.label(), any -> new Declarations())
                        .add(type));
    }

    /** In the graph's order. A relationship is not blamed for an end that has no type, since that node is. */
    public static List<Violation> of(GraphType schema, PropertyGraph graph) {
        Validation validation = new Validation(schema, new Labelling(schema, graph.nodes()));
        graph.nodes().forEach(validation::check);
        graph.relationships().forEach(validation::check);
        return Collections.unmodifiableList(validation.violations);
    }

    private void check(Node node) {
        labelling
                .typeOf(node)
                .ifPresentOrElse(type -> checkProperties(node, type), () -> blame(node, whyUntyped(node.labels())));
    }

    private String whyUntyped(List<String> labels) {
        if (labels.isEmpty()) {
            return "it has no label, and the schema has no node type (" + GraphType.UNLABELLED_NODE
                    + ") for such nodes";
        }
        List<String> unknown =
                labels.stream().filter(label -> !schema.declares(label)).toList();
        if (!unknown.isEmpty()) {
            return "the schema has no label " + Identifiers.some(unknown);
        }
        Set<String> specific = schema.inheritance.mostSpecific(labels);
        if (specific.size() > 1) {
            return "no node type has just the labels " + Identifiers.some(specific) + " together";
        }
        String label = specific.iterator().next();
        List<String> heirs = schema.nodeTypesUnder(label);
        return label + " is not a node type"
                + (heirs.isEmpty() ? "" : "; those that inherit it are " + Identifiers.some(heirs));
    }

    private void check(Relationship link) {
        if (!labelling.hasNode(link.source())) {
            blame(link, "its source " + link.source() + " is no node of the graph");
        }
        if (!labelling.hasNode(link.target())) {
            blame(link, "its target " + link.target() + " is no node of the graph");
        }
        String label = Labelling.labelOf(link);
        Declarations declared = declarations.get(label);
        if (declared == null) {
            blame(
                    link,
                    (link.label() == null ? "it has no label, and " : "") + "the schema has no relationship type "
                            + Identifiers.written(label));
            return;
        }
        Optional<RelationshipType> type = labelling.typeOf(labelling.oriented(link));
        if (type.isEmpty()) {
            checkLoneEnd(link, declared);
        } else if (!labelling.isAllowed(type.get())) {
            blame(link, "the schema does not allow " + type.get() + declared.alternatives());
        }
        checkProperties(link, label);
    }

    /** Where just one end has a type, that one may be wrong whatever becomes of the other. */
    private void checkLoneEnd(Relationship link, Declarations declared) {
        Optional<String> source = labelling.typeOfNode(link.source());
        source.or(() -> labelling.typeOfNode(link.target())).ifPresent(type -> {
            boolean mayStart = schema.labels(type).stream().anyMatch(declared.sources()::contains);
            boolean mayEnd = schema.labels(type).stream().anyMatch(declared.targets()::contains);
            boolean fits = !link.directed() ? mayStart || mayEnd : source.isPresent() ? mayStart : mayEnd;
            if (!fits) {
                blame(
                        link,
                        "the schema does not allow it to %s at %s%s"
                                .formatted(
                                        source.isPresent() ? "start" : "end",
                                        new NodeType(type),
                                        declared.alternatives()));
            }
        });
    }

    private void checkProperties(Element element, String label) {
        Map<String, PropertyType> known = schema.properties(label);
        for (Property property : element.properties()) {
            PropertyType type = known.get(property.key());
            if (type == null) {
                blame(element, Identifiers.written(label) + " has no property " + Identifiers.written(property.key()));
            } else if (type.typeOf(property) == null) {
                blame(element, mismatch(property, type));
            }
        }
    }

    private static String mismatch(Property property, PropertyType type) {
        boolean wantsADate =
                type.types().contains(DataType.DATE) || type.types().contains(DataType.TIMESTAMP);
        return "%s must be %s, but is %s%s%s"
                .formatted(
                        Identifiers.written(property.key()),
                        type.typesInWords(),
                        property.type() == DataType.ANY ? "" : "the " + property.type() + " ",
                        property.shown(),
                        wantsADate ? "; dates are written like 2010-10-16" : "");
    }

    private void blame(Element element, String cause) {
        violations.add(new Violation(element, cause));
    }
}
