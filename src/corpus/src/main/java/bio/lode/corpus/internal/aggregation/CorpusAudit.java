package bio.lode.corpus.internal.aggregation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;

import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.anatomy.PartResolver;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.packaging.PackageAudit;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.storage.StoredShapes;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Checks a corpus from scratch: above all, that each nugget is what its statements give today. */
public final class CorpusAudit {
    private final HierarchyView hierarchy;
    private final ActionGraph actionGraph;
    private final Sheets sheets;
    private final StoredShapes shapes;
    private final List<String> faults = new ArrayList<>();

    private CorpusAudit(ActionGraph actionGraph) {
        this.hierarchy = actionGraph.hierarchy();
        this.actionGraph = actionGraph;
        this.sheets = new Sheets(actionGraph);
        this.shapes = new StoredShapes(actionGraph);
    }

    public static List<String> faultsOf(ActionGraph actionGraph) {
        List<String> ofTypings = actionGraph.hierarchy().faults();
        if (!ofTypings.isEmpty()) {
            return ofTypings;
        }
        CorpusAudit audit = new CorpusAudit(actionGraph);
        actionGraph
                .graph()
                .nodes()
                .forEach(node -> audit.guarded("node " + node + " of the action graph", () -> audit.checkNode(node)));
        actionGraph
                .hierarchy()
                .typedBy(ACTION_GRAPH)
                .forEach(nugget -> audit.guarded("interaction " + nugget, () -> audit.checkNugget(nugget)));
        audit.guarded("the packages", () -> audit.faults.addAll(PackageAudit.faultsOf(audit.hierarchy)));
        Shelf.ALL.forEach(shelf -> audit.guarded("the " + shelf.graph(), () -> audit.checkShelf(shelf)));
        return audit.faults;
    }

    /** What is damaged may fail in any way; that is a finding, and the audit goes on. */
    private void guarded(String subject, Runnable check) {
        try {
            check.run();
        } catch (RuntimeException fault) {
            faults.add(subject + ": " + fault.getMessage());
        }
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    private void checkShelf(Shelf<?> shelf) {
        for (NodeId node : hierarchy.graph(shelf.graph()).nodes()) {
            require(shelf.get(hierarchy, node.name()).isPresent(), "the entry " + node + " is empty");
        }
    }

    private void checkNode(NodeId node) {
        Graph graph = actionGraph.graph();
        Attributes attributes = graph.attributes(node);
        Kind kind = actionGraph.kindOf(node);
        boolean mentioned = !attributes.get(Vocabulary.MENTION).isEmpty();
        require(mentioned || hierarchy.userCount(ACTION_GRAPH, node) > 0, "no interaction uses it");
        if (kind == Kind.PROTOFORM) {
            checkParts(node);
        }
        if (!mentioned) {
            String key = kind == Kind.PROTOFORM ? Vocabulary.UNIPROT_ID : Vocabulary.IDENTITY;
            List<Value> identities = attributes.values(key);
            require(
                    identities.size() == 1
                            && graph.nodesWith(key, identities.get(0)).size() == 1,
                    "its identity is not its own");
        }
        if (kind != Kind.PROTOFORM && !kind.isAction()) {
            long carriers = graph.successors(node).stream()
                    .filter(next -> kind == Kind.STATE || actionGraph.kindOf(next) == Kind.PROTOFORM)
                    .count();
            require(carriers == 1, "it has " + carriers + " carriers, not one");
        }
    }

    private void checkParts(NodeId protoform) {
        Collection<Part> stored = sheets.of(actionGraph.accessionOf(protoform))
                .parts
                .readAll()
                .stored()
                .values();
        List<Mention> mentions =
                stored.stream().flatMap(part -> part.mentions().stream()).toList();
        require(
                Set.copyOf(PartResolver.resolve(mentions, actionGraph.semantics()))
                        .equals(Set.copyOf(stored)),
                "its regions and sites are not those that their mentions give");
        require(
                actionGraph.landmarksOf(protoform).size()
                        == stored.stream().filter(Part::isLandmark).count(),
                "its landmarks are not marked as such");
    }

    private void checkNugget(GraphId nugget) {
        Attributes attributes = hierarchy.attributes(nugget);
        shapes.faultIn(nugget).ifPresent(fault -> require(false, fault));
        require(!Claim.allOf(attributes).isEmpty(), "it has no evidence");
        require(sheets.isCurrent(nugget), "it is not what its statement gives");
        Value digest = attributes.values(Vocabulary.IDENTITY).get(0);
        require(hierarchy.graphsWith(Vocabulary.IDENTITY, digest).size() == 1, "another interaction says the same");
    }
}
