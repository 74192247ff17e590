package bio.lode.corpus.internal.query;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.words.StateWords;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.query.Datum.Vertex;
import bio.lode.engine.query.Hop;
import bio.lode.engine.query.Relationship;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The relationships from protein to protein. Each edge sums up nuggets, of which none is refuted. */
final class Ties {
    private static final String BINDS = "BINDS";
    private static final String UNBINDS = "UNBINDS";
    private static final String MODIFIES = "MODIFIES";

    /** For each relationship, the nuggets that make it. */
    private static final Map<String, Predicate<Cast>> MAKERS = makers();

    private final Vertices vertices;

    Ties(Vertices vertices) {
        this.vertices = vertices;
    }

    private static Map<String, Predicate<Cast>> makers() {
        Map<String, Predicate<Cast>> makers = new LinkedHashMap<>();
        makers.put(BINDS, cast -> cast.kind().equals(Cast.BIND));
        makers.put(UNBINDS, cast -> cast.kind().equals(Cast.UNBIND));
        makers.put(MODIFIES, cast -> cast.target() != null);
        for (boolean value : List.of(true, false)) {
            for (String state : StateWords.knownStates()) {
                String verb = StateWords.of(state).verb(value);
                makers.put(verb.toUpperCase(Locale.ROOT).replace('-', '_'), cast -> cast.sets(state, value));
            }
        }
        return makers;
    }

    List<Relationship> all() {
        return MAKERS.keySet().stream().map(this::relationship).toList();
    }

    private Relationship relationship(String name) {
        if (name.equals(BINDS) || name.equals(UNBINDS)) {
            return Relationship.symmetric(
                    name,
                    "between two proteins that " + (name.equals(BINDS) ? "bind" : "part"),
                    Vertices.PROTOFORM,
                    protein -> Stream.concat(tied(protein, name, 0), tied(protein, name, 1))
                            .distinct());
        }
        List<String> proteins = List.of(Vertices.PROTOFORM);
        return Relationship.directed(
                name,
                "from an enzyme to its substrate" + (name.equals(MODIFIES) ? "" : ", by the kind of change"),
                proteins,
                proteins,
                enzyme -> tied(enzyme, name, 0),
                substrate -> tied(substrate, name, 1));
    }

    /** The nuggets that an edge sums up; none if it is of another kind. */
    Stream<GraphId> nuggetsBehind(Hop edge) {
        if (!MAKERS.containsKey(edge.relationship())) {
            return Stream.empty();
        }
        List<NodeId> ends = List.of(vertices.node(edge.from()), vertices.node(edge.to()));
        int quieter = vertices.hierarchy.userCount(ACTION_GRAPH, ends.get(0))
                        <= vertices.hierarchy.userCount(ACTION_GRAPH, ends.get(1))
                ? 0
                : 1;
        return (edge.direction() == Hop.Direction.ACROSS ? Stream.of(0, 1) : Stream.of(quieter))
                .flatMap(side -> nuggets(ends.get(quieter), edge.relationship(), side)
                        .filter(nugget -> other(nugget, side).equals(ends.get(1 - quieter))));
    }

    private Stream<Vertex> tied(Vertex protein, String name, int side) {
        return nuggets(vertices.node(protein), name, side)
                .map(nugget -> other(nugget, side))
                .distinct()
                .map(vertices::of);
    }

    /** Those in which the protein is the first or the second of two participants. */
    private Stream<GraphId> nuggets(NodeId protein, String name, int side) {
        Predicate<Cast> makes = requireNonNull(MAKERS.get(name));
        return vertices.usersOf(protein).filter(nugget -> {
            Cast cast = vertices.cast(nugget);
            List<NodeId> both = cast.participants();
            return both.size() == 2
                    && both.get(side).equals(protein)
                    && makes.test(cast)
                    && !vertices.isRefuted(nugget);
        });
    }

    private NodeId other(GraphId nugget, int side) {
        return vertices.cast(nugget).participants().get(1 - side);
    }
}
