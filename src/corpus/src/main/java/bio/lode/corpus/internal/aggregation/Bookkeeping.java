package bio.lode.corpus.internal.aggregation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static bio.lode.corpus.internal.background.Vocabulary.SEMANTIC_ACTION_GRAPH;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Identities;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Patch;
import bio.lode.corpus.internal.storage.ProteinFlags;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.storage.StoredJson;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.StateWords;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The bookkeeping of thesis 4.2.3, for one protein, as one rule on the action graph: names, parts, and what lies in what. */
final class Bookkeeping {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final Graph graph;
    private final NuggetWriter writer;
    private final Sheet sheet;
    private final Patch patch;

    Bookkeeping(Hierarchy hierarchy, ActionGraph actionGraph, NuggetWriter writer, Sheet sheet) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
        this.graph = actionGraph.graph();
        this.writer = writer;
        this.sheet = sheet;
        this.patch = new Patch(hierarchy, ACTION_GRAPH);
    }

    /** A protein that no nugget uses any more goes, with its parts and its reference facts. */
    void update(String accession) {
        if (hierarchy.userCount(ACTION_GRAPH, sheet.protoform) == 0) {
            if (graph.contains(sheet.protoform)) {
                sheet.storedParts.keySet().forEach(patch::remove);
                patch.remove(sheet.protoform);
                patch.apply();
            }
            Shelf.REFERENCES.key(accession).set(hierarchy, null);
            return;
        }
        sheet.newNodes.forEach(made -> patch.set(
                made.node(), graph.attributes(made.node()).with(Vocabulary.IDENTITY, ValueSet.of(made.identity()))));
        describeProtoform();
        describeWildTypes();
        if (sheet.needsContainment()) {
            describeParts();
            connect();
        }
        patch.apply();
        if (sheet.needsContainment()) {
            sheet.parts().forEach(this::tag);
        }
    }

    private void describeProtoform() {
        Attributes before = patch.attributes(sheet.protoform);
        Attributes after = before.difference(sheet.forgotten).union(sheet.learned);
        patch.set(sheet.protoform, after);
        sheet.mayNeedReview |= (!after.equals(before) && ProteinFlags.mayConcern(after))
                || (!sheet.testedStates.isEmpty()
                        && writer.find(Identities.state(sheet.protoform.name(), StateWords.ACTIVITY)) != null)
                || sheet.testedStates.stream()
                        .anyMatch(state -> ProteinFlags.mayConcern(after, graph.attributes(state)));
    }

    private void describeWildTypes() {
        if (sheet.startsOver) {
            actionGraph
                    .on(sheet.protoform, Kind.RESIDUE)
                    .forEach(residue -> forgetWildType(residue, ValueSet.universal()));
        }
        for (Said.WildType forgotten : sheet.forgottenWildTypes) {
            NodeId residue = writer.find(Identities.residue(sheet.protoform, forgotten.position(), ""));
            if (residue != null) {
                forgetWildType(residue, ValueSet.of(forgotten.aminoAcid()));
            }
        }
        sheet.wildTypes.forEach((position, letters) -> {
            NodeId residue = requireNonNull(writer.find(Identities.residue(sheet.protoform, position, "")));
            patch.set(residue, patch.attributes(residue).with(Vocabulary.WILD_TYPE, ValueSet.ofTexts(letters)));
        });
    }

    private void forgetWildType(NodeId residue, ValueSet letters) {
        patch.set(residue, patch.attributes(residue).difference(Attributes.of(Vocabulary.WILD_TYPE, letters)));
    }

    private void describeParts() {
        sheet.storedParts.keySet().stream()
                .filter(node -> !sheet.parts().containsKey(node))
                .forEach(patch::remove);
        sheet.parts().forEach((node, part) -> {
            if (!part.equals(sheet.storedParts.get(node))) {
                patch.set(node, part.kind(), attributesOf(part));
            }
        });
    }

    private static Attributes attributesOf(Part part) {
        Attributes attributes = Attributes.of(Vocabulary.NAME, ValueSet.ofTexts(part.all(Descriptor::names)))
                .with(Vocabulary.LABEL, ValueSet.ofTexts(part.all(Descriptor::labels)))
                .with(Vocabulary.INTERPRO_ID, ValueSet.ofTexts(part.all(Descriptor::interproIds)))
                .with(
                        Vocabulary.ORDER,
                        ValueSet.of(part.orders().stream().map(Value::of).toList()))
                .with(
                        Vocabulary.MENTION,
                        ValueSet.ofTexts(
                                part.mentions().stream().map(StoredJson::write).toList()))
                .with(Vocabulary.AMBIGUOUS, part.ambiguous() ? ValueSet.of(true) : ValueSet.empty());
        Span span = part.span();
        return span == null
                ? attributes
                : attributes
                        .with(Vocabulary.START, ValueSet.of(span.start()))
                        .with(Vocabulary.END, ValueSet.of(span.end()));
    }

    private void connect() {
        Set<NodeId> components = new LinkedHashSet<>(graph.predecessors(sheet.protoform));
        sheet.newNodes.stream().filter(Sheet.NewNode::isComponent).forEach(made -> components.add(made.node()));
        components.removeIf(node -> actionGraph.kindOf(node) == Kind.STATE
                || (sheet.storedParts.containsKey(node) && !sheet.parts().containsKey(node)));
        components.addAll(sheet.parts().keySet());
        Containment containment = new Containment(sheet);
        for (NodeId node : components) {
            patch.addEdge(node, sheet.protoform);
            Integer position = Vocabulary.number(patch.attributes(node), Vocabulary.POSITION);
            if (position != null) {
                containment.addLocated(node, actionGraph.kindOf(node), position);
            }
        }
        containment.containers().forEach((node, containers) -> {
            containers.forEach(container -> patch.addEdge(node, container));
            for (NodeId old : graph.successors(node)) {
                if (actionGraph.kindOf(old).isPart() && !containers.contains(old)) {
                    patch.removeEdge(node, old);
                }
            }
        });
    }

    private void tag(NodeId node, Part part) {
        if (part.kind() == Kind.REGION) {
            for (NodeId old : List.copyOf(hierarchy.related(ACTION_GRAPH, node, SEMANTIC_ACTION_GRAPH))) {
                if (!part.families().contains(old)) {
                    hierarchy.unrelate(ACTION_GRAPH, node, SEMANTIC_ACTION_GRAPH, old);
                }
            }
            part.families().forEach(family -> hierarchy.relate(ACTION_GRAPH, node, SEMANTIC_ACTION_GRAPH, family));
        }
    }
}
