package bio.lode.corpus.internal.storage;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.internal.background.TemplateRole;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Molecule.BondTest;
import bio.lode.corpus.nugget.Molecule.End;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads one nugget's graph into values, by its typing in the action graph and its roles in a template. */
public final class NuggetReader {
    private static final Comparator<End> ENDS_BY_CONTENT =
            comparing(End::place, Entity.BY_CONTENT).thenComparing(end -> Sentences.exactly(end));

    private final HierarchyView hierarchy;
    private final ActionGraph actionGraph;
    private final Entities entities;
    private final GraphId id;
    private final Graph graph;
    private final ValueSet inferred;

    /** The bonds that have been followed, or that join the molecules from which the reading starts. */
    private final Set<NodeId> crossed = new HashSet<>();

    public NuggetReader(ActionGraph actionGraph, Entities entities, GraphId id) {
        this.hierarchy = actionGraph.hierarchy();
        this.actionGraph = actionGraph;
        this.entities = entities;
        this.id = id;
        this.graph = hierarchy.graph(id);
        this.inferred = hierarchy.attributes(id).get(Vocabulary.INFERRED);
    }

    public Nugget nugget() {
        Attributes attributes = hierarchy.attributes(id);
        List<Claim> claims = Claim.allOf(attributes);
        NodeId mod = TemplateRole.MOD.playerIn(hierarchy, id);
        Reaction reaction = mod == null ? bond(player(TemplateRole.BND)) : modification(mod);
        boolean bimolecular = reaction instanceof Reaction.OfState change
                ? change.hasTwoMolecules() && change.holding() == null
                : ((Reaction.OfBond) reaction).forms();
        Rate rate = Claim.rateOf(claims);
        return new Nugget(
                id,
                reaction,
                Sentences.of(reaction),
                rate,
                Claim.descriptionsOf(claims),
                claims.stream().map(Claim::evidence).toList(),
                NuggetFlags.all(attributes, claims, bimolecular),
                !attributes.get(Vocabulary.CONTRADICTION).isEmpty());
    }

    private Reaction bond(NodeId bnd) {
        crossed.add(bnd);
        List<End> ends = graph.predecessors(bnd).stream()
                .map(this::end)
                .sorted(ENDS_BY_CONTENT)
                .toList();
        return new Reaction.OfBond(test(bnd), typeOf(bnd), ends.get(0), ends.get(1));
    }

    private Reaction modification(NodeId mod) {
        NodeId substrateNode = player(TemplateRole.SUBSTRATE);
        Reaction.Holding holding = null;
        NodeId bnd = TemplateRole.BND.playerIn(hierarchy, id);
        if (bnd != null) {
            crossed.add(bnd);
            List<Entity> places = graph.predecessors(bnd).stream()
                    .sorted(comparing(place -> protoformOf(place).equals(substrateNode)))
                    .map(this::entity)
                    .toList();
            holding = new Reaction.Holding(typeOf(bnd), places.get(0), places.get(1));
        }
        Molecule substrate = molecule(substrateNode);
        End enzyme = null;
        for (NodeId actor : graph.predecessors(mod)) {
            enzyme = protoformOf(actor).equals(substrateNode) ? new End(substrate, entity(actor)) : end(actor);
        }
        boolean value = Vocabulary.holds(graph.attributes(mod), Vocabulary.VALUE, true);
        return new Reaction.OfState(
                enzyme, substrate, (Entity.StateNode) entity(player(TemplateRole.MOD_STATE)), value, holding);
    }

    private End end(NodeId place) {
        return new End(molecule(protoformOf(place)), entity(place));
    }

    /** The molecule of a protoform node, with the partners that hang on it. */
    public Molecule molecule(NodeId protoform) {
        Set<NodeId> found = new HashSet<>();
        gather(protoform, found);
        List<Molecule.PartTest> parts = new ArrayList<>();
        List<Molecule.ResidueTest> residues = new ArrayList<>();
        List<Molecule.StateTest> states = new ArrayList<>();
        List<BondTest> bonds = new ArrayList<>();
        for (NodeId node : found.stream()
                .sorted(comparing((NodeId one) -> entity(one).sortKey()).thenComparing(one -> !test(one)))
                .toList()) {
            Entity entity = entity(node);
            boolean isInferred = inferred.contains(Value.of(node.name()));
            if (entity instanceof Entity.PartNode part) {
                parts.add(new Molecule.PartTest(node, part, isInferred));
            } else if (entity instanceof Entity.ResidueNode residue) {
                String letters = Vocabulary.letters(graph.attributes(node), Vocabulary.AMINO_ACID);
                residues.add(new Molecule.ResidueTest(node, residue, letters, test(node), isInferred));
            } else if (entity instanceof Entity.StateNode state) {
                states.add(new Molecule.StateTest(node, state, test(node), isInferred));
            }
            bonds.addAll(bondsAt(node));
        }
        return new Molecule(
                protoform,
                (Entity.ProtoformNode) entity(protoform),
                Vocabulary.text(graph.attributes(protoform), Vocabulary.VARIANT),
                List.copyOf(parts),
                List.copyOf(residues),
                List.copyOf(states),
                List.copyOf(bonds));
    }

    private List<BondTest> bondsAt(NodeId place) {
        List<BondTest> bonds = new ArrayList<>();
        for (NodeId bnd : graph.successors(place)) {
            if (kindOf(bnd) == Kind.BND && crossed.add(bnd)) {
                NodeId partner = graph.predecessors(bnd).stream()
                        .filter(end -> !end.equals(place))
                        .findFirst()
                        .orElseThrow();
                bonds.add(new BondTest(typeOf(bnd), entity(place), end(partner), test(bnd)));
            }
        }
        bonds.sort(comparing((BondTest bond) -> !bond.bound()).thenComparing(BondTest::partner, ENDS_BY_CONTENT));
        return bonds;
    }

    private void gather(NodeId carrier, Set<NodeId> components) {
        if (!kindOf(carrier).isAction() && components.add(carrier)) {
            graph.predecessors(carrier).forEach(component -> gather(component, components));
        }
    }

    private NodeId protoformOf(NodeId node) {
        for (NodeId carrier : graph.successors(node)) {
            if (!kindOf(carrier).isAction()) {
                return protoformOf(carrier);
            }
        }
        return node;
    }

    private NodeId player(TemplateRole role) {
        return requireNonNull(role.playerIn(hierarchy, id), () -> "no node plays the role " + role.node());
    }

    private boolean test(NodeId node) {
        return Vocabulary.holds(graph.attributes(node), Vocabulary.TEST, true);
    }

    private NodeId typeOf(NodeId node) {
        return hierarchy.typeOf(id, node, Vocabulary.ACTION_GRAPH);
    }

    private Kind kindOf(NodeId node) {
        return actionGraph.kindOf(typeOf(node));
    }

    private Entity entity(NodeId node) {
        return entities.of(typeOf(node));
    }
}
