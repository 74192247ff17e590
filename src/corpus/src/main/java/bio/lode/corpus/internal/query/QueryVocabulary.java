package bio.lode.corpus.internal.query;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.packaging.PackageKind;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.query.Label;
import bio.lode.engine.query.QueryGraph;
import bio.lode.engine.query.Relationship;
import bio.lode.engine.query.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a corpus's labels and relationships together. Making one reads nothing but the meta-model and mechanisms. */
public final class QueryVocabulary {
    private static final List<String> PROTEIN = labels(Kind.PROTOFORM);
    private static final List<String> NUGGET = List.of(Vertices.NUGGET);
    private static final List<String> STATE = labels(Kind.STATE);
    private static final List<String> ACTORS = labels(Kind.REGION, Kind.SITE);
    private static final List<String> PARTS = labels(Kind.REGION, Kind.SITE, Kind.RESIDUE);
    private static final List<String> COMPONENTS = labels(Kind.PROTOFORM, Kind.REGION, Kind.SITE, Kind.RESIDUE);
    private static final List<String> ACTIONS = labels(Kind.BND, Kind.MOD);

    private final Vertices vertices;
    private final Graph graph;

    private QueryVocabulary(Vertices vertices) {
        this.vertices = vertices;
        this.graph = vertices.graph;
    }

    public static QueryGraph of(Vertices vertices) {
        return new QueryVocabulary(vertices).build();
    }

    private static List<String> labels(Kind... kinds) {
        return Stream.of(kinds).map(Kind::toString).toList();
    }

    private QueryGraph build() {
        List<Label> labels = new ArrayList<>();
        Stream.of(Kind.values()).map(new ActionGraphLabels(vertices)::of).forEach(labels::add);
        labels.add(new NuggetLabels(vertices).nuggets());
        labels.add(new NuggetLabels(vertices).evidence());
        PathwayLabels pathways = new PathwayLabels(vertices);
        Stream.of(PackageKind.values()).map(pathways::label).forEach(labels::add);
        Relationship edge = edges();
        List<Relationship> plain = List.of(edge, mentions(), evidence(), pathways.in());
        List<Relationship> relationships = new ArrayList<>(plain);
        relationships.add(pathways.directlyIn());
        relationships.add(partOf());
        relationships.addAll(roles());
        relationships.addAll(new Ties(vertices).all());
        return new QueryGraph(
                labels,
                Map.of(
                        "protein",
                        PROTEIN,
                        "component",
                        COMPONENTS,
                        "interaction",
                        ACTIONS,
                        "package",
                        PathwayLabels.LABELS),
                relationships,
                plain,
                detours(edge));
    }

    /** Those of KAMI's language. */
    private static List<Route> detours(Relationship edge) {
        Route toState = Route.from(labels(Kind.MOD)).along(edge, STATE);
        return List.of(
                Route.of(edge),
                Route.from(STATE).along(edge, PARTS).along(edge, COMPONENTS),
                toState.along(edge, COMPONENTS),
                toState.along(edge, PARTS).along(edge, COMPONENTS),
                Route.from(COMPONENTS).against(edge, ACTORS).along(edge, ACTIONS));
    }

    private Relationship edges() {
        Graph metaModel = vertices.hierarchy.graph(Vocabulary.META_MODEL);
        Map<String, Set<String>> ends = new HashMap<>();
        metaModel.forEachEdge((from, to, any) ->
                ends.computeIfAbsent(from.name(), first -> new HashSet<>()).add(to.name()));
        return new Relationship(
                "EDGE",
                "from a part to what it lies in, from an actor to its mechanism, from a modification to its state",
                ends,
                false,
                from -> graph.successors(vertices.node(from)).stream()
                        .flatMap(to -> isBondOfTwins(to) ? Stream.of(to, to) : Stream.of(to))
                        .map(vertices::of),
                to -> graph.predecessors(vertices.node(to)).stream()
                        .flatMap(from -> isBondOfTwins(vertices.node(to)) ? Stream.of(from, from) : Stream.of(from))
                        .map(vertices::of));
    }

    /** A simple graph has one edge for the two ends of a homodimer's bond. A query must be able to walk both. */
    private boolean isBondOfTwins(NodeId node) {
        return graph.predecessors(node).size() == 1 && vertices.actionGraph.kindOf(node) == Kind.BND;
    }

    private Relationship partOf() {
        return Relationship.directed(
                "PART_OF",
                "from a region, site, residue or state to its protein",
                labels(Kind.REGION, Kind.SITE, Kind.RESIDUE, Kind.STATE),
                PROTEIN,
                part -> Stream.of(vertices.of(vertices.proteinOf(vertices.node(part)))),
                protein -> vertices.actionGraph.componentsOf(vertices.node(protein)).stream()
                        .map(vertices::of));
    }

    private Relationship mentions() {
        return Relationship.directed(
                "MENTIONS",
                "from an interaction to all that it speaks of, in its conditions too",
                NUGGET,
                labels(Kind.values()),
                vertex -> {
                    GraphId nugget = Vertices.nuggetOf(vertex);
                    return vertices.hierarchy.graph(nugget).nodes().stream()
                            .map(node -> vertices.hierarchy.typeOf(nugget, node, ACTION_GRAPH))
                            .distinct()
                            .map(vertices::of);
                },
                thing -> vertices.usersOf(vertices.node(thing)).map(Vertices::of));
    }

    private Relationship evidence() {
        return Relationship.directed(
                "EVIDENCE",
                "from an interaction to its evidence",
                NUGGET,
                List.of(Vertices.EVIDENCE),
                nugget -> vertices.evidenceOf(Vertices.nuggetOf(nugget)),
                evidence -> Stream.of(Vertices.of(Vertices.nuggetOf(evidence))));
    }

    private List<Relationship> roles() {
        return List.of(
                role("ENZYME", "the protein that modifies", PROTEIN, Cast::enzymes),
                role("SUBSTRATE", "the protein that is modified", PROTEIN, Cast::substrates),
                role("PARTNER", "each of the two proteins that bind or part", PROTEIN, Cast::partners),
                role("PARTICIPANT", "its enzyme, substrate and partners", PROTEIN, Cast::participants),
                role(
                        "THROUGH",
                        "the regions and sites by which its enzyme acts or its partners touch",
                        ACTORS,
                        Cast::means),
                role("TARGET", "the state that it sets or clears", STATE, Cast::states),
                role("ACTION", "its mechanism", ACTIONS, cast -> List.of(cast.action())));
    }

    private Relationship role(String name, String whom, List<String> labels, Function<Cast, List<NodeId>> players) {
        return Relationship.directed(
                name,
                "from an interaction to " + whom,
                NUGGET,
                labels,
                nugget -> players.apply(vertices.cast(Vertices.nuggetOf(nugget))).stream()
                        .map(vertices::of),
                player -> {
                    NodeId node = vertices.node(player);
                    return vertices.usersOf(node)
                            .flatMap(nugget -> players.apply(vertices.cast(nugget)).stream()
                                    .filter(node::equals)
                                    .map(same -> Vertices.of(nugget)));
                });
    }
}
