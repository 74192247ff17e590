package bio.lode.corpus.internal.editing;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static bio.lode.corpus.internal.editing.RulingDraft.ALL_STATEMENTS;
import static bio.lode.corpus.internal.editing.RulingDraft.accessionOf;
import static bio.lode.corpus.internal.editing.RulingDraft.require;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.draft.Drawing;
import bio.lode.corpus.internal.ruling.Digests;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.ruling.Ruling.Decision;
import bio.lode.corpus.internal.ruling.Ruling.Place;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.PartNode;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Entity.ResidueNode;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns a curator's word on what is one thing and what is two into rulings. A merge rules for all statements, past and
 * future; a split is the same ruling for the statements of some nuggets only.
 */
public final class IdentityEdits {
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private final RulingDraft rulings;

    public IdentityEdits(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
        this.rulings = new RulingDraft(hierarchy, actionGraph);
    }

    public void merge(Entity kept, Entity absorbed) {
        String words = absorbed.fullLabel() + " is " + kept.fullLabel();
        require(!kept.id().equals(absorbed.id()), kept.fullLabel() + " cannot be merged with itself");
        require(
                actionGraph.kindOf(kept.id()) == actionGraph.kindOf(absorbed.id()),
                "a %s cannot be merged with a %s"
                        .formatted(actionGraph.kindOf(absorbed.id()), actionGraph.kindOf(kept.id())));
        String accession = accessionOf(absorbed);
        if (absorbed instanceof ProtoformNode) {
            require(
                    Shelf.DEFINITIONS.about(hierarchy, accession).isEmpty()
                            && Shelf.RULINGS.all(hierarchy).values().stream()
                                    .noneMatch(ruling -> ruling.names(accession)),
                    absorbed.label()
                            + " has definitions or curated parts or actions, which would be lost; undefine or undo them first, or keep it and merge the other into it");
            rulings.rule(accession, ALL_STATEMENTS, new Ruling.SameProtein(accessionOf(kept)), words);
        } else {
            require(
                    accession.equals(accessionOf(kept)),
                    "they belong to different proteins; merge those first if they are one");
            rulings.rule(accession, ALL_STATEMENTS, sameComponent(kept, absorbed), words);
        }
        rulings.apply();
        require(
                !actionGraph.graph().contains(absorbed.id())
                        || !actionGraph.graph().contains(kept.id()),
                absorbed.fullLabel()
                        + " is also inferred from a domain's mechanism; keep it, and merge the other into it");
    }

    private Decision sameComponent(Entity kept, Entity absorbed) {
        if (kept instanceof PartNode part) {
            return new Ruling.SamePart(rulings.pin((PartNode) absorbed), rulings.keep(part));
        }
        if (kept instanceof ResidueNode residue) {
            Integer position = residue.position();
            require(position != null, "the residue that is kept must have a position");
            return new Ruling.SameResidue(nameOf((ResidueNode) absorbed), requireNonNull(position));
        }
        StateNode into = (StateNode) kept;
        StateNode from = (StateNode) absorbed;
        if (into.carrier() instanceof PartNode carrier) {
            rulings.keep(carrier);
        }
        return new Ruling.SameState(placeOf(from), from.name(), placeOf(into), into.name());
    }

    /** In these nuggets the thing is another: a protein's accession, a residue's position, or a state's name. */
    public void split(Entity thing, List<GraphId> nuggets, String other) {
        Decision decision = splitting(thing, other);
        nuggets.forEach(nugget -> require(
                !hierarchy.instances(nugget, ACTION_GRAPH, thing.id()).isEmpty(),
                "the interaction " + nugget + " does not use " + thing.fullLabel()));
        rulings.rule(
                accessionOf(thing),
                rulings.statementsOf(nuggets),
                decision,
                "in some interactions, " + thing.fullLabel() + " is " + other);
        rulings.apply();
        for (GraphId nugget : nuggets) {
            require(
                    !actionGraph.isNugget(nugget)
                            || hierarchy
                                    .instances(nugget, ACTION_GRAPH, thing.id())
                                    .isEmpty(),
                    "the interaction " + nugget + " would still use " + thing.fullLabel()
                            + ", which is inferred or is the same as " + other);
        }
    }

