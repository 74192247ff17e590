package bio.lode.engine.schema;

import static bio.lode.engine.schema.TypedData.DATA;
import static bio.lode.engine.schema.TypedData.SCHEMA;
import static java.util.Objects.requireNonNull;

import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Propagation;
import bio.lode.engine.hierarchy.Rewrite;
import bio.lode.engine.rule.Rule;
import bio.lode.engine.schema.Effect.Fate;
import bio.lode.engine.schema.Element.Node;
import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.SchemaElement.NodeType;
import bio.lode.engine.schema.SchemaElement.RelationshipType;
import bio.lode.engine.schema.internal.Identifiers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One prescriptive update (thesis 3.2.2). Its rule is the arrow between the schema graph as it is and as it is to be, and
 * the engine propagates that to the data.
 */
final class SchemaRewrite {
    private final TypedData typed;
    private final TypeRevision revision;
    private final SchemaGraph before;
    private final SchemaGraph after;
    private final Graph pattern;
    private final Map<Fate, Long> fates = new EnumMap<>(Fate.class);
    private final Set<String> relationshipIds = new HashSet<>();
    private final Map<String, Integer> copiesMade = new HashMap<>();

    SchemaRewrite(TypedData typed, TypeRevision revision) {
        this.typed = typed;
        this.revision = revision;
        this.before = typed.schema();
        this.after = new SchemaGraph(revision.result());
        this.pattern = typed.hierarchy.graph(SCHEMA).toBuilder().build();
    }

    Effect expand() {
        List<NodeId> relabelled = new ArrayList<>();
        Set<String> merged = new HashSet<>();
        for (SchemaElement element : before.elements()) {
            if (!revision.arrow().apply(element).label().equals(element.label())) {
                relabelled.addAll(typed.instancesOf(element));
                merged.add(element.label());
            }
        }
        Homomorphism arrow = Homomorphism.of(
                pattern,
                after.graph,
                node -> SchemaGraph.nodeOf(revision.arrow().apply(typed.elementAt(node))));
        apply(Rule.expanding(arrow), Propagation.canonical());
        relabelled.forEach(instance -> relabel(instance, merged));
        return effect();
    }

    /** The split, if this is one, controls the propagation. */
    Effect restrict(SchemaChange.@Nullable Split split) {
        Homomorphism arrow = Homomorphism.of(
                after.graph, pattern, node -> typed.nodeOf(revision.arrow().apply(after.elementAt(node))));
        Map<NodeId, SchemaElement> affected = new LinkedHashMap<>();
        Map<NodeId, Set<NodeId>> control = new HashMap<>();
        for (SchemaElement element : before.elements()) {
            NodeId node = typed.nodeOf(element);
            List<NodeId> clones = arrow.preimage(node);
            if (clones.equals(List.of(SchemaGraph.nodeOf(element)))
                    && after.graph.attributes(clones.get(0)).equals(pattern.attributes(node))) {
                continue;
            }
            for (NodeId instance : typed.instancesOf(element)) {
                affected.put(instance, element);
                if (split != null && clones.size() > 1) {
                    control.put(instance, chosen(instance, clones, split, control));
                }
            }
        }
        Rewrite rewrite = apply(Rule.restricting(arrow), Propagation.canonical().keeping(DATA, control));
        affected.forEach((instance, type) -> follow(
                instance, type, requireNonNull(rewrite.copiesOf(DATA, instance)).values()));
        return effect();
    }

