package bio.lode.corpus.internal.query;

import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyView;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Datum.Vertex;
import bio.lode.engine.query.Hop;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the matches of an answer, row by row until the picture is full. */
public final class Sketcher {
    private static final Set<String> KINDS =
            Stream.of(Kind.values()).map(Kind::toString).collect(Collectors.toUnmodifiableSet());

    private final Vertices vertices;
    private final Map<NodeId, Sketch.Node> nodes = new LinkedHashMap<>();
    private final Set<Sketch.Line> lines = new LinkedHashSet<>();

    private Sketcher(Vertices vertices) {
        this.vertices = vertices;
    }

    /** The corpus must be as it was when it gave the answer. The sketch may have a few nodes more than asked for. */
    public static Sketch sketch(HierarchyView corpus, Answer answer, int mostNodes) {
        return new Sketcher(new Vertices(new ActionGraph(corpus))).of(answer, mostNodes);
    }

    private Sketch of(Answer answer, int mostNodes) {
        boolean whole = true;
        for (Answer.Row row : answer.rows()) {
            for (Answer.Match match : row.matches()) {
                if (nodes.size() >= mostNodes || lines.size() >= 4 * mostNodes) {
                    return new Sketch(List.copyOf(nodes.values()), List.copyOf(lines), false);
                }
                draw(match);
            }
            whole &= row.hasAllMatches();
        }
        return new Sketch(List.copyOf(nodes.values()), List.copyOf(lines), whole);
    }

    private void draw(Answer.Match match) {
        Set<Vertex> all = new LinkedHashSet<>(match.vertices());
        match.hops().forEach(hop -> all.addAll(List.of(hop.from(), hop.to())));
        Set<NodeId> placed = new HashSet<>();
        for (Hop hop : match.hops()) {
            Hop edge = hop.edge();
            if (KINDS.contains(edge.from().label()) && KINDS.contains(edge.to().label())) {
                NodeId from = vertices.node(edge.from());
                NodeId to = vertices.node(edge.to());
                Kind kind = kindOfLine(edge, from, to);
                line(from, to, kind);
                if (!kind.isAction()) {
                    placed.add(from);
                }
            }
        }
        for (Vertex vertex : all) {
            if (KINDS.contains(vertex.label())) {
                NodeId node = vertices.node(vertex);
                Kind kind = add(node).kind();
                if (kind != Kind.PROTOFORM && !kind.isAction() && !placed.contains(node)) {
                    line(node, vertices.proteinOf(node), Kind.PROTOFORM);
                }
            } else if (Vertices.isOfNugget(vertex)) {
                drawNugget(vertices.cast(Vertices.nuggetOf(vertex)), all);
            }
        }
    }

    private Kind kindOfLine(Hop edge, NodeId from, NodeId to) {
        if (edge.from().label().equals(Vertices.PROTOFORM) && edge.to().label().equals(Vertices.PROTOFORM)) {
            return edge.direction() == Hop.Direction.ACROSS ? Kind.BND : Kind.MOD;
        }
        return Stream.of(from, to)
                .map(vertices.actionGraph::kindOf)
                .filter(Kind::isAction)
                .findFirst()
                .orElse(Kind.PROTOFORM);
    }

    /** A line between its two proteins, or between those of their parts that the match has. */
    private void drawNugget(Cast cast, Set<Vertex> matched) {
        List<NodeId> ends = new ArrayList<>(cast.participants());
        ends.forEach(this::add);
        if (ends.size() < 2) {
            return;
        }
        for (NodeId part : cast.means()) {
            int end = ends.indexOf(vertices.proteinOf(part));
            if (end >= 0 && (end == 0 || cast.target() == null) && matched.contains(vertices.of(part))) {
                ends.set(end, part);
            }
        }
        cast.states().stream()
                .filter(state -> matched.contains(vertices.of(state)))
                .forEach(state -> ends.set(1, state));
        line(ends.get(0), ends.get(1), cast.target() == null ? Kind.BND : Kind.MOD);
    }

    private void line(NodeId from, NodeId to, Kind kind) {
        String one = add(from).id();
        String other = add(to).id();
        if (kind != Kind.BND || !lines.contains(new Sketch.Line(other, one, kind))) {
            lines.add(new Sketch.Line(one, other, kind));
        }
    }

    private Sketch.Node add(NodeId node) {
        return nodes.computeIfAbsent(node, first -> {
            Kind kind = vertices.actionGraph.kindOf(node);
            String label = kind == Kind.PROTOFORM
                    ? vertices.captionOfProtein(node)
                    : kind.isAction() ? "" : vertices.entities.of(node).label();
            return new Sketch.Node(vertices.of(node).id(), label, kind);
        });
    }
}
