package bio.lode.kappa.script;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.instance.Omission;
import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.graph.NodeId;
import bio.lode.kappa.analysis.Cause;
import bio.lode.kappa.analysis.Wording;
import bio.lode.kappa.syntax.AgentPattern;
import bio.lode.kappa.syntax.KappaPattern;
import bio.lode.kappa.syntax.KappaPattern.End;
import bio.lode.kappa.syntax.SiteLink;
import bio.lode.kappa.syntax.SitePattern;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says a script's agents, sites and patterns as the corpus would. */
final class CuratorsWords implements Wording {
    private final Map<String, Terms> agents = new LinkedHashMap<>();

    /** The nuggets that are left out, under the state that they set and under both protoforms that they bind. */
    private final Map<NodeId, List<Omission>> omitted = new HashMap<>();

    /** What the Kappa names of one agent stand for. */
    record Terms(
            String agent,
            Entity.ProtoformNode protoform,
            Map<String, String> products,
            Map<String, StateNode> states,
            Map<String, Port> ports) {}

    CuratorsWords(List<Protein> proteins, Set<Port> ports, Signatures names, List<Omission> omissions) {
        for (Protein protein : proteins) {
            NodeId id = protein.protoform().id();
            Terms terms = new Terms(
                    names.agent(id), protein.protoform(), new HashMap<>(), new LinkedHashMap<>(), new HashMap<>());
            protein.products()
                    .forEach(product -> terms.products.put(names.variant(id, product.name()), product.name()));
            Signatures.statesOf(protein).forEach(state -> terms.states.put(names.state(state.id()), state));
            agents.put(terms.agent, terms);
        }
        ports.forEach(port -> termsOf(names.agent(port.protoform())).ports.put(names.port(port), port));
        for (Omission omission : omissions) {
            Reaction reaction = omission.nugget().reaction();
            Stream<NodeId> keys = reaction instanceof Reaction.OfState change
                    ? Stream.of(change.target().id())
                    : reaction.molecules().stream()
                            .map(molecule -> molecule.protoform().id())
                            .distinct();
            keys.forEach(key ->
                    omitted.computeIfAbsent(key, any -> new ArrayList<>()).add(omission));
        }
    }

    Collection<Terms> all() {
        return agents.values();
    }

    private Terms termsOf(String agent) {
        return requireNonNull(agents.get(agent));
    }

    private Port port(String agent, String site) {
        return requireNonNull(termsOf(agent).ports.get(site));
    }

    @Override
    public String agent(String agent) {
        return termsOf(agent).protoform.label();
    }

    @Override
    public String site(String agent, String site) {
        StateNode state = termsOf(agent).states.get(site);
        Port port = termsOf(agent).ports.get(site);
        if (state != null || port == null) {
            return state == null ? site : state.label();
        }
        String place = port.place instanceof Entity.ProtoformNode ? "site" : port.place.label();
        if (port.partner == null) {
            return place;
        }
        return port.mates.stream()
                                .map(mate -> mate.place.protoform().label())
                                .distinct()
                                .limit(2)
                                .count()
                        > 1
                ? place + " for several partners"
                : place + " for " + port.partner.fullLabel();
    }

    @Override
    public String making(AgentPattern fact) {
        Terms terms = termsOf(fact.type());
        if (isStock(fact)) {
            return "makes " + stock(fact);
        }
        SitePattern site = fact.sites().get(0);
        StateNode state = terms.states.get(site.name());
        Port port = terms.ports.get(site.name());
        if (state != null && site.state() != null) {
            return Sentences.setting(state, site.state().equals(Signatures.ON));
        }
        BondKind bondKind = contactIn(fact);
        if (bondKind != null) {
            return "binds " + bondKind.label("to");
        }
        if (port == null || site.link() instanceof SiteLink.BoundTo) {
            return Wording.super.making(fact);
        }
        return (site.link() instanceof SiteLink.Free ? "frees " : "binds ") + port.place.fullLabel();
    }

    @Override
    public String nothingMakes(AgentPattern fact) {
        if (isStock(fact)) {
            return "the model starts with no " + stock(fact);
        }
        return "nothing " + making(fact)
                + omissionsMaking(fact)
                        .findFirst()
                        .map(omission -> " (an interaction that does so is left out: " + omission.cause() + ")")
                        .orElse("");
    }

    /** Whether it is a protein or a product, which no rule of a script makes. */
    private static boolean isStock(AgentPattern fact) {
        return fact.sites().isEmpty() || fact.site(Signatures.VARIANT_SITE).state() != null;
    }

    private String stock(AgentPattern agent) {
        String variant = agent.site(Signatures.VARIANT_SITE).state();
        return agent(agent.type())
                + (variant == null ? "" : " " + termsOf(agent.type()).products.get(variant));
    }

