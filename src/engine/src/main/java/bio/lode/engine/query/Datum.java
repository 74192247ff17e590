package bio.lode.engine.query;

import bio.lode.engine.attribute.Value;
import java.util.List;
import java.util.stream.Stream;

/** What a variable stands for, or a cell of an answer holds. */
public sealed interface Datum {
    record Scalar(Value value) implements Datum {}

    /** A node of a {@link QueryGraph}. Its id tells it from the others of its label. */
    record Vertex(String label, String id) implements Datum {}

    /** Each hop starts where the one before it ends. */
    record Path(Vertex start, List<Hop> hops) implements Datum {
        public Path {
            hops = List.copyOf(hops);
        }

        Vertex end() {
            return hops.isEmpty() ? start : hops.get(hops.size() - 1).to();
        }

        public Stream<Vertex> vertices() {
            return Stream.concat(Stream.of(start), hops.stream().map(Hop::to));
        }

        Path reversed() {
            return new Path(
                    end(),
                    Stream.iterate(hops.size() - 1, i -> i >= 0, i -> i - 1)
                            .map(i -> hops.get(i).reversed())
                            .toList());
        }

        Path then(Path rest) {
            return new Path(
                    start, Stream.concat(hops.stream(), rest.hops.stream()).toList());
        }
    }
}
