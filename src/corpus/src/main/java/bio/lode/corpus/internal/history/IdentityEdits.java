package bio.lode.corpus.internal.history;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.Accessions;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Span;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.internal.aggregation.Reviser;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.anatomy.Part;
import bio.lode.corpus.internal.background.Role;
import bio.lode.corpus.internal.draft.DraftNode;
import bio.lode.corpus.internal.draft.Drawing;
import bio.lode.corpus.internal.ruling.Digests;
import bio.lode.corpus.internal.ruling.Ruling;
import bio.lode.corpus.internal.ruling.Ruling.Decision;
import bio.lode.corpus.internal.ruling.Ruling.Place;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.PartNode;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Entity.ResidueNode;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Sentences;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a curator's word on what is one thing and what is two into rulings. A merge rules for all statements, past and
 * future; a split is the same ruling for the statements of some nuggets only.
 */
public final class IdentityEdits {
    private static final List<@Nullable String> ALL_STATEMENTS = Collections.singletonList(null);

    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;
    private Revision revision = new Revision();

    public IdentityEdits(Hierarchy hierarchy, ActionGraph actionGraph) {
        this.hierarchy = hierarchy;
        this.actionGraph = actionGraph;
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
                            && Shelf.RULINGS.about(hierarchy, accession).isEmpty(),
                    absorbed.label()
                            + " has definitions or curated parts, which would be lost; remove them first, or keep it and merge the other into it");
            rule(accession, ALL_STATEMENTS, new Ruling.SameProtein(accessionOf(kept)), words);
        } else {
            require(
                    accession.equals(accessionOf(kept)),
                    "they belong to different proteins; merge those first if they are one");
            rule(accession, ALL_STATEMENTS, sameComponent(kept, absorbed), words);
        }
        apply();
        require(
                !actionGraph.graph().contains(absorbed.id())
                        || !actionGraph.graph().contains(kept.id()),
                absorbed.fullLabel()
                        + " is also inferred from a domain's mechanism; keep it, and merge the other into it");
    }

    private Decision sameComponent(Entity kept, Entity absorbed) {
        if (kept instanceof PartNode part) {
            return new Ruling.SamePart(pin((PartNode) absorbed), describe(part, descriptorOf(part), null));
        }
        if (kept instanceof ResidueNode residue) {
            Integer position = residue.position();
            require(position != null, "the residue that is kept must have a position");
            return new Ruling.SameResidue(nameOf((ResidueNode) absorbed), requireNonNull(position));
        }
        StateNode into = (StateNode) kept;
        StateNode from = (StateNode) absorbed;
        if (into.carrier() instanceof PartNode carrier) {
            describe(carrier, descriptorOf(carrier), null);
        }
        return new Ruling.SameState(placeOf(from), from.name(), placeOf(into), into.name());
    }

    /** In these nuggets the thing is another: a protein's accession, a residue's position, or a state's name. */
    public void split(Entity thing, List<GraphId> nuggets, String other) {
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
        nuggets.forEach(nugget -> require(
                !hierarchy.instances(nugget, ACTION_GRAPH, thing.id()).isEmpty(),
                "the nugget " + nugget + " does not use " + thing.fullLabel()));
        rule(
                accessionOf(thing),
                statementsOf(nuggets),
                decision,
                "in some nuggets, " + thing.fullLabel() + " is " + other);
        apply();
        for (GraphId nugget : nuggets) {
            require(
                    !actionGraph.isNugget(nugget)
                            || hierarchy
                                    .instances(nugget, ACTION_GRAPH, thing.id())
                                    .isEmpty(),
                    "the nugget " + nugget + " would still use " + thing.fullLabel()
                            + ", which is inferred or is the same as " + other);
        }
    }

    public void split(PartNode part, List<GraphId> nuggets, Descriptor other) {
        String accession = accessionOf(part);
        String pin = Digests.of(pin(part) + other + new TreeSet<>(statementsOf(nuggets)));
        Reviser reviser = new Reviser(actionGraph);
        for (GraphId nugget : nuggets) {
            boolean mentioned = false;
            for (Claim claim : Claim.allOf(hierarchy.attributes(nugget))) {
                for (Drawing.Mentioned one : reviser.draw(claim).mentions()) {
                    if (one.part().equals(part.id())) {
                        mentioned = true;
                        requireAround(other.span(), one.mention().positions());
                        rule(
                                accession,
                                List.of(Digests.of(claim.interaction())),
                                new Ruling.Pin(one.mention().gist(), pin, true),
                                null);
                    }
                }
            }
            require(mentioned, "no statement of the nugget " + nugget + " mentions " + part.fullLabel());
        }
        rule(
                accession,
                ALL_STATEMENTS,
                new Ruling.Description(pin, part.kind(), other),
                "the %s %s is split off from %s".formatted(part.kind(), other, part.label()));
        apply();
    }

    public void locate(PartNode part, Span span) {
        requireAround(span, stated(part).holds().keySet());
        Descriptor descriptor = descriptorOf(part).at(span.start(), span.end());
        describe(part, descriptor, "the " + part.kind() + " " + stated(part).name() + " lies at " + span);
        apply();
    }

    public void rename(PartNode part, String name) {
        Descriptor descriptor = new Descriptor(List.of(name), List.of(), List.of(), part.span(), null);
        require(!descriptor.names().isEmpty(), "the new name is empty");
        describe(part, descriptor, "the " + part.kind() + " " + part.label() + " is called " + descriptor);
        apply();
    }

    private static void requireAround(@Nullable Span span, Set<Integer> positions) {
        positions.forEach(position -> require(
                span == null || span.contains(position),
                "it is said to hold the residue at " + position + ", which lies outside " + span));
    }

    /** Gives the actions of the nuggets a common label: in all statements if they merge, else in these nuggets only. */
    public void joinActions(List<Nugget> nuggets, boolean merge) {
        List<NodeId> actions =
                nuggets.stream().map(nugget -> actionOf(nugget.id())).distinct().toList();
        require(
                actions.stream().map(actionGraph::kindOf).distinct().count() == 1,
                "a bond and a modification cannot be one action");
        require(
                actions.size() == (merge ? 2 : 1),
                merge ? "the two nuggets share their action already" : "the nuggets do not share one action");
        List<GraphId> affected = merge
                ? actions.stream()
                        .flatMap(action -> hierarchy.users(ACTION_GRAPH, action))
                        .distinct()
                        .toList()
                : nuggets.stream().map(Nugget::id).toList();
        pinPlacesOf(actions);
        String sentences = nuggets.stream()
                .map(nugget -> "'" + Sentences.briefly(nugget.reaction()) + "'")
                .collect(joining(" and "));
        String words = sentences + (merge ? " work by one mechanism" : " is a mechanism of its own");
        String label = Digests.of(merge
                + String.join(
                        "",
                        new TreeSet<>(
                                statementsOf(nuggets.stream().map(Nugget::id).toList()))));
        Reviser reviser = new Reviser(actionGraph);
        for (GraphId nugget : affected) {
            for (DraftNode node : reviser.draw(
                            Claim.allOf(hierarchy.attributes(nugget)).get(0))
                    .nodes()) {
                if (actions.contains(hierarchy.typeOf(nugget, node.id(), ACTION_GRAPH))) {
                    DraftNode.ActionName name = node.ruledAs();
                    require(name != null, "one of its places is only inferred; state it in an interaction first");
                    Decision same = new Ruling.SameAction(requireNonNull(name).name(), label);
                    List<@Nullable String> scopes = new ArrayList<>(statementsOf(List.of(nugget)));
                    if (merge) {
                        // A split that came before outranks a ruling for all, so it is overruled too.
                        scopes.removeIf(scope -> Shelf.RULINGS
                                        .key(new Ruling(name.accession(), scope, same, null).key())
                                        .in(hierarchy)
                                == null);
                        scopes.add(null);
                    }
                    rule(name.accession(), scopes, same, words);
                }
            }
        }
        apply();
    }

    private void pinPlacesOf(List<NodeId> actions) {
        Entities entities = new Entities(actionGraph);
        for (NodeId action : actions) {
            Stream.concat(
                            actionGraph.graph().predecessors(action).stream(),
                            actionGraph.graph().successors(action).stream())
                    .map(entities::of)
                    .map(entity -> entity instanceof StateNode state ? state.carrier() : entity)
                    .filter(entity -> entity instanceof PartNode && actionGraph.part(entity.id()) != null)
                    .forEach(part -> pin((PartNode) part));
        }
        apply();
    }

    private NodeId actionOf(GraphId nugget) {
        NodeId mod = Role.MOD.playerIn(hierarchy, nugget);
        return hierarchy.typeOf(
                nugget, mod != null ? mod : requireNonNull(Role.BND.playerIn(hierarchy, nugget)), ACTION_GRAPH);
    }

    /** Holds a part's mentions together under a name that rulings can use. */
    private String pin(PartNode node) {
        Part part = stated(node);
        String pin = Objects.requireNonNullElse(
                part.pin(), Digests.of(part.mentions().get(0).gist()));
        part.mentions().stream()
                .filter(mention -> mention.pin() == null)
                .forEach(mention ->
                        rule(accessionOf(node), ALL_STATEMENTS, new Ruling.Pin(mention.gist(), pin, false), null));
        return pin;
    }

    /** Without words, it leaves an earlier description as it is. */
    private String describe(PartNode part, Descriptor descriptor, @Nullable String words) {
        String pin = pin(part);
        if (words != null || stated(part).mentions().get(0).authority() != Mention.Authority.CURATOR) {
            rule(accessionOf(part), ALL_STATEMENTS, new Ruling.Description(pin, part.kind(), descriptor), words);
        }
        return pin;
    }

    private Descriptor descriptorOf(PartNode part) {
        return new Descriptor(List.of(stated(part).name()), List.of(), List.of(), part.span(), null);
    }

    private Part stated(PartNode node) {
        Part part = actionGraph.part(node.id());
        require(part != null, node.fullLabel() + " is only inferred; state it in an interaction first");
        return requireNonNull(part);
    }

    private Place placeOf(StateNode state) {
        if (state.carrier() instanceof ResidueNode residue) {
            String letters = residue.position() == null || state.aminoAcids().isEmpty()
                    ? residue.aminoAcids()
                    : state.aminoAcids();
            return new Place(null, new Residue(letters, residue.position(), true, null, null));
        }
        return state.carrier() instanceof PartNode part ? new Place(pin(part), null) : Place.WHOLE;
    }

    private static String nameOf(ResidueNode residue) {
        return Objects.toString(residue.position(), residue.aminoAcids());
    }

    private static String accessionOf(Entity entity) {
        return entity.protoform().accession();
    }

    private List<String> statementsOf(List<GraphId> nuggets) {
        require(!nuggets.isEmpty(), "name the nuggets that are to be split off");
        return nuggets.stream()
                .flatMap(nugget -> Claim.allOf(hierarchy.attributes(nugget)).stream())
                .map(claim -> Digests.of(claim.interaction()))
                .distinct()
                .toList();
    }

    private void rule(
            String accession, List<? extends @Nullable String> statements, Decision decision, @Nullable String words) {
        for (String statement : statements) {
            Ruling ruling = new Ruling(accession, statement, decision, words);
            Shelf.Key key = Shelf.RULINGS.key(ruling.key());
            revision.set(key, key.in(hierarchy), Shelf.Entry.of(accession, ruling));
        }
    }

    private void apply() {
        new Reviser(actionGraph).apply(hierarchy, revision);
        revision = new Revision();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new KnowledgeException(otherwise);
        }
    }
}
