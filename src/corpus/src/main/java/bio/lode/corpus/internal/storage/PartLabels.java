package bio.lode.corpus.internal.storage;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Entity.PartNode;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads one protein's regions and sites, and labels them so that a reader can tell them apart. */
final class PartLabels {
    private final ActionGraph actionGraph;
    private final Graph graph;
    private final ProtoformNode protoform;
    private final Map<NodeId, Part> stated;
    private final Map<String, Long> uses;
    private final Map<String, Integer> given = new HashMap<>();

    PartLabels(ActionGraph actionGraph, ProtoformNode protoform) {
        this.actionGraph = actionGraph;
        this.graph = actionGraph.graph();
        this.protoform = protoform;
        this.stated = actionGraph.partsOf(protoform.id());
        this.uses =
                stated.values().stream().collect(Collectors.groupingBy(PartLabels::plainLabel, Collectors.counting()));
    }

    List<PartNode> parts() {
        return graph.predecessors(protoform.id()).stream()
                .filter(node -> actionGraph.kindOf(node).isPart())
                .map(node -> stated.containsKey(node) ? stated(node, stated.get(node)) : inferred(node))
                .sorted(comparing(PartNode::sortKey))
                .map(this::toldApart)
                .toList();
    }

    /** Parts that nothing else tells apart are numbered. */
    private PartNode toldApart(PartNode part) {
        int number = given.merge(part.kind() + " " + part.label(), 1, Integer::sum);
        return number == 1
                ? part
                : new PartNode(
                        part.id(),
                        protoform,
                        part.kind(),
                        part.label() + " #" + number,
                        part.span(),
                        part.holdsOnePartner(),
                        part.within(),
                        part.sortKey());
    }

    private PartNode stated(NodeId node, Part part) {
        boolean onePartner = part.kind() == Kind.SITE || actionGraph.semantics().bindingOf(part.families()) != null;
        int start = part.span() != null
                ? part.span().start()
                : part.holds().isEmpty() ? 0 : part.holds().firstKey();
        String sortKey =
                "part " + (1_000_000 + start) + " " + part.mentions().get(0).spelledOut();
        return new PartNode(
                node, protoform, part.kind(), label(part), part.span(), onePartner, regionsAround(node), sortKey);
    }

    /** The motif that a domain binds, where no source names a site: "pY1092", or "pY" if its residue is unlocated. */
    private PartNode inferred(NodeId node) {
        Attributes attributes = graph.attributes(node);
        Integer position = Vocabulary.number(attributes, Vocabulary.POSITION);
        Set<NodeId> regions = regionsAround(node);
        String label = Vocabulary.text(attributes, Vocabulary.NAME) + (position == null ? "" : position.toString());
        String sortKey = "part " + (1_000_000 + (position == null ? 0 : position)) + " inferred " + label;
        if (position == null && !regions.isEmpty()) {
            Part region = requireNonNull(stated.get(regions.iterator().next()));
            label += " in " + label(region);
            sortKey += " " + region.mentions().get(0).spelledOut();
        }
        return new PartNode(node, protoform, Kind.SITE, label, null, true, regions, sortKey);
    }

    private Set<NodeId> regionsAround(NodeId node) {
        return actionGraph.kindOf(node) == Kind.REGION
                ? Set.of()
                : graph.successors(node).stream()
                        .filter(other -> actionGraph.kindOf(other) == Kind.REGION)
                        .collect(Collectors.toUnmodifiableSet());
    }

    private String label(Part part) {
        String plain = plainLabel(part);
        if (uses.getOrDefault(plain, 1L) == 1) {
            return plain;
        }
        if (part.span() != null) {
            return plain + " " + part.span();
        }
        return part.orders().isEmpty() ? plain : plain + " " + part.orders().first();
    }

    /** A site is known by its residue, so one named "pY" around Y1092 is "pY1092". */
    private static String plainLabel(Part part) {
        String name = part.name();
        if (part.kind() == Kind.SITE && !part.holds().isEmpty() && name.chars().noneMatch(Character::isDigit)) {
            String residues = part.holds().entrySet().stream()
                    .map(held -> Residue.name(held.getValue(), held.getKey()))
                    .collect(joining(" "));
            boolean runsOn =
                    !name.isEmpty() && name.length() <= 3 && name.charAt(name.length() - 1) == residues.charAt(0);
            return runsOn ? name + residues.substring(1) : (name.isEmpty() ? "site" : name) + " " + residues;
        }
        if (name.isEmpty()) {
            return part.kind() + (part.span() == null ? "" : " " + part.span());
        }
        return name;
    }
}
