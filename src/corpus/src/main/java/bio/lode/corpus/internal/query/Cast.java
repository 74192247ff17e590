package bio.lode.corpus.internal.query;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.background.TemplateRole;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who does what in a nugget, as nodes of the action graph. Unlike a {@link Nugget}, it is read without the anatomy of
 * its proteins, so it costs the same whoever they are.
 *
 * @param partners the two that bind or part, which may be one protein twice; none in a modification
 * @param means the regions and sites by which the enzyme acts or the partners touch
 */
record Cast(
        String kind,
        NodeId action,
        @Nullable NodeId enzyme,
        @Nullable Target target,
        List<NodeId> partners,
        List<NodeId> means) {
    static final String MOD = "mod";
    static final String BIND = "bind";
    static final String UNBIND = "unbind";

    /** What a modification sets. The amino acids are those that this nugget names. */
    record Target(
            NodeId substrate,
            NodeId state,
            String name,
            boolean value,
            String aminoAcids,
            @Nullable Integer position) {}

    static Cast of(HierarchyView hierarchy, GraphId nugget) {
        Players players = new Players(hierarchy, nugget);
        return players.has(TemplateRole.MOD) ? ofModification(players) : ofBond(players);
    }

    private static Cast ofBond(Players players) {
        return new Cast(
                Vocabulary.holds(players.attributesOf(TemplateRole.BND), Vocabulary.TEST, true) ? BIND : UNBIND,
                players.typeOf(TemplateRole.BND),
                null,
                null,
                players.typesOf(TemplateRole.LEFT_PARTNER, TemplateRole.RIGHT_PARTNER),
                players.typesOf(
                        TemplateRole.LEFT_PARTNER_REGION,
                        TemplateRole.LEFT_PARTNER_SITE,
                        TemplateRole.RIGHT_PARTNER_REGION,
                        TemplateRole.RIGHT_PARTNER_SITE));
    }

    private static Cast ofModification(Players players) {
        Attributes residue = players.has(TemplateRole.SUBSTRATE_RESIDUE)
                ? players.attributesOf(TemplateRole.SUBSTRATE_RESIDUE)
                : Attributes.NONE;
        Target target = new Target(
                players.typeOf(TemplateRole.SUBSTRATE),
                players.typeOf(TemplateRole.MOD_STATE),
                requireNonNull(Vocabulary.text(players.attributesOf(TemplateRole.MOD_STATE), Vocabulary.NAME)),
                Vocabulary.holds(players.attributesOf(TemplateRole.MOD), Vocabulary.VALUE, true),
                Vocabulary.letters(residue, Vocabulary.AMINO_ACID),
                Vocabulary.number(residue, Vocabulary.POSITION));
        return new Cast(
                MOD,
                players.typeOf(TemplateRole.MOD),
                players.has(TemplateRole.ENZYME) ? players.typeOf(TemplateRole.ENZYME) : null,
                target,
                List.of(),
                players.typesOf(TemplateRole.ENZYME_REGION, TemplateRole.ENZYME_SITE));
    }

    /** For each role of its template, the nugget's node that has it. */
    private static final class Players {
        private final HierarchyView hierarchy;
        private final GraphId nugget;
        private final Map<NodeId, NodeId> byRole = new HashMap<>();

        Players(HierarchyView hierarchy, GraphId nugget) {
            this.hierarchy = hierarchy;
            this.nugget = nugget;
            for (NodeId node : hierarchy.graph(nugget).nodes()) {
                for (GraphId template : List.of(Vocabulary.MODIFICATION_TEMPLATE, Vocabulary.BINDING_TEMPLATE)) {
                    hierarchy.related(nugget, node, template).forEach(role -> byRole.put(role, node));
                }
            }
        }

        boolean has(TemplateRole role) {
            return byRole.containsKey(role.node());
        }

        Attributes attributesOf(TemplateRole role) {
            return hierarchy.graph(nugget).attributes(requireNonNull(byRole.get(role.node())));
        }

        NodeId typeOf(TemplateRole role) {
            return hierarchy.typeOf(nugget, requireNonNull(byRole.get(role.node())), ACTION_GRAPH);
        }

        /** Of those that somebody has. */
        List<NodeId> typesOf(TemplateRole... roles) {
            return Stream.of(roles).filter(this::has).map(this::typeOf).toList();
        }
    }

    List<NodeId> enzymes() {
        return enzyme == null ? List.of() : List.of(enzyme);
    }

    List<NodeId> substrates() {
        return target == null ? List.of() : List.of(target.substrate);
    }

    List<NodeId> states() {
        return target == null ? List.of() : List.of(target.state);
    }

    /** The partners, or the enzyme and then the substrate. */
    List<NodeId> participants() {
        return target == null
                ? partners
                : Stream.concat(enzymes().stream(), substrates().stream()).toList();
    }

    boolean sets(String state, boolean value) {
        return target != null && target.name.equals(state) && target.value == value;
    }
}
