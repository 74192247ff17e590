package bio.lode.corpus.internal.aggregation;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static bio.lode.corpus.internal.background.Vocabulary.SEMANTIC_ACTION_GRAPH;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.grounding.ProteinRecord;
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
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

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

    /** A protein that no nugget uses any more goes, with its parts and its facts. A secondary accession stays one. */
    void update(String accession) {
        if (hierarchy.userCount(ACTION_GRAPH, sheet.protoform) == 0) {
            if (graph.contains(sheet.protoform)) {
                sheet.parts.readAll().stored().keySet().forEach(patch::remove);
                patch.remove(sheet.protoform);
                patch.apply();
            }
            ProteinRecord facts = actionGraph.reference(accession);
            if (facts != null && facts.accession().equals(accession)) {
                Shelf.REFERENCES.key(accession).set(hierarchy, null);
            }
            return;
        }
        sheet.newNodes.forEach(made -> patch.set(
                made.node(), graph.attributes(made.node()).with(Vocabulary.IDENTITY, ValueSet.of(made.identity()))));
        describeProtoform();
        describeWildTypes();
        if (sheet.needsContainment()) {
            describeParts(accession);
            connect();
        }
        patch.apply();
        if (sheet.needsContainment()) {
            sheet.parts.current().forEach(this::tag);
        }
    }

    private void describeProtoform() {
        Attributes before = patch.attributes(sheet.protoform);
        Attributes after = before.difference(sheet.forgotten).union(sheet.learned);
        patch.set(sheet.protoform, after);
        boolean activeAsAWhole = writer.find(Identities.state(sheet.protoform.name(), StateWords.ACTIVITY)) != null;
        sheet.mayNeedReview |= (!after.equals(before) && ProteinFlags.mayConcern(after))
                || sheet.tested.stream()
                        .anyMatch(node -> ProteinFlags.mayConcern(actionGraph, after, node, activeAsAWhole));
        sheet.mayNeedReview |= !sheet.wildTypes.isEmpty();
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

    private void describeParts(String accession) {
        sheet.parts.stored().keySet().stream()
                .filter(node -> !sheet.parts.current().containsKey(node))
                .forEach(patch::remove);
        sheet.parts.current().forEach((node, part) -> {
            if (!part.equals(sheet.parts.stored().get(node))) {
                patch.set(
                        node,
                        part.kind(),
                        attributesOf(part)
                                .with(
                                        Vocabulary.LANDMARK_OF,
                                        part.isLandmark() ? ValueSet.of(accession) : ValueSet.empty())
                                .with(
                                        Vocabulary.NUMBERED_IN,
                                        part.isNumberedSite() ? ValueSet.of(accession) : ValueSet.empty()));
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
        Set<NodeId> components = new LinkedHashSet<>(componentsInSight());
        components.addAll(sheet.newComponents);
        components.removeIf(node -> actionGraph.kindOf(node) == Kind.STATE
                || (sheet.parts.stored().containsKey(node)
                        && !sheet.parts.current().containsKey(node)));
        components.addAll(sheet.parts.current().keySet());
        PartPlacement containment = new PartPlacement(sheet.parts);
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

    /** The residues and inferred sites at the positions whose sites have been read, and perhaps others. */
    private Collection<NodeId> componentsInSight() {
        Set<Integer> positions = sheet.parts.positions();
        if (positions == null) {
            return graph.predecessors(sheet.protoform);
        }
        return positions.stream()
                .flatMap(position -> Stream.of(
                        Identities.residue(sheet.protoform, position, ""), Identities.motif(sheet.protoform, position)))
                .map(writer::find)
                .filter(Objects::nonNull)
                .toList();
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
