package bio.lode.corpus.nugget;

import static java.util.Comparator.comparing;

import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.engine.graph.NodeId;
import java.util.Comparator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node of the action graph that is a protoform or belongs to one. */
public sealed interface Entity {
    /** An order by content, in which two entities of one corpus are never level. */
    Comparator<Entity> BY_CONTENT = comparing(
                    (Entity entity) -> entity.protoform().label())
            .thenComparing(entity -> entity.protoform().accession())
            .thenComparing(Entity::sortKey);

    NodeId id();

    ProtoformNode protoform();

    /** What a biologist calls it, given its protein. */
    String label();

    /** Tells it from the other entities of its protein, by content. */
    String sortKey();

    /** Its label with that of its protein: "SH2 of GRB2". */
    default String fullLabel() {
        return this instanceof ProtoformNode
                ? label()
                : label() + " of " + protoform().label();
    }

    /** A gene with all its products. Its accession is whatever id it was given, if it is not grounded. */
    record ProtoformNode(
            NodeId id, String accession, @Nullable String symbol) implements Entity {
        @Override
        public ProtoformNode protoform() {
            return this;
        }

        @Override
        public String label() {
            return symbol == null ? accession : symbol;
        }

        @Override
        public String sortKey() {
            return "";
        }
    }

    /**
     * A region or a site.
     *
     * @param holdsOnePartner true of every site, and of a domain with a single binding mechanism, such as SH2
     * @param within the regions that a site lies in
     */
    record PartNode(
            NodeId id,
            ProtoformNode protoform,
            Kind kind,
            String label,
            @Nullable Span span,
            boolean holdsOnePartner,
            Set<NodeId> within,
            String sortKey)
            implements Entity {}

    /** A position, or an amino acid whose position is unknown, with every amino acid that a nugget tests there. */
    record ResidueNode(
            NodeId id,
            ProtoformNode protoform,
            String aminoAcids,
            @Nullable Integer position) implements Entity {
        @Override
        public String label() {
            return Residue.name(aminoAcids, position);
        }

        @Override
        public String sortKey() {
            return "residue " + (position == null ? aminoAcids : Integer.toString(1_000_000 + position));
        }
    }

    /** A state. On a residue, the amino acids are those that are said to carry it. */
    record StateNode(NodeId id, Entity carrier, String name, String aminoAcids) implements Entity {
        @Override
        public ProtoformNode protoform() {
            return carrier.protoform();
        }

        /** Where on the protein it is: "Y1092", "SH2", or nothing for a state of the whole. */
        public String place() {
            if (carrier instanceof ResidueNode residue && !aminoAcids.isEmpty()) {
                return Residue.name(aminoAcids, residue.position());
            }
            return carrier instanceof ProtoformNode ? "" : carrier.label();
        }

        @Override
        public String label() {
            return (place() + " " + name).strip();
        }

        @Override
        public String sortKey() {
            return carrier.sortKey() + " state " + name;
        }
    }
}
