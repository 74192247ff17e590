package bio.lode.corpus.internal.index;

import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.graph.NodeId;
import org.jspecify.annotations.Nullable;

/**
 * The two places between which a nugget's action lies, as nodes of the action graph. Each is a protein, or a region,
 * site or residue of one.
 *
 * @param kind {@code BND}, whose ends are in no order, or {@code MOD}, which goes from the enzyme to what it modifies
 */
public record ActionEnds(Kind kind, NodeId from, NodeId fromProtein, NodeId to, NodeId toProtein) {
    /** Null if the enzyme is unknown, or all evidence is against the nugget. */
    public static @Nullable ActionEnds of(Nugget nugget) {
        if (nugget.isRefuted()) {
            return null;
        }
        if (nugget.reaction() instanceof Reaction.OfState change) {
            return change.enzyme() == null
                    ? null
                    : between(Kind.MOD, change.enzyme().place(), change.target().carrier());
        }
        Reaction.OfBond bond = (Reaction.OfBond) nugget.reaction();
        return between(Kind.BND, bond.left().place(), bond.right().place());
    }

    private static ActionEnds between(Kind kind, Entity from, Entity to) {
        return new ActionEnds(
                kind, from.id(), from.protoform().id(), to.id(), to.protoform().id());
    }
}
