package bio.lode.importers.kami.corpus.internal;

import static bio.lode.importers.kami.corpus.internal.NuggetGraph.fault;

import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Conditions;
import bio.lode.corpus.interaction.Contact;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.internal.shape.NuggetShape;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a nugget's graph as the interaction that it stands for. The shape tells all, so the roles are not needed. */
final class NuggetReading {
    private static final Pattern SH2 = Pattern.compile("SH2|IPR000980", Pattern.CASE_INSENSITIVE);

    private final NuggetGraph nugget;
    private final NodeFacts facts;
    private final NodeId action;
    private final Set<NodeId> readBonds = new HashSet<>();

    /** The parts through which a molecule acts or is acted on, which are not listed again among its conditions. */
    private final Set<NodeId> acting = new HashSet<>();

    private @Nullable NodeId targetState;

    NuggetReading(NuggetGraph nugget) {
        this.nugget = nugget;
        this.facts = new NodeFacts(nugget);
        this.action = Stream.concat(
                        nugget.all(Kind.MOD).stream(),
                        nugget.all(Kind.BND).stream().filter(bond -> nugget.bond(bond) == NuggetShape.Bond.ACTION))
                .findFirst()
                .orElseThrow();
    }

    /** To be asked for once. */
    Interaction interaction() {
        return nugget.kind(action) == Kind.MOD ? modification() : bond();
    }

    @Nullable
    Rate rate() {
        String rate = nugget.text(action, "rate");
        String unary = nugget.text(action, "unimolecular_rate");
        if (rate == null && unary != null) {
            throw fault(action, "has a unimolecular rate but no rate");
        }
        return rate == null ? null : Rate.parse(unary == null ? rate : rate + " {" + unary + "}");
    }

    String annotation() {
        return String.join("; ", NodeFacts.words(nugget.graph.attributes(action), "text"));
    }

    List<String> accessions() {
        return nugget.all(Kind.PROTOFORM).stream()
                .map(node -> Accessions.base(facts.protoform(node).id()))
                .toList();
    }

    /** Whether the action graph has this bond as one with others, where no SH2 domain accounts for that. */
    boolean isMergedWithOthers() {
        return nugget.kind(action) == Kind.BND
                && nugget.actionGraph.predecessors(nugget.type(action)).size() > 2
                && endsOf(action).stream().noneMatch(this::isSh2);
    }

    private boolean isSh2(NodeId node) {
        if (nugget.kind(node) != Kind.REGION) {
            return false;
        }
        Descriptor region = facts.descriptor(node);
        return Stream.of(region.names(), region.labels(), region.interproIds())
                .flatMap(List::stream)
                .anyMatch(SH2.asPredicate());
    }

    private Interaction bond() {
        readBonds.add(action);
        List<NodeId> ends = endsOf(action);
        Actor left = actor(ends.get(0));
        Actor right = actor(ends.get(1));
        return nugget.truth(action, "test")
                ? new Interaction.Binding(left, right)
                : new Interaction.Unbinding(left, right);
    }

    private List<NodeId> endsOf(NodeId bond) {
        return nugget.innermost(nugget.graph.predecessors(bond));
    }

    private Interaction modification() {
        List<NodeId> enzymes = nugget.innermost(nugget.graph.predecessors(action));
        NodeId state = nugget.graph.successors(action).iterator().next();
        targetState = state;
        boolean value = nugget.truth(action, "value");
        NodeId carrier = nugget.carriers(state).get(0);
        boolean onResidue = nugget.kind(carrier) == Kind.RESIDUE;
        State before = new State(facts.state(state, true).name(), !value);
        Target target = onResidue ? facts.residue(carrier, before) : before;
        NodeId place = onResidue ? nugget.carriers(carrier).get(0) : carrier;
        if (enzymes.isEmpty()) {
            return new Interaction.AnonymousModification(actor(place), target, value);
        }
        NodeId enzyme = enzymes.get(0);
        if (nugget.owner(enzyme).equals(nugget.owner(place))) {
            markActing(place);
            return new Interaction.SelfModification(actor(enzyme), regionAt(place), siteAt(place), target, value);
        }
        for (NodeId bond : nugget.all(Kind.BND)) {
            NodeId onEnzyme = endOn(bond, enzyme);
            NodeId onSubstrate = endOn(bond, place);
            if (onEnzyme != null && onSubstrate != null && nugget.truth(bond, "test")) {
                readBonds.add(bond);
                markActing(onEnzyme);
                markActing(onSubstrate);
                return new Interaction.LigandModification(
                        actor(enzyme),
                        actor(place),
                        target,
                        value,
                        contact(enzyme, onEnzyme),
                        contact(place, onSubstrate));
            }
        }
        return new Interaction.Modification(actor(enzyme), actor(place), target, value);
    }

