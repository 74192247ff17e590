package bio.lode.corpus.condition;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;

/** One thing that is asked of a molecule. */
public sealed interface Condition {
    /** As the brackets of a nugget's sentence have it. */
    String words();

    /** "with S90", "without D90", "Y1092 phosphorylated". */
    record OfResidue(Residue residue) implements Condition {
        public OfResidue {
            if (residue.position() == null || residue.wildType() != null) {
                throw new KnowledgeException("name the residue by its amino acid and position, as in S90");
            }
            if (!residue.present() && residue.state() != null) {
                throw new KnowledgeException("a residue that must be absent can have no state");
            }
        }

        @Override
        public String words() {
            String name = Residue.name(residue.aminoAcids(), residue.position());
            State state = residue.state();
            return state != null ? name + " " + adjective(state) : (residue.present() ? "with " : "without ") + name;
        }
    }

    /** "RAF1 active", "kinase inactive". The carrier is the protein, or one of its regions or sites. */
    record OfState(Entity carrier, State state) implements Condition {
        public OfState {
            requirePlace(carrier);
        }

        @Override
        public String words() {
            return carrier.label() + " " + adjective(state);
        }
    }

    /** "bound to SOS1", "SH2 not bound to pY1092 of EGFR". A protein at either end stands for any place on it. */
    record OfPartner(Entity place, Entity partner, boolean bound) implements Condition {
        public OfPartner {
            requirePlace(place);
            requirePlace(partner);
        }

        @Override
        public String words() {
            return prefix(place) + (bound ? "bound to " : "not bound to ") + partner.fullLabel();
        }
    }

    private static String adjective(State state) {
        return StateWords.of(state.name()).adjective(state.on());
    }

    private static String prefix(Entity place) {
        return place instanceof Entity.ProtoformNode ? "" : place.label() + " ";
    }

    private static void requirePlace(Entity entity) {
        if (!(entity instanceof Entity.ProtoformNode || entity instanceof Entity.PartNode)) {
            throw new KnowledgeException(entity.fullLabel() + " is no protein, region or site");
        }
    }
}
