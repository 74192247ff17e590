package bio.lode.engine.hierarchy;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Edge;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change.LinkKind;
import bio.lode.engine.internal.SecondCore;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes changes to a diagram and remembers them until the outermost operation ends, so that they can be taken back. */
final class Journal {
    private final Diagram diagram;
    private final ChangeLog log;
    private int depth;

    Journal(Diagram diagram) {
        this.diagram = diagram;
        this.log = new ChangeLog(diagram.packing);
    }

    /** Runs the work and returns what it changed. If it throws, all is taken back. Calls may nest. */
    Delta atomically(Runnable work) {
        return allOrNothing(changes -> {
            work.run();
            return changes.get();
        });
    }

    /** The same for work whose delta nobody asks for. */
    void run(Runnable work) {
        allOrNothing(changes -> {
            work.run();
            return this;
        });
    }

    /** The same for work that looks at its own changes so far, and may still refuse them. */
    <T> T allOrNothing(Function<Supplier<Delta>, T> work) {
        log.packIfDue();
        int start = log.size();
        boolean done = false;
        depth++;
        try {
            T result = work.apply(() -> log.since(start));
            done = true;
            return result;
        } finally {
            while (!done && log.size() > start) {
                diagram.perform(log.removeLast().inverse());
            }
            if (--depth == 0) {
                log.clear();
            }
        }
    }

    /** Each segment is unpacked while the one before it is performed, and then remembered in its own form. */
    void replay(Delta delta) {
        List<Delta.Segment> segments = delta.segments();
        if (segments.size() <= 1) {
            delta.changes().forEach(this::perform);
            return;
        }
        Supplier<List<Change>> next = segments.get(0)::changes;
        for (int i = 0; i < segments.size(); i++) {
            List<Change> changes = next.get();
            if (i + 1 < segments.size()) {
                next = SecondCore.start(segments.get(i + 1)::changes);
            }
            changes.forEach(this::perform);
            log.replaceBy(segments.get(i));
        }
    }

    void perform(Change change) {
        diagram.perform(change);
        log.add(change);
    }

    void setGraph(GraphId id, @Nullable Attributes before, @Nullable Attributes after) {
        if (!Objects.equals(before, after)) {
            perform(new Change.OfGraph(id, lost(before, after), lost(after, before)));
        }
    }

    /** Null removes the node, which must be unattached. */
    void setNode(Slot slot, NodeId node, @Nullable Attributes after) {
        Attributes before = slot.graph().node(node);
        if (!Objects.equals(before, after)) {
            perform(new Change.OfNode(slot.id, node, lost(before, after), lost(after, before)));
        }
    }

    /** Null removes the edge. */
    void setEdge(Slot slot, NodeId from, NodeId to, @Nullable Attributes after) {
        Attributes before = slot.graph().edge(from, to);
        if (!Objects.equals(before, after)) {
            perform(new Change.OfEdge(slot.id, from, to, lost(before, after), lost(after, before)));
        }
    }

    private static @Nullable Attributes lost(@Nullable Attributes before, @Nullable Attributes after) {
        return before == null || after == null ? before : before.difference(after);
    }

    /** Adds the node, or adds to its attributes. */
    void addNode(Slot slot, NodeId node, Attributes attributes) {
        Attributes present = slot.graph().node(node);
        if (present == null || !present.includes(attributes)) {
            perform(new Change.OfNode(slot.id, node, unlessNew(present), requireNonNull(lost(attributes, present))));
        }
    }

    /** Adds the edge, or adds to its attributes. */
    void addEdge(Slot slot, NodeId from, NodeId to, Attributes attributes) {
        Attributes present = slot.graph().edge(from, to);
        if (present == null || !present.includes(attributes)) {
            perform(new Change.OfEdge(
                    slot.id, from, to, unlessNew(present), requireNonNull(lost(attributes, present))));
        }
    }

