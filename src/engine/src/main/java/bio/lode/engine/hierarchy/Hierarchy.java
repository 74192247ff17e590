package bio.lode.engine.hierarchy;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change.LinkKind;
import bio.lode.engine.hierarchy.HierarchyException.Reason;
import bio.lode.engine.internal.CompactMap;
import bio.lode.engine.rule.Rule;
import java.util.List;
import java.util.function.Function;

/**
 * Graphs joined by typings, which form a DAG and commute, and by relations.
 *
 * <p>Every operation works in place, costs what it touches, and is all or nothing: if it throws, the hierarchy is as it
 * was. As in the thesis, the graphs that type a graph are its descendants and those that it types its ancestors.
 */
public final class Hierarchy extends HierarchyView {
    private final Journal journal = new Journal(diagram);

    public Hierarchy() {
        this(Delta::listing);
    }

    /** One that keeps the changes of a long operation, and its snapshots, in the segments that {@code packing} makes. */
    public Hierarchy(Function<List<Change>, Delta.Segment> packing) {
        super(new Diagram(packing));
    }

    /** This hierarchy without the means to change it. */
    public HierarchyView view() {
        return new HierarchyView(diagram);
    }

    /** Makes several operations one: returns all that they changed, or takes it all back if the work throws. */
    public Delta atomically(Runnable work) {
        return journal.atomically(work);
    }

    /**
     * Replays a delta on the state that it was made from, or undoes it with its inverse on the state that it led to. On
     * any other state each change is checked to fit, but not that the typings still hold: {@link #faults()} tells.
     */
    public void apply(Delta delta) {
        journal.run(() -> journal.replay(delta));
    }

    /** Adds a copy of the graph. */
    public void addGraph(GraphId id, Graph content, Attributes attributes) {
        if (graphs().contains(id)) {
            throw new IllegalArgumentException("there already is a graph " + id);
        }
        journal.run(() -> {
            journal.setGraph(id, null, attributes);
            Slot slot = diagram.slot(id);
            content.nodes().forEach(node -> journal.addNode(slot, node, content.attributes(node)));
            content.forEachEdge((from, to, ofEdge) -> journal.addEdge(slot, from, to, ofEdge));
        });
    }

    public void addGraph(GraphId id, Graph content) {
        addGraph(id, content, Attributes.NONE);
    }

    /** Removes the graph with its typings and relations. */
    public void removeGraph(GraphId id) {
        Slot slot = diagram.slot(id);
        journal.run(() -> {
            for (CompactMap<GraphId, Link> links : List.of(slot.typings, slot.typed(), slot.relations)) {
                List.copyOf(links.values()).forEach(journal::removeLink);
            }
            List.copyOf(slot.graph().nodes()).forEach(node -> journal.removeNode(slot, node));
            journal.setGraph(id, slot.attributes, null);
        });
    }

    public void setAttributes(GraphId id, Attributes attributes) {
        journal.run(() -> journal.setGraph(id, attributes(id), attributes));
    }

    /** Throws {@link HierarchyException} if the typing would close a cycle or not commute with the others. */
    public void addTyping(GraphId graph, GraphId type, Homomorphism typing) {
        Slot source = diagram.slot(graph);
        Slot target = diagram.slot(type);
        if (source.typings.get(type) != null) {
            throw new IllegalArgumentException(graph + " is typed by " + type + " already");
        }
        Consistency.requireAddable(source, target, Homomorphism.of(source.graph(), target.graph(), typing::apply));
        journal.run(() -> {
            Link link = journal.addLink(LinkKind.TYPING, source, target);
            source.graph().nodes().forEach(node -> journal.setPair(link, source, node, typing.apply(node), true));
        });
    }

    /** Relates two nodes of different graphs. Relations are symmetric, and follow clones, merges and deletions. */
    public void relate(GraphId graph, NodeId node, GraphId other, NodeId otherNode) {
        Slot slot = diagram.slot(graph);
        Slot otherSlot = diagram.slot(other);
        if (slot == otherSlot
                || !slot.graph().contains(node)
                || !otherSlot.graph().contains(otherNode)) {
            throw new IllegalArgumentException(
                    "%s of %s and %s of %s are not nodes of two graphs".formatted(node, graph, otherNode, other));
        }
        journal.run(() -> journal.setPair(relation(slot, otherSlot), slot, node, otherNode, true));
    }