    private Decision splitting(Entity thing, String other) {
        Decision decision;
        if (thing instanceof ProtoformNode) {
            NodeId known = actionGraph.named(other);
            String accession =
                    known == null ? Accessions.base(Protoform.of(other).id()) : actionGraph.accessionOf(known);
            require(
                    known != null || Accessions.isAccession(accession),
                    "the corpus has no protein " + other + "; name it by its UniProt accession");
            decision = new Ruling.SameProtein(accession);
        } else if (thing instanceof ResidueNode residue) {
            require(other.matches("[0-9]{1,6}"), "a residue is split off to a position, and '" + other + "' is none");
            decision = new Ruling.SameResidue(
                    nameOf(residue),
                    requireNonNull(Residue.at('A', Integer.parseInt(other)).position()));
        } else {
            StateNode state = (StateNode) thing;
            decision = new Ruling.SameState(
                    placeOf(state),
                    state.name(),
                    placeOf(state),
                    State.on(other).name());
        }
        return decision;
    }

    public void split(PartNode part, List<GraphId> nuggets, Descriptor other) {
        String accession = accessionOf(part);
        String pin = Digests.of(rulings.pin(part) + other + new TreeSet<>(rulings.statementsOf(nuggets)));
        Reviser reviser = new Reviser(actionGraph);
        for (GraphId nugget : nuggets) {
            boolean mentioned = false;
            for (Claim claim : Claim.allOf(hierarchy.attributes(nugget))) {
                for (Drawing.Mentioned one : reviser.draw(claim).mentions()) {
                    if (one.part().equals(part.id())) {
                        mentioned = true;
                        requireAround(other.span(), one.mention().positions());
                        rulings.rule(
                                accession,
                                List.of(Digests.of(claim.interaction())),
                                new Ruling.Pin(one.mention().gist(), pin, true),
                                null);
                    }
                }
            }
            require(mentioned, "no statement of the interaction " + nugget + " mentions " + part.fullLabel());
        }
        rulings.rule(
                accession,
                ALL_STATEMENTS,
                new Ruling.Description(pin, part.kind(), other),
                "the %s %s is split off from %s".formatted(part.kind(), other, part.label()));
        rulings.apply();
    }

    public void locate(PartNode part, Span span) {
        requireAround(span, rulings.stated(part).holds().keySet());
        Descriptor descriptor = rulings.descriptorOf(part).at(span.start(), span.end());
        describe(
                part,
                descriptor,
                "the " + part.kind() + " " + rulings.stated(part).name() + " lies at " + span);
        rulings.apply();
    }

    public void rename(PartNode part, String name) {
        Descriptor descriptor = new Descriptor(List.of(name), List.of(), List.of(), part.span(), null);
        require(!descriptor.names().isEmpty(), "the new name is empty");
        describe(part, descriptor, "the " + part.kind() + " " + part.label() + " is called " + descriptor);
        rulings.apply();
    }

    private static void requireAround(@Nullable Span span, Set<Integer> positions) {
        positions.forEach(position -> require(
                span == null || span.contains(position),
                "it is said to hold the residue at " + position + ", which lies outside " + span));
    }

    private void describe(PartNode part, Descriptor descriptor, String words) {
        rulings.rule(
                accessionOf(part),
                ALL_STATEMENTS,
                new Ruling.Description(rulings.pin(part), part.kind(), descriptor),
                words);
    }

    private Place placeOf(StateNode state) {
        if (state.carrier() instanceof ResidueNode residue) {
            String letters = residue.position() == null || state.aminoAcids().isEmpty()
                    ? residue.aminoAcids()
                    : state.aminoAcids();
            return new Place(null, new Residue(letters, residue.position(), true, null, null));
        }
        return state.carrier() instanceof PartNode part ? new Place(rulings.pin(part), null) : Place.WHOLE;
    }

    private static String nameOf(ResidueNode residue) {
        return Objects.toString(residue.position(), residue.aminoAcids());
    }
}
