package bio.lode.engine;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Decides isomorphism by colour refinement, and by trying each partner where colours leave a choice. */
public final class Isomorphism {
    private record Arc(boolean outgoing, Attributes attributes, int end) {}

    /** The nodes of the first graph, then those of the second. */
    private final List<List<Arc>> arcs = new ArrayList<>();

    private final List<Attributes> labels = new ArrayList<>();

    private Isomorphism() {}

    public static boolean exists(Graph one, Graph other) {
        Isomorphism both = new Isomorphism();
        both.add(one);
        both.add(other);
        return one.nodeCount() == other.nodeCount() && both.search(numbered(both.labels));
    }

    private void add(Graph graph) {
        Map<NodeId, Integer> places = new HashMap<>();
        for (NodeId node : graph.nodes()) {
            places.put(node, arcs.size());
            arcs.add(new ArrayList<>());
            labels.add(graph.attributes(node));
        }
        graph.forEachEdge((from, to, attributes) -> {
            arcs.get(places.get(from)).add(new Arc(true, attributes, places.get(to)));
            arcs.get(places.get(to)).add(new Arc(false, attributes, places.get(from)));
        });
    }

    private boolean search(int[] start) {
        int[] colours = refined(start);
        int half = colours.length / 2;
        int[] first = Arrays.stream(colours, 0, half).sorted().toArray();
        if (!Arrays.equals(
                first, Arrays.stream(colours, half, colours.length).sorted().toArray())) {
            return false;
        }
        for (int i = 1; i < half; i++) {
            if (first[i] == first[i - 1]) {
                return searchWithin(first[i], colours);
            }
        }
        return true;
    }

    private boolean searchWithin(int colour, int[] colours) {
        int[] alike = IntStream.range(0, colours.length)
                .filter(node -> colours[node] == colour)
                .toArray();
        return Arrays.stream(alike, alike.length / 2, alike.length).anyMatch(partner -> {
            int[] guess = colours.clone();
            guess[alike[0]] = -1;
            guess[partner] = -1;
            return search(guess);
        });
    }

    private int[] refined(int[] colours) {
        List<Object> surroundings = new ArrayList<>();
        for (int node = 0; node < colours.length; node++) {
            Map<Arc, Integer> seen = new HashMap<>();
            for (Arc arc : arcs.get(node)) {
                seen.merge(new Arc(arc.outgoing(), arc.attributes(), colours[arc.end()]), 1, Integer::sum);
            }
            surroundings.add(Map.entry(colours[node], seen));
        }
        int[] next = numbered(surroundings);
        return Arrays.equals(next, colours) ? next : refined(next);
    }

    private static int[] numbered(List<?> things) {
        Map<Object, Integer> numbers = new HashMap<>();
        return things.stream()
                .mapToInt(thing -> numbers.computeIfAbsent(thing, any -> numbers.size()))
                .toArray();
    }
}
