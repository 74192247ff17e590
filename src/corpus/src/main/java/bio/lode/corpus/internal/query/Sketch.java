package bio.lode.corpus.internal.query;

import bio.lode.corpus.nugget.Kind;
import java.util.List;

/**
 * The part of the action graph that a query has matched. A nugget is a line between its proteins.
 *
 * @param whole false if there was more than could be drawn
 */
public record Sketch(List<Node> nodes, List<Line> lines, boolean whole) {
    /** A protein's id is its accession. */
    public record Node(String id, String label, Kind kind) {}

    /** Of the kind {@code MOD} or {@code BND}; any other means "is part of". */
    public record Line(String from, String to, Kind kind) {}
}
