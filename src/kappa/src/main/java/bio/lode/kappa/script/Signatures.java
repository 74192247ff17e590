package bio.lode.kappa.script;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.internal.words.StateWords;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.StateNode;
import bio.lode.engine.graph.NodeId;
import bio.lode.kappa.internal.Layout;
import bio.lode.kappa.syntax.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The Kappa names of a model's agents, sites and variants, all derived from content. */
final class Signatures {
    static final String VARIANT_SITE = "variant";
    static final String OFF = "off";
    static final String ON = "on";

    private final Map<NodeId, String> agents = new HashMap<>();
    private final Map<NodeId, Map<String, String>> variants = new HashMap<>();
    private final Map<NodeId, String> states = new HashMap<>();
    private final Map<Port, String> ports = new HashMap<>();

    /** Where each site, known by its state's node or its port, stands in its agent. */
    private final Map<Object, Integer> ranks = new HashMap<>();

    private final List<Layout.Agent> declarations = new ArrayList<>();
    private final List<Signature> signatures = new ArrayList<>();

    Signatures(List<Protein> proteins, Set<Port> usedPorts) {
        Namespace.ofIdentifiers()
                .takeAll(
                        proteins.stream().map(Protein::protoform).toList(),
                        Entity::label,
                        protoform -> protoform.symbol() == null
                                ? protoform.accession()
                                : protoform.label() + " " + protoform.accession(),
                        (protoform, name) -> agents.put(protoform.id(), name));
        Map<NodeId, List<Port>> portsOf =
                usedPorts.stream().sorted(Port.BY_CONTENT).collect(Collectors.groupingBy(Port::protoform));
        proteins.forEach(protein ->
                declare(protein, portsOf.getOrDefault(protein.protoform().id(), List.of())));
    }

    private void declare(Protein protein, List<Port> itsPorts) {
        NodeId id = protein.protoform().id();
        List<Signature.Site> declared = new ArrayList<>();
        Map<String, String> products = new LinkedHashMap<>();
        Namespace.ofIdentifiers().takeAll(Agent.any(protein).products(), name -> name, name -> name, products::put);
        variants.put(id, products);
        if (products.size() > 1) {
            declared.add(new Signature.Site(VARIANT_SITE, List.copyOf(products.values())));
        }
        Namespace sites = Namespace.ofIdentifiers();
        sites.take(VARIANT_SITE);
        sites.takeAll(statesOf(protein), Signatures::shortName, Entity::label, (state, name) -> {
            states.put(state.id(), name);
            ranks.put(state.id(), ranks.size());
            declared.add(new Signature.Site(name, List.of(OFF, ON)));
        });
        sites.takeAll(itsPorts, port -> name(port, false), port -> name(port, true), (port, name) -> {
            ports.put(port, name);
            ranks.put(port, ranks.size());
            declared.add(new Signature.Site(name, List.of()));
        });
        Protein.Variant first = protein.products().get(0);
        boolean named = products.size() == 1 && !first.name().equals(Protein.WILD_TYPE);
        String comment = protein.protoform().accession() + (named ? ", as " + first.name() : "");
        String text = declared.stream()
                .map(site -> site.name() + (site.states().isEmpty() ? "" : "{" + String.join(" ", site.states()) + "}"))
                .collect(joining(", ", agent(id) + "(", ")"));
        declarations.add(new Layout.Agent(text, SafeTexts.comment(comment)));
        signatures.add(new Signature(agent(id), declared));
    }

    /** Those that at least one product has. */
    static List<StateNode> statesOf(Protein protein) {
        return protein.anatomy().states().stream()
                .filter(state -> protein.products().stream()
                        .anyMatch(product -> !product.lost().contains(state.id())))
                .toList();
    }

    private static String shortName(StateNode state) {
        return state.place().replace("/", "") + " "
                + StateWords.of(state.name()).abbreviation();
    }

    /** "SH2" and "pY1092" for a place with one port; "EGF" and "SH3_SOS1" for a mechanism, after its partner. */
    private String name(Port port, boolean inFull) {
        String place = port.place instanceof Entity.ProtoformNode ? "" : port.place.label();
        Entity partner = port.partner;
        if (partner == null) {
            return inFull && port.place instanceof Entity.PartNode part ? place + " " + part.kind() : place;
        }
        // A curator may have made one mechanism of the bonds to several proteins.
        List<String> partners = port.mates.stream()
                .map(mate -> agent(mate.protoform()))
                .distinct()
                .toList();
        if (partners.size() > 1) {
            return place + " " + String.join(" ", partners);
        }
        String partnerPlace = inFull && partner instanceof Entity.PartNode ? partner.label() : "";
        return place + " " + agent(partner.protoform().id()) + " " + partnerPlace;
    }

    List<Layout.Agent> declarations() {
        return declarations;
    }

    List<Signature> all() {
        return signatures;
    }

    String agent(NodeId protoform) {
        return requireNonNull(agents.get(protoform));
    }

    String variant(NodeId protoform, String product) {
        return requireNonNull(requireNonNull(variants.get(protoform)).get(product));
    }

    String state(NodeId state) {
        return requireNonNull(states.get(state));
    }

    String port(Port port) {
        return requireNonNull(ports.get(port));
    }

    List<NodeId> statesInOrder(Agent agent) {
        return inOrder(agent.states().keySet());
    }

    List<Port> portsInOrder(Agent agent) {
        return inOrder(agent.links().keySet());
    }

    private <T> List<T> inOrder(Set<T> sites) {
        List<T> sorted = new ArrayList<>(sites);
        sorted.sort(comparing(site -> requireNonNull(ranks.get(site))));
        return sorted;
    }
}