    /** Null unless the agent says just that one of its ports holds another. */
    private @Nullable BondKind contactIn(AgentPattern agent) {
        if (agent.sites().size() == 1 && agent.sites().get(0).link() instanceof SiteLink.BoundTo mate) {
            Port near = termsOf(agent.type()).ports.get(agent.sites().get(0).name());
            Port far = termsOf(mate.agent()).ports.get(mate.site());
            return near == null || far == null ? null : new BondKind(near, far).unoriented();
        }
        return null;
    }

    private Stream<Omission> omissionsMaking(AgentPattern fact) {
        SitePattern site = fact.sites().get(0);
        StateNode state = termsOf(fact.type()).states.get(site.name());
        if (state != null && site.state() != null) {
            return omitted.getOrDefault(state.id(), List.of()).stream()
                    .filter(omission -> ((Reaction.OfState) omission.nugget().reaction()).value()
                            == site.state().equals(Signatures.ON));
        }
        BondKind bondKind = contactIn(fact);
        return bondKind == null
                ? Stream.empty()
                : omitted.getOrDefault(bondKind.near().protoform(), List.of()).stream()
                        .filter(omission -> omission.nugget().reaction() instanceof Reaction.OfBond bond
                                && bond.forms()
                                && (joins(bond, bondKind) || joins(bond, bondKind.reversed())));
    }

    private static boolean joins(Reaction.OfBond bond, BondKind bondKind) {
        return liesIn(bond.left().place(), bondKind.near().place)
                && liesIn(bond.right().place(), bondKind.far().place);
    }

    private static boolean liesIn(Entity place, Entity around) {
        return new Port(place, null).placesAround().contains(around.id());
    }

    /** The state whose never being on is the cause, if it is one. */
    Optional<NodeId> stateNeverOn(Cause cause) {
        KappaPattern missing = cause.missing();
        if (missing == null
                || missing.agents().size() != 1
                || missing.agents().get(0).sites().size() != 1) {
            return Optional.empty();
        }
        SitePattern site = missing.agents().get(0).sites().get(0);
        return Optional.ofNullable(
                        termsOf(missing.agents().get(0).type()).states.get(site.name()))
                .filter(state -> Signatures.ON.equals(site.state()))
                .map(StateNode::id);
    }

    /** "EGFR (Y1092 phosphorylated, pY1092 bound to SH2 of GRB2)". A ring has no such words, and stays in Kappa. */
    @Override
    public String pattern(KappaPattern pattern) {
        BondKind lone =
                pattern.agents().size() == 1 ? contactIn(pattern.agents().get(0)) : null;
        if (lone != null) {
            return lone.label("bound to");
        }
        Map<End, End> partners = pattern.partners();
        List<List<Integer>> parts = pattern.components();
        boolean trees = partners.size() == 2 * (pattern.agents().size() - parts.size());
        if (!trees || !pattern.agents().stream().allMatch(this::bindsAtPorts)) {
            return pattern.toString();
        }
        return parts.stream()
                .map(part -> molecule(pattern, partners, part.get(0), null))
                .collect(joining(" and "));
    }

    /** Kappa lets a question give a link to a site that stands for a state. */
    private boolean bindsAtPorts(AgentPattern agent) {
        return agent.sites().stream()
                .allMatch(site -> site.link() instanceof SiteLink.Any
                        || (termsOf(agent.type()).ports.containsKey(site.name())
                                && !(site.link() instanceof SiteLink.BoundTo mate
                                        && !termsOf(mate.agent()).ports.containsKey(mate.site()))));
    }

    private String molecule(KappaPattern pattern, Map<End, End> partners, int index, @Nullable String heldAt) {
        AgentPattern agent = pattern.agents().get(index);
        StringJoiner conditions = new StringJoiner(", ", " (", ")").setEmptyValue("");
        for (SitePattern site : agent.sites()) {
            StateNode state = termsOf(agent.type()).states.get(site.name());
            if (state != null && site.state() != null) {
                conditions.add(stateWords(state, site.state().equals(Signatures.ON)));
            }
            if (site.link() instanceof SiteLink.Any || site.name().equals(heldAt)) {
                continue;
            }
            Entity place = port(agent.type(), site.name()).place;
            String here = place instanceof Entity.ProtoformNode ? "" : place.label() + " ";
            End far = partners.get(new End(index, site.name()));
            if (far != null) {
                Entity there = port(pattern.agents().get(far.agent()).type(), far.site()).place;
                conditions.add(
                        here + "bound to " + (there instanceof Entity.ProtoformNode ? "" : there.label() + " of ")
                                + molecule(pattern, partners, far.agent(), far.site()));
            } else if (site.link() instanceof SiteLink.BoundTo mate) {
                conditions.add(here + "bound to "
                        + port(mate.agent(), mate.site()).place.fullLabel());
            } else {
                conditions.add(
                        site(agent.type(), site.name()) + (site.link() instanceof SiteLink.Free ? " free" : " bound"));
            }
        }
        return stock(agent) + conditions;
    }

    /** "Y427 phosphorylated", or "active" for a state of the whole protein. */
    static String stateWords(StateNode state, boolean on) {
        return (state.place() + " " + StateWords.of(state.name()).adjective(on)).strip();
    }
}
