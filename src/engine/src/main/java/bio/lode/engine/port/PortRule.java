package bio.lode.engine.port;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Replaces a match of its left side with its right side, and reconnects the rest of the graph.
 *
 * <p>The ids say what becomes of each node. An id on the right is a sequence of parts with dots between them, and
 * the node succeeds each left node whose id is one of the parts. So {@code i} keeps a node, {@code i.1} and
 * {@code i.2} split it, {@code i.j} merges two, a left node without a successor is deleted, and a right node that
 * succeeds none is new. In a name on the right, each such part that is a variable is replaced with its value.
 */
public final class PortRule {
    /** The most results that {@link #outcomes} lists. */
    static final int MOST_OUTCOMES = 100_000;

    private final PortPattern left;
    private final PortGraph right;
    private final Map<String, List<String>> successors = new HashMap<>();

    /** Says where a port goes that the rule does not mention, when its node is split. */
    @FunctionalInterface
    public interface Placement {
        /** Returns one of the successors, which are ids of the right side, for this port of the host. */
        String successorFor(Port port, List<String> successors);
    }

    private PortRule(PortPattern left, PortGraph right) {
        this.left = left;
        this.right = right;
        for (PortGraph.Node node : left.graph().nodes()) {
            if (node.id().contains(".")) {
                throw new IllegalArgumentException("the id " + node.id() + " on the left has a dot");
            }
            successors.put(node.id(), new ArrayList<>());
        }
        for (PortGraph.Node node : right.nodes()) {
            partsOf(node.id())
                    .distinct()
                    .filter(successors::containsKey)
                    .forEach(part -> requireNonNull(successors.get(part)).add(node.id()));
        }
    }

    /** Throws an {@link IllegalArgumentException} if an id on the left has a dot. */
    public static PortRule of(PortPattern left, PortGraph right) {
        return new PortRule(left, right);
    }

    static Stream<String> partsOf(String sequence) {
        return Arrays.stream(sequence.split("\\.", -1));
    }

    public PortPattern left() {
        return left;
    }

    public PortGraph right() {
        return right;
    }

    /** The paper's node-substitution: the ids of the right nodes that a left node becomes. */
    public List<String> successorsOf(String leftNode) {
        return List.copyOf(
                requireNonNull(successors.get(left.graph().node(leftNode).id())));
    }

    /** The ports that the rule does not mention go to the first successor of their node. */
    public PortGraph apply(PortMatch match) {
        return apply(match, (port, candidates) -> candidates.get(0));
    }

    /** Throws an {@link IllegalArgumentException} if the match is not one of this rule's left side. */
    public PortGraph apply(PortMatch match, Placement placement) {
        if (!match.pattern.equals(left)) {
            throw new IllegalArgumentException("the match is of another pattern");
        }
        return new Replacement(this, match, placement).result();
    }

    /**
     * One result for each way to place the unmentioned ports of split nodes. Throws an {@link
     * IllegalArgumentException} if there are more than {@link #MOST_OUTCOMES}.
     */
    public List<PortGraph> outcomes(PortMatch match) {
        Map<Port, Long> strides = new HashMap<>();
        AtomicLong ways = new AtomicLong(1);
        List<PortGraph> outcomes = new ArrayList<>();
        outcomes.add(apply(match, (port, candidates) -> {
            strides.put(port, ways.getAndUpdate(before -> before * candidates.size()));
            if (ways.get() > MOST_OUTCOMES) {
                throw new IllegalArgumentException("the ports can be placed in more than " + MOST_OUTCOMES + " ways");
            }
            return candidates.get(0);
        }));
        // The number of a way, written in a mixed radix, has a digit for each port.
        LongStream.range(1, ways.get())
                .forEach(way -> outcomes.add(apply(
                        match,
                        (port, candidates) ->
                                candidates.get((int) (way / requireNonNull(strides.get(port)) % candidates.size())))));
        return outcomes;
    }
}