    private static @Nullable Attributes unlessNew(@Nullable Attributes present) {
        return present == null ? null : Attributes.NONE;
    }

    /** Removes a node with its edges, its types, its being a type, and its relations. Its instances are left untyped. */
    void removeNode(Slot slot, NodeId node) {
        slot.graph().edgesAt(node).forEach(edge -> setEdge(slot, edge.from(), edge.to(), null));
        for (Collection<Link> links : List.of(
                slot.typings.values(), slot.relationsAt(node), slot.users().get(node))) {
            for (Link link : List.copyOf(links)) {
                List.copyOf(link.partnersOf(slot, node)).forEach(partner -> setPair(link, slot, node, partner, false));
            }
        }
        setNode(slot, node, null);
    }

    /** The survivor takes the attributes, edges, instances and relations of the absorbed node, and keeps its own types. */
    void merge(Slot slot, NodeId absorbed, NodeId survivor) {
        perform(new Change.OfIdentity(slot.id, survivor, absorbed, false));
        Graph graph = slot.graph();
        UnaryOperator<NodeId> merged = node -> node.equals(absorbed) ? survivor : node;
        addNode(slot, survivor, graph.attributes(absorbed));
        for (Edge edge : graph.edgesAt(absorbed)) {
            Attributes attributes = requireNonNull(graph.edge(edge.from(), edge.to()));
            addEdge(slot, merged.apply(edge.from()), merged.apply(edge.to()), attributes);
        }
        retypeInstances(slot, absorbed, survivor);
        for (Link relation : slot.relationsAt(absorbed)) {
            List.copyOf(relation.partnersOf(slot, absorbed))
                    .forEach(partner -> setPair(relation, slot, survivor, partner, true));
        }
        removeNode(slot, absorbed);
    }

    void retypeInstances(Slot slot, NodeId oldType, NodeId newType) {
        for (Link typing : List.copyOf(slot.users().get(oldType))) {
            List.copyOf(typing.sourcesOf(oldType)).forEach(instance -> setType(typing, instance, newType));
        }
    }

    /** Notes that a node which was just added is a copy of another, and gives it the other's relations. */
    void adopt(Slot slot, NodeId original, NodeId copy) {
        perform(new Change.OfIdentity(slot.id, original, copy, true));
        for (Link relation : slot.relationsAt(original)) {
            List.copyOf(relation.partnersOf(slot, original))
                    .forEach(partner -> setPair(relation, slot, copy, partner, true));
        }
    }

    Link addLink(LinkKind kind, Slot source, Slot target) {
        perform(new Change.OfLink(kind, source.id, target.id, true));
        return requireNonNull((kind == LinkKind.TYPING ? source.typings : source.relations).get(target.id));
    }

    void setAttributes(Link link, Attributes after) {
        Attributes before = link.attributes;
        if (!before.equals(after)) {
            perform(new Change.OfLinkAttributes(
                    link.kind, link.source.id, link.target.id, before.difference(after), after.difference(before)));
        }
    }

    void removeLink(Link link) {
        setAttributes(link, Attributes.NONE);
        link.forEachPair((from, to) -> setPair(link, link.source, from, to, false));
        perform(new Change.OfLink(link.kind, link.source.id, link.target.id, false));
    }

    /** Makes sure that a node of {@code side} is, or is not, paired with a node of the link's other graph. */
    void setPair(Link link, Slot side, NodeId node, NodeId partner, boolean present) {
        NodeId from = side == link.source ? node : partner;
        NodeId to = side == link.source ? partner : node;
        if (link.contains(from, to) != present) {
            perform(new Change.OfPair(link.kind, link.source.id, link.target.id, from, to, present));
        }
    }

    void setType(Link typing, NodeId node, NodeId type) {
        for (NodeId old : List.copyOf(typing.targetsOf(node))) {
            setPair(typing, typing.source, node, old, old.equals(type));
        }
        setPair(typing, typing.source, node, type, true);
    }
}
