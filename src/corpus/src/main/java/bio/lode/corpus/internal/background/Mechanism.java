package bio.lode.corpus.internal.background;

import static java.util.Objects.requireNonNull;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A semantic nugget, taken apart: what a conserved domain does, and what that needs.
 *
 * @param family the domain's node in the semantic action graph; the other ids are nodes of the semantic nugget
 * @param domainStates what the domain itself must be, such as active
 * @param motifName for a binding, the name of the site that the domain binds; null for a modification
 * @param aminoAcids those that it modifies, or that the motif holds
 * @param state the one that it sets, with the value before; or the one that the motif's residue must have
 */
public record Mechanism(
        GraphId nugget,
        NodeId family,
        String familyLabel,
        NodeId domain,
        List<StateNeed> domainStates,
        NodeId action,
        @Nullable NodeId site,
        @Nullable String motifName,
        NodeId residue,
        String aminoAcids,
        StateNeed state) {

    public record StateNeed(NodeId node, String name, boolean on) {}

    static Mechanism read(HierarchyView hierarchy, GraphId id) {
        Graph graph = hierarchy.graph(id);
        NodeId site = Role.RIGHT_PARTNER_SITE.playerIn(hierarchy, id);
        boolean binds = site != null;
        NodeId domain = requireNonNull((binds ? Role.LEFT_PARTNER_REGION : Role.ENZYME_REGION).playerIn(hierarchy, id));
        NodeId residue = site != null
                ? graph.predecessors(site).iterator().next()
                : requireNonNull(Role.SUBSTRATE_RESIDUE.playerIn(hierarchy, id));
        NodeId family = hierarchy.typeOf(id, domain, Vocabulary.SEMANTIC_ACTION_GRAPH);
        Attributes ofFamily = hierarchy.graph(Vocabulary.SEMANTIC_ACTION_GRAPH).attributes(family);
        return new Mechanism(
                id,
                family,
                requireNonNull(Vocabulary.text(ofFamily, Vocabulary.LABEL)),
                domain,
                statesOn(graph, domain),
                requireNonNull((binds ? Role.BND : Role.MOD).playerIn(hierarchy, id)),
                site,
                site == null ? null : Vocabulary.text(graph.attributes(site), Vocabulary.NAME),
                residue,
                Vocabulary.letters(graph.attributes(residue), Vocabulary.AMINO_ACID),
                statesOn(graph, residue).get(0));
    }

    private static List<StateNeed> statesOn(Graph graph, NodeId carrier) {
        return graph.predecessors(carrier).stream()
                .sorted()
                .map(state -> new StateNeed(
                        state,
                        requireNonNull(Vocabulary.text(graph.attributes(state), Vocabulary.NAME)),
                        Vocabulary.holds(graph.attributes(state), Vocabulary.TEST, true)))
                .toList();
    }

    public boolean binds() {
        return site != null;
    }

    /** Whether all of the letters are amino acids of this mechanism. */
    public boolean accepts(String letters) {
        return !letters.isEmpty() && letters.chars().allMatch(letter -> aminoAcids.indexOf(letter) >= 0);
    }
}
