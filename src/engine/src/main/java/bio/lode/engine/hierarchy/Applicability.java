package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.category.internal.Survival;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks that every element still has exactly one type after the restrictive phases (thesis 2.2.32). It reads only the
 * instances of what is deleted, cloned or loses attributes. The expansive phases can break no typing.
 */
final class Applicability {
    private final Placements placements;
    private final Set<Instance> visited = new HashSet<>();

    private record Instance(Slot slot, NodeId node) {}

    Applicability(Placements placements) {
        this.placements = placements;
    }

    void require() {
        // The later checks rely on each unmatched node having one copy of its type to go to.
        for (Placement type : placements.all()) {
            type.match().asMap().values().forEach(node -> requireTypedNodes(type, node));
        }
        for (Placement type : placements.all()) {
            Homomorphism match = type.match();
            match.source()
                    .forEachEdge(
                            (from, to, any) -> requireTypedEdges(type, new Edge(match.apply(from), match.apply(to))));
            match.asMap().values().stream()
                    .filter(node -> type.copiesOf(node).size() > 1)
                    .forEach(node -> requireCommutingAbove(new Instance(type.slot(), node)));
        }
    }

    private void requireTypedNodes(Placement type, NodeId node) {
        List<NodeId> kept = type.rule().restrictive().preimage(type.patternAt(node));
        if (kept.size() == 1
                && Survival.lostBy(type.rule().restrictive(), kept.get(0)).isEmpty()) {
            return;
        }
        for (Link typing : type.slot().users().get(node)) {
            Placement above = placements.in(typing.source);
            for (NodeId instance : typing.sourcesOf(node)) {
                if (kept.size() != 1 && !above.matches(instance)) {
                    throw refusal(
                            typing, instance, kept.isEmpty() ? "is deleted" : "is cloned, and no clone is chosen");
                }
                for (NodeId copy : above.copiesOf(instance)) {
                    if (!type.surviving(node, typeOf(typing, instance, copy))
                            .includes(above.surviving(instance, copy))) {
                        throw refusal(typing, instance, "loses attributes that it keeps");
                    }
                }
            }
        }
    }

    private void requireTypedEdges(Placement type, Edge edge) {
        if (survivesWhole(type, edge)) {
            return;
        }
        NodeId end = type.slot().isLessUsed(edge.from(), edge.to()) ? edge.from() : edge.to();
        for (Link typing : type.slot().users().get(end)) {
            typing.sourcesOf(end).stream()
                    .flatMap(instance -> typing.source.graph().edgesAt(instance).stream())
                    .filter(above -> edge.equals(new Edge(typing.typeOf(above.from()), typing.typeOf(above.to()))))
                    .forEach(above -> requireTyped(typing, above, edge));
        }
    }

    private static boolean survivesWhole(Placement type, Edge edge) {
        Attributes whole = requireNonNull(type.slot().graph().edge(edge.from(), edge.to()));
        return type.copiesOf(edge.from()).stream()
                .allMatch(from ->
                        type.copiesOf(edge.to()).stream().allMatch(to -> whole.equals(type.surviving(edge, from, to))));
    }

    private void requireTyped(Link typing, Edge edge, Edge image) {
        Placement above = placements.in(typing.source);
        for (NodeId from : above.copiesOf(edge.from())) {
            for (NodeId to : above.copiesOf(edge.to())) {
                Attributes kept = above.surviving(edge, from, to);
                Attributes allowed = placements
                        .in(typing.target)
                        .surviving(image, typeOf(typing, edge.from(), from), typeOf(typing, edge.to(), to));
                if (kept != null && (allowed == null || !allowed.includes(kept))) {
                    throw refusal(typing, edge, allowed == null ? "is deleted" : "loses attributes that it keeps");
                }
            }
        }
    }

    /** The copy of its type that a copy of a node gets; null stands for a node outside the match. */
    private @Nullable NodeId typeOf(Link typing, NodeId node, @Nullable NodeId copy) {
        return copy == null
                ? placements.in(typing.target).copiesOf(typing.typeOf(node)).get(0)
                : placements.along(typing).preserved().apply(copy);
    }

    /** Each typing may hold by itself while two types of an unmatched node follow different clones. */
    private void requireCommutingAbove(Instance instance) {
        if (!visited.add(instance)) {
            return;
        }
        if (instance.slot().typings.size() > 1
                && !placements.in(instance.slot()).matches(instance.node())) {
            follow(instance, instance, null, new HashMap<>());
        }
        for (Link typing : instance.slot().users().get(instance.node())) {
            typing.sourcesOf(instance.node()).forEach(node -> requireCommutingAbove(new Instance(typing.source, node)));
        }
    }

    private void follow(Instance start, Instance at, @Nullable NodeId copy, Map<Slot, NodeId> followed) {
        NodeId earlier = copy == null ? null : followed.putIfAbsent(at.slot(), copy);
        if (earlier == null) {
            for (Link typing : at.slot().typings.values()) {
                Instance type = new Instance(typing.target, typing.typeOf(at.node()));
                follow(start, type, typeOf(typing, at.node(), copy), followed);
            }
        } else if (!earlier.equals(copy)) {
            throw Placements.refusal("the types of %s of %s follow different clones of %s in %s"
                    .formatted(start.node(), start.slot().id, at.node(), at.slot().id));
        }
    }

    private static HierarchyException refusal(Link typing, Object element, String fate) {
        return Placements.refusal(
                "%s of %s stays, but its type in %s %s".formatted(element, typing.source.id, typing.target.id, fate));
    }
}
