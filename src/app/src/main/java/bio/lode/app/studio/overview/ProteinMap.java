package bio.lode.app.studio.overview;

import static java.util.Comparator.comparing;

import bio.lode.app.browsing.ProteinNetwork;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.parts.GraphView;
import bio.lode.corpus.internal.index.ActionEnds;
import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Entity.ProtoformNode;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The action graph as it is drawn. A closed protein stands for all its parts, and a line for all the actions between
 * its two ends. A state is not drawn: its modifications point at what carries it.
 */
final class ProteinMap {
    /** Above this many proteins, a map of all of them cannot be read on a laptop. */
    static final int MOST_PROTEINS = 40;

    private static final int MOST_PARTNERS = 20;

    private final ProteinNetwork network;
    private final @Nullable ProtoformNode centre;
    private final List<ProtoformNode> proteins = new ArrayList<>();
    private final Map<ProtoformNode, Anatomy> opened = new HashMap<>();
    private final Map<String, Entity> entities = new HashMap<>();
    private final Map<GraphView.Edge, List<IndexedNugget>> lines = new LinkedHashMap<>();
    /** The proteins on the map, by their nodes. */
    private final Map<NodeId, ProtoformNode> shown = new HashMap<>();

    private int partners;

    /**
     * What a click has chosen.
     *
     * @param protein null for a line
     */
    record Chosen(String title, @Nullable ProtoformNode protein, List<IndexedNugget> nuggets) {}

    /** One with nothing on it. */
    ProteinMap(ProteinNetwork network) {
        this.network = network;
        this.centre = null;
    }

    /** Without a protein to be around, it shows all proteins or, if they are too many, the busiest's neighbourhood. */
    ProteinMap(ProteinNetwork network, @Nullable ProtoformNode around, List<Anatomy> open) {
        this.network = network;
        this.centre = around == null && isLarge(network) ? network.busiest().orElseThrow() : around;
        if (centre == null) {
            proteins.addAll(network.proteins());
        } else {
            addNeighbourhood(centre);
        }
        open.stream()
                .filter(anatomy -> proteins.contains(anatomy.protoform()))
                .forEach(anatomy -> opened.put(anatomy.protoform(), anatomy));
        for (ProtoformNode protein : proteins) {
            entities.put(idOf(protein), protein);
            shown.put(protein.id(), protein);
            insideOf(protein).forEach(entity -> entities.put(endOf(entity), entity));
        }
        proteins.forEach(this::addLinesFrom);
    }

    static boolean isLarge(ProteinNetwork network) {
        return network.proteins().size() > MOST_PROTEINS;
    }

    /** By accession, so that a place that is kept for it holds on every branch. */
    static String idOf(ProtoformNode protein) {
        return "protein " + protein.accession();
    }

    /** Null if all proteins are shown. */
    @Nullable
    ProtoformNode centre() {
        return centre;
    }

    /** The name under which its arrangement is kept. */
    String picture() {
        return centre == null ? "all" : "around " + centre.accession();
    }

    String caption() {
        if (centre == null) {
            return "All " + Counted.of(proteins.size(), "protein") + " that interact";
        }
        return centre.label() + " and "
                + (partners > MOST_PARTNERS
                        ? "the top " + MOST_PARTNERS + " of its " + partners + " partners"
                        : partners == 0 ? "no other protein" : "its " + Counted.of(partners, "partner"));
    }

    boolean hasProtein(String id) {
        return proteins.stream().anyMatch(protein -> idOf(protein).equals(id));
    }

    List<GraphView.Node> nodes(Function<String, GraphView.@Nullable Point> places) {
        List<GraphView.Node> nodes = new ArrayList<>();
        for (ProtoformNode protein : proteins) {
            String id = idOf(protein);
            nodes.add(new GraphView.Node(id, protein.label(), Kind.PROTOFORM, null, places.apply(id)));
            insideOf(protein)
                    .forEach(entity ->
                            nodes.add(new GraphView.Node(endOf(entity), entity.label(), kindOf(entity), id, null)));
        }
        return nodes;
    }

    List<GraphView.Edge> edges() {
        return List.copyOf(lines.keySet());
    }

    /** Empty if the id is not, or no longer, on the map. */
    Optional<Chosen> chosen(String id) {
        Entity entity = entities.get(id);
        if (entity != null) {
            return Optional.of(new Chosen(entity.fullLabel(), entity.protoform(), network.mentioning(entity)));
        }
        return lines.entrySet().stream()
                .filter(line -> line.getKey().id().equals(id))
                .findFirst()
                .map(line -> new Chosen(titleOf(line.getKey()), null, line.getValue()));
    }

    private void addNeighbourhood(ProtoformNode middle) {
        List<ProtoformNode> others = network.partnersOf(middle).stream()
                .map(ProteinNetwork.Partner::protein)
                .filter(other -> !other.equals(middle))
                .toList();
        partners = others.size();
        proteins.add(middle);
        others.stream().limit(MOST_PARTNERS).sorted(Entity.BY_CONTENT).forEach(proteins::add);
    }

    private void addLinesFrom(ProtoformNode protein) {
        for (IndexedNugget nugget : network.mentioning(protein)) {
            ActionEnds ends = nugget.ends();
            ProtoformNode other = ends == null ? null : shown.get(ends.toProtein());
            if (ends != null && other != null && ends.fromProtein().equals(protein.id())) {
                lines.computeIfAbsent(
                                lineOf(ends.kind(), endOf(protein, ends.from()), endOf(other, ends.to())),
                                absent -> new ArrayList<>())
                        .add(nugget);
            }
        }
    }

    private static GraphView.Edge lineOf(Kind kind, String from, String to) {
        boolean turned = kind == Kind.BND && from.compareTo(to) > 0;
        String source = turned ? to : from;
        String target = turned ? from : to;
        return new GraphView.Edge(String.join("\n", kind.name(), source, target), source, target, kind);
    }

    private String titleOf(GraphView.Edge line) {
        String source = Objects.requireNonNull(entities.get(line.source())).fullLabel();
        String target = Objects.requireNonNull(entities.get(line.target())).fullLabel();
        return line.kind() == Kind.MOD
                ? source + " modifies " + target
                : "The bond between " + source + " and " + target;
    }

    /** An open protein holds a node for itself, where the lines end that name no part of it. */
    private List<Entity> insideOf(ProtoformNode protein) {
        Anatomy anatomy = opened.get(protein);
        return anatomy == null
                ? List.of()
                : Stream.of(
                                Stream.of(protein),
                                anatomy.parts().stream().sorted(comparing(Entity.PartNode::kind)),
                                anatomy.residues().stream())
                        .<Entity>flatMap(some -> some)
                        .toList();
    }

    private String endOf(Entity entity) {
        return endOf(entity.protoform(), entity.id());
    }

    private String endOf(ProtoformNode protein, NodeId place) {
        return opened.containsKey(protein) ? "inside " + place.name() : idOf(protein);
    }

    private static Kind kindOf(Entity entity) {
        if (entity instanceof Entity.PartNode part) {
            return part.kind();
        }
        return entity instanceof ProtoformNode ? Kind.PROTOFORM : Kind.RESIDUE;
    }
}
