package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.category.internal.Survival;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies an applicable rule hierarchy in place: all restrictive phases, then all expansive ones (diagram 2.92). */
final class JointRewrite {
    private final Journal journal;
    private final Placements placements;
    private final Map<Slot, Part> parts = new LinkedHashMap<>();

    JointRewrite(Journal journal, Placements placements, Map<GraphId, Map<NodeId, NodeId>> ids) {
        this.journal = journal;
        this.placements = placements;
        for (Placement placement : placements.all()) {
            parts.put(placement.slot(), new Part(placement, ids.getOrDefault(placement.slot().id, Map.of())));
        }
    }

    void run() {
        parts.values().forEach(Part::restrict);
        parts.values().forEach(Part::typeCopies);
        parts.values().forEach(Part::removeOriginals);
        parts.values().forEach(Part::expand);
        parts.values().forEach(Part::typeAddedNodes);
    }

    /** Where the right-hand sides lie. */
    Map<GraphId, Map<NodeId, NodeId>> images() {
        Map<GraphId, Map<NodeId, NodeId>> images = new LinkedHashMap<>();
        parts.forEach((slot, part) -> images.put(slot.id, part.images));
        return images;
    }

    private final class Part {
        private final Placement placement;
        private final Slot slot;
        private final Rule rule;
        private final Map<NodeId, NodeId> wanted;

        /** Where the interface lies after the restrictive phase. */
        private final Map<NodeId, NodeId> copies = new HashMap<>();

        /** Matched nodes that have copies, of which none keeps their id. */
        private final Map<NodeId, NodeId> replaced = new LinkedHashMap<>();

        private final Map<NodeId, NodeId> images = new LinkedHashMap<>();

        Part(Placement placement, Map<NodeId, NodeId> wanted) {
            this.placement = placement;
            this.slot = placement.slot();
            this.rule = placement.rule();
            this.wanted = wanted;
        }

        void restrict() {
            Homomorphism match = placement.match();
            rule.left().nodes().stream()
                    .filter(node -> rule.restrictive().preimage(node).isEmpty())
                    .forEach(node -> journal.removeNode(slot, match.apply(node)));
            Set<Edge> edges = new LinkedHashSet<>();
            rule.left().forEachEdge((from, to, any) -> edges.add(new Edge(match.apply(from), match.apply(to))));
            match.asMap().forEach((patternNode, node) -> {
                List<NodeId> kept = rule.restrictive().preimage(patternNode);
                if (!kept.isEmpty() && copyNode(node, kept)) {
                    edges.addAll(slot.graph().edgesAt(node));
                }
            });
            edges.forEach(this::copyEdge);
        }

        /** Returns whether a copy has a new id, and so needs the node's edges. */
        private boolean copyNode(NodeId node, List<NodeId> kept) {
            Attributes attributes = slot.graph().attributes(node);
            NodeId heir = Stream.concat(
                            kept.stream().filter(copy -> node.equals(wantedFor(copy))),
                            kept.stream().filter(copy -> !isFree(wantedFor(copy))))
                    .findFirst()
                    .orElse(null);
            for (NodeId copy : kept) {
                NodeId id = copy.equals(heir) ? node : freeId(wantedFor(copy));
                copies.put(copy, id);
                journal.setNode(slot, id, attributes.difference(Survival.lostBy(rule.restrictive(), copy)));
                if (!id.equals(node)) {
                    journal.adopt(slot, node, id);
                }
            }
            if (heir == null) {
                replaced.put(node, copyFor(kept.get(0)));
            }
            return heir == null || kept.size() > 1;
        }

        private void copyEdge(Edge edge) {
            // One of the copies may be the edge itself, so all are worked out before the first is made.
            List<Runnable> changes = new ArrayList<>();
            for (NodeId from : placement.copiesOf(edge.from())) {
                for (NodeId to : placement.copiesOf(edge.to())) {
                    Attributes left = placement.surviving(edge, from, to);
                    NodeId source = from == null ? edge.from() : copyFor(from);
                    NodeId target = to == null ? edge.to() : copyFor(to);
                    changes.add(() -> journal.setEdge(slot, source, target, left));
                }
            }
            changes.forEach(Runnable::run);
        }

        void typeCopies() {
            for (Link typing : slot.typings.values()) {
                Part below = requireNonNull(parts.get(typing.target));
                placements
                        .along(typing)
                        .preserved()
                        .asMap()
                        .forEach((kept, type) -> journal.setType(typing, copyFor(kept), below.copyFor(type)));
            }
        }

        /** An instance that is still typed by an original is unmatched, so that original has just one copy. */
        void removeOriginals() {
            replaced.forEach((original, copy) -> {
                journal.retypeInstances(slot, original, copy);
                journal.removeNode(slot, original);
            });
        }

        void expand() {
            for (NodeId node : rule.right().nodes()) {
                NodeId image = merged(node);
                images.put(node, image);
                journal.addNode(slot, image, rule.right().attributes(node));
            }
            rule.right()
                    .forEachEdge(
                            (from, to, attributes) -> journal.addEdge(slot, imageOf(from), imageOf(to), attributes));
        }

        private NodeId merged(NodeId rightNode) {
            List<NodeId> kept = rule.expansive().preimage(rightNode);
            if (kept.isEmpty()) {
                return freeId(wanted.get(rightNode));
            }
            NodeId survivor = copyFor(kept.stream()
                    .filter(copy -> copyFor(copy).equals(wanted.get(rightNode)))
                    .findFirst()
                    .orElse(kept.contains(rightNode) ? rightNode : kept.get(0)));
            kept.stream()
                    .map(this::copyFor)
                    .filter(node -> !node.equals(survivor))
                    .forEach(node -> journal.merge(slot, node, survivor));
            return survivor;
        }

        void typeAddedNodes() {
            for (Link typing : slot.typings.values()) {
                Part below = requireNonNull(parts.get(typing.target));
                placements
                        .along(typing)
                        .right()
                        .asMap()
                        .forEach((node, type) -> journal.setType(typing, imageOf(node), below.imageOf(type)));
            }
        }

        private @Nullable NodeId wantedFor(NodeId kept) {
            return wanted.get(rule.expansive().apply(kept));
        }

        private boolean isFree(@Nullable NodeId id) {
            return id != null && !slot.graph().contains(id);
        }

        private NodeId freeId(@Nullable NodeId id) {
            return id != null && isFree(id) ? id : NodeId.fresh();
        }

        private NodeId copyFor(NodeId kept) {
            return requireNonNull(copies.get(kept));
        }

        private NodeId imageOf(NodeId rightNode) {
            return requireNonNull(images.get(rightNode));
        }
    }
}
