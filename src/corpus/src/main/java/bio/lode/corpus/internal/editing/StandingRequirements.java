package bio.lode.corpus.internal.editing;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Identities;
import bio.lode.corpus.internal.ruling.Need;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.statement.Participant;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps other changes from quietly working against the conditions that curators require of whole mechanisms. */
public final class StandingRequirements {
    private final ActionGraph actionGraph;
    private final Reading reading;

    private StandingRequirements(ActionGraph actionGraph) {
        this.actionGraph = actionGraph;
        this.reading = new Reviser(actionGraph).reading();
    }

    /** Refuses if the protein would take nuggets along that have it only from a ruling, and from no source. */
    static void allowRemoval(ActionGraph actionGraph, Entity.ProtoformNode protein) {
        StandingRequirements standing = new StandingRequirements(actionGraph);
        standing.all()
                .filter(ruling -> standing.alonePutsIn(ruling, protein))
                .findFirst()
                .ifPresent(ruling -> {
                    throw new KnowledgeException(
                            "interactions whose sources do not name %s would go with it, since %s; drop that condition first"
                                    .formatted(protein.label(), ruling.words()));
                });
    }

    /**
     * Runs a change that may renumber statements. A requirement keeps the position that the curator gave, so this warns
     * of each whose residue was modified before and no longer is.
     */
    public static List<String> strandedBy(ActionGraph actionGraph, Runnable change) {
        StandingRequirements before = new StandingRequirements(actionGraph);
        List<Ruling> met = before.all().filter(before::isBroughtAbout).toList();
        change.run();
        StandingRequirements after = new StandingRequirements(actionGraph);
        return met.stream()
                .filter(ruling -> !after.isBroughtAbout(ruling))
                .map(ruling -> ruling.words() + ", but what modified that residue now has another numbering; drop the"
                        + " condition, and require it at the canonical position")
                .toList();
    }

    private Stream<Ruling> all() {
        return Shelf.RULINGS.all(actionGraph.hierarchy()).values().stream().filter(ruling -> needOf(ruling) != null);
    }

    private static @Nullable Need needOf(Ruling ruling) {
        return ruling.decision() instanceof Ruling.Requirement requirement ? requirement.need() : null;
    }

    private boolean alonePutsIn(Ruling ruling, Entity.ProtoformNode partner) {
        NodeId owner = actionGraph.protoform(ruling.accession());
        return owner != null
                && needOf(ruling) instanceof Need.OfPartner need
                && reading.accession(need.partner()).equals(partner.accession())
                && actionGraph
                        .hierarchy()
                        .users(ACTION_GRAPH, partner.id())
                        .filter(nugget -> !actionGraph
                                .hierarchy()
                                .instances(nugget, ACTION_GRAPH, owner)
                                .isEmpty())
                        .anyMatch(nugget -> !isStatedIn(nugget, partner));
    }

    private boolean isStatedIn(GraphId nugget, Entity.ProtoformNode protein) {
        return Claim.allOf(actionGraph.hierarchy().attributes(nugget)).stream()
                .flatMap(claim -> Participant.allIn(claim.readInteraction()).stream())
                .anyMatch(one -> reading.accession(one.accession()).equals(protein.accession()));
    }

    /** Whether it asks for the state of a residue that some action modifies. */
    private boolean isBroughtAbout(Ruling ruling) {
        NodeId protein = actionGraph.protoform(reading.accession(ruling.accession()));
        if (protein == null || !(needOf(ruling) instanceof Need.OfResidue need)) {
            return false;
        }
        Residue residue = reading.residue(ruling.accession(), need.residue());
        State asked = residue.state();
        NodeId node = actionGraph.withIdentity(Identities.residue(protein, residue.position(), residue.aminoAcids()));
        return asked != null
                && node != null
                && actionGraph.on(node, Kind.STATE).stream()
                        .filter(state -> asked.name()
                                .equals(Vocabulary.text(actionGraph.graph().attributes(state), Vocabulary.NAME)))
                        .flatMap(state -> actionGraph.graph().predecessors(state).stream())
                        .anyMatch(actor -> actionGraph.kindOf(actor) == Kind.MOD);
    }
}