    private Link relation(Slot slot, Slot other) {
        Link relation = slot.relations.get(other.id);
        return relation == null ? journal.addLink(LinkKind.RELATION, slot, other) : relation;
    }

    public void setTypingAttributes(GraphId graph, GraphId type, Attributes attributes) {
        journal.run(() -> journal.setAttributes(directTyping(graph, type), attributes));
    }

    /** Makes the relation, without a pair, if the two graphs have none. */
    public void setRelationAttributes(GraphId graph, GraphId other, Attributes attributes) {
        if (graph.equals(other)) {
            throw new IllegalArgumentException(graph + " cannot be related to itself");
        }
        journal.run(() -> journal.setAttributes(relation(diagram.slot(graph), diagram.slot(other)), attributes));
    }

    /** Does nothing if the two are not related. */
    public void unrelate(GraphId graph, NodeId node, GraphId other, NodeId otherNode) {
        Slot slot = diagram.slot(graph);
        Link relation = slot.relations.get(other);
        if (relation != null) {
            journal.run(() -> journal.setPair(relation, slot, node, otherNode, false));
        }
    }

    public Rewrite rewrite(GraphId graph, Rule rule, Homomorphism match) {
        return rewrite(graph, rule, match, Propagation.canonical());
    }

    /**
     * Applies the rule to one graph. Deletions and clones propagate backward to its ancestors, then additions and
     * merges forward to its descendants (thesis 2.2.6 and appendix C).
     *
     * @param match injective, from the rule's left-hand side into the graph
     * @throws HierarchyException if the propagation is not composable, or reaches a graph in which it is strict
     */
    public Rewrite rewrite(GraphId graph, Rule rule, Homomorphism match, Propagation propagation) {
        Slot origin = diagram.slot(graph);
        Homomorphism current = Placement.of(origin, rule, match::apply).match();
        RestrictivePhase restriction = new RestrictivePhase(journal, origin, rule.restrictive(), current, propagation);
        ExpansivePhase expansion = new ExpansivePhase(journal, origin, rule.expansive(), propagation);
        return journal.allOrNothing(changes -> {
            restriction.run(diagram);
            expansion.run(restriction::imageOf);
            Delta delta = changes.get();
            delta.changes().forEach(change -> requireAllowed(change, graph, propagation));
            return new Rewrite(delta, expansion::imageOf, restriction.copies());
        });
    }

    /**
     * The rule hierarchy that does what {@link #rewrite(GraphId, Rule, Homomorphism, Propagation)} would do, and is
     * refused for the same reasons (thesis 2.2.7). Nothing is changed.
     */
    public MatchedRules rulesOf(GraphId graph, Rule rule, Homomorphism match, Propagation propagation) {
        return new PropagatedRules(this, journal, Placement.of(diagram.slot(graph), rule, match::apply), propagation)
                .matched();
    }

    /**
     * Applies each rule to its graph, and propagates nothing. Relations follow as they do in any rewrite.
     *
     * @throws HierarchyException if the rule hierarchy is not applicable
     */
    public AppliedRules rewrite(MatchedRules rules) {
        Placements placements = new Placements(diagram, rules);
        new Applicability(placements).require();
        JointRewrite rewrite = new JointRewrite(journal, placements, rules.ids());
        Delta delta = atomically(rewrite::run);
        return new AppliedRules(new MatchedRules(rules.hierarchy(), rules.matches(), rewrite.images()), delta);
    }

    private static void requireAllowed(Change change, GraphId origin, Propagation propagation) {
        if ((change instanceof Change.OfNode || change instanceof Change.OfEdge)
                && !change.graph().equals(origin)
                && propagation.isStrictIn(change.graph())) {
            throw new HierarchyException(
                    Reason.NOT_STRICT, "rewriting %s would change %s: %s".formatted(origin, change.graph(), change));
        }
    }
}
