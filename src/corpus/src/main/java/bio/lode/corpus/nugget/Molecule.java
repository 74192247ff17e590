package bio.lode.corpus.nugget;

import bio.lode.corpus.interaction.Residue;
import bio.lode.engine.graph.NodeId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One molecule of a nugget, with all that is asked of it. Each {@code node} is a node of the nugget's own graph.
 *
 * @param variant the only product that it may be
 */
public record Molecule(
        NodeId node,
        Entity.ProtoformNode protoform,
        @Nullable String variant,
        List<PartTest> parts,
        List<ResidueTest> residues,
        List<StateTest> states,
        List<BondTest> bonds) {

    /** The region or site must be there. An inferred test comes from a domain's mechanism, and no source states it. */
    public record PartTest(NodeId node, Entity.PartNode part, boolean inferred) {}

    /** One of the amino acids must be there, or none of them. */
    public record ResidueTest(
            NodeId node, Entity.ResidueNode residue, String aminoAcids, boolean present, boolean inferred) {
        public String label() {
            return Residue.name(aminoAcids, residue.position());
        }
    }

    public record StateTest(NodeId node, Entity.StateNode state, boolean on, boolean inferred) {}

    /** The molecule must hold the partner at that place, or must not; {@code bond} is the action graph's bnd node. */
    public record BondTest(NodeId bond, Entity place, End partner, boolean bound) {}

    /** A molecule with the place by which it binds or acts. A protoform as the place means that none is named. */
    public record End(Molecule molecule, Entity place) {}

    /** This molecule and all that it must be bound to, at any depth. */
    public Stream<Molecule> withBoundPartners() {
        return Stream.concat(
                Stream.of(this),
                bonds.stream()
                        .filter(BondTest::bound)
                        .flatMap(bond -> bond.partner().molecule().withBoundPartners()));
    }
}