    private @Nullable NodeId endOn(NodeId bond, NodeId partOfMolecule) {
        return endsOf(bond).stream()
                .filter(end -> nugget.owner(end).equals(nugget.owner(partOfMolecule)))
                .findFirst()
                .orElse(null);
    }

    private Contact contact(NodeId place, NodeId end) {
        NodeId region = nugget.around(end, Kind.REGION);
        if (end.equals(place) && nugget.kind(end) == Kind.SITE) {
            return Contact.ACTING_SITE;
        }
        return region != null && region.equals(nugget.around(place, Kind.REGION))
                ? new Contact(Contact.Level.REGION, null, siteAt(end))
                : new Contact(Contact.Level.PROTOFORM, regionAt(end), siteAt(end));
    }

    private void markActing(NodeId place) {
        Stream.of(Kind.REGION, Kind.SITE)
                .map(kind -> nugget.around(place, kind))
                .filter(Objects::nonNull)
                .forEach(acting::add);
    }

    private Actor actor(NodeId place) {
        NodeId protoform = nugget.owner(place);
        markActing(place);
        return new Actor(
                facts.protoform(protoform).withConditions(conditions(protoform)),
                regionAt(place),
                siteAt(place),
                nugget.text(protoform, "variant_name"));
    }

    private @Nullable Region regionAt(NodeId place) {
        NodeId region = nugget.around(place, Kind.REGION);
        return region == null ? null : region(region);
    }

    private @Nullable Site siteAt(NodeId place) {
        return nugget.kind(place) == Kind.SITE ? site(place) : null;
    }

    private Region region(NodeId node) {
        return new Region(facts.descriptor(node), conditions(node));
    }

    private Site site(NodeId node) {
        return new Site(facts.descriptor(node), conditions(node));
    }

    private Conditions conditions(NodeId carrier) {
        List<Actor> bound = new ArrayList<>();
        List<Actor> unbound = new ArrayList<>();
        for (NodeId bond : nugget.all(Kind.BND)) {
            List<NodeId> ends = endsOf(bond);
            if (ends.contains(carrier) && readBonds.add(bond)) {
                (nugget.truth(bond, "test") ? bound : unbound).add(actor(ends.get(1 - ends.indexOf(carrier))));
            }
        }
        return new Conditions(
                others(carrier, Kind.REGION).map(this::region).toList(),
                others(carrier, Kind.SITE).map(this::site).toList(),
                others(carrier, Kind.RESIDUE)
                        .flatMap(node -> residues(node, carrier))
                        .toList(),
                others(carrier, Kind.STATE)
                        .map(node -> facts.state(node, false))
                        .toList(),
                bound,
                unbound);
    }

    private Stream<NodeId> others(NodeId carrier, Kind kind) {
        return nugget.on(carrier, kind).stream().filter(node -> !acting.contains(node) && !node.equals(targetState));
    }

    /** One test for each state that it carries. The target's residue is stated with the target, on its first carrier. */
    private Stream<Residue> residues(NodeId node, NodeId carrier) {
        List<NodeId> states = others(node, Kind.STATE).toList();
        if (!states.isEmpty()) {
            return states.stream().map(state -> facts.residue(node, facts.state(state, false)));
        }
        boolean statedAsTarget = !nugget.on(node, Kind.STATE).isEmpty()
                && nugget.carriers(node).get(0).equals(carrier);
        return statedAsTarget ? Stream.empty() : Stream.of(facts.residue(node, null));
    }
}