    /** A relationship at a node that is split goes wherever its ends go. Nodes come first, so those are known. */
    private Set<NodeId> chosen(
            NodeId instance, List<NodeId> clones, SchemaChange.Split split, Map<NodeId, Set<NodeId>> control) {
        Predicate<SchemaElement> follows;
        if (typed.typeOf(instance) instanceof RelationshipType
                && (control.containsKey(typed.sourceOf(instance)) || control.containsKey(typed.targetOf(instance)))) {
            follows = clone -> clone instanceof RelationshipType link
                    && goesTo(control.get(typed.sourceOf(instance)), link.source())
                    && goesTo(control.get(typed.targetOf(instance)), link.target());
        } else {
            List<String> labels = split.labelsFor(typed.contentOf(instance));
            follows = clone -> labels.contains(clone.label());
        }
        return clones.stream()
                .filter(clone -> follows.test(after.elementAt(clone)))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static boolean goesTo(@Nullable Set<NodeId> choice, String nodeType) {
        return choice == null || choice.contains(SchemaGraph.nodeOf(new NodeType(nodeType)));
    }

    private Rewrite apply(Rule rule, Propagation propagation) {
        Rewrite rewrite = typed.hierarchy.rewrite(
                SCHEMA, rule, Homomorphism.inclusion(pattern, typed.hierarchy.graph(SCHEMA)), propagation);
        typed.adopt(after, rewrite::imageOf);
        return rewrite;
    }

    /** Brings ids, labels and values into line with what the engine has made of an instance. */
    private void follow(NodeId instance, SchemaElement earlierType, Collection<NodeId> copies) {
        Element content = typed.contentOf(instance);
        if (copies.isEmpty()) {
            count(content instanceof Node ? Fate.NODES_REMOVED : Fate.RELATIONSHIPS_REMOVED, 1);
            typed.contents.remove(instance);
            if (content instanceof Node node) {
                typed.nodes.remove(node.id());
            }
        }
        for (NodeId copy : copies) {
            if (!copy.equals(instance)) {
                count(content instanceof Node ? Fate.NODES_COPIED : Fate.RELATIONSHIPS_COPIED, 1);
                typed.contents.put(copy, renamed(content, copy));
            }
            if (!typed.typeOf(copy).label().equals(earlierType.label())) {
                relabel(copy, Set.of());
            }
            typed.contents.put(copy, typed.read(copy));
            count(
                    Fate.PROPERTIES_REMOVED,
                    content.properties().size()
                            - typed.contentOf(copy).properties().size());
        }
    }

    private Element renamed(Element content, NodeId copy) {
        if (content instanceof Node node) {
            String id = Identifiers.free(node.id(), typed.nodes::containsKey);
            typed.nodes.put(id, copy);
            return new Node(id, node.labels(), node.properties());
        }
        Relationship link = (Relationship) content;
        if (link.id() == null) {
            return link;
        }
        if (relationshipIds.isEmpty()) {
            typed.contents.values().stream()
                    .filter(Relationship.class::isInstance)
                    .map(Element::id)
                    .forEach(relationshipIds::add);
        }
        String id = copyId(link.id());
        return new Relationship(id, link.source(), link.target(), link.label(), link.directed(), link.properties());
    }

    /** Many relationships may share an id, so the search for a free one goes on from where it last ended. */
    private String copyId(String original) {
        String id;
        do {
            id = original + "_" + (1 + copiesMade.merge(original, 1, Integer::sum));
        } while (!relationshipIds.add(id));
        return id;
    }

    /** A node gains the label of its new type, and keeps those of its own that this inherits. */
    private void relabel(NodeId instance, Set<String> givenUp) {
        Element content = typed.contentOf(instance);
        count(content instanceof Node ? Fate.NODES_RELABELLED : Fate.RELATIONSHIPS_RELABELLED, 1);
        if (content instanceof Node node) {
            String type = typed.typeOf(instance).label();
            Stream<String> kept = node.labels().stream()
                    .filter(label -> after.type.labels(type).contains(label) && !givenUp.contains(label));
            typed.contents.put(
                    instance,
                    new Node(
                            node.id(),
                            Stream.concat(Stream.of(type), kept).distinct().toList(),
                            node.properties()));
        }
    }

    private void count(Fate fate, long more) {
        if (more > 0) {
            fates.merge(fate, more, Long::sum);
        }
    }

    private Effect effect() {
        return new Effect(before.differencesTo(after), Collections.unmodifiableMap(fates));
    }
}
