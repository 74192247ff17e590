package bio.lode.corpus.internal.shape;

import bio.lode.corpus.internal.resource.MetaModelFiles;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.shape.Hypergraph;
import bio.lode.engine.shape.Misfit;
import bio.lode.engine.shape.SearchLimitException;
import bio.lode.engine.shape.ShapeGrammar;
import com.fasterxml.jackson.core.type.TypeReference;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds graphs against the grammar of {@code meta-model/nugget_shapes.json}. It remembers the forms that have passed, of
 * which a corpus has few, and so serves one thread.
 */
public final class NuggetShape {
    private static final String NUGGET = "Nugget";
    private static final ShapesFile FILE = MetaModelFiles.read("nugget_shapes", new TypeReference<ShapesFile>() {});
    private static final ShapeGrammar GRAMMAR = ShapeGrammar.parse(FILE.shapes());

    private final Set<Hypergraph> passed = new HashSet<>();

    private record ShapesFile(String description, Map<String, List<String>> shapes, Map<String, String> wording) {}

    /** What a bnd node stands for. */
    public enum Bond {
        /** It forms or breaks. */
        ACTION,
        BOUND,
        UNBOUND
    }

    /**
     * What is wrong.
     *
     * @param node null if it is the nugget as a whole
     * @param problem the rest of a sentence about that: "belongs to no protein"
     */
    public record Fault(@Nullable NodeId node, String problem) {}

    public static ShapeGrammar grammar() {
        return GRAMMAR;
    }

    /** The graph's edges must be those that the meta-model allows between the kinds of their ends. */
    public Optional<Fault> faultIn(Graph nugget, Function<NodeId, Kind> kinds, Function<NodeId, Bond> bonds) {
        Outline outline = new Outline(nugget, kinds, bonds);
        Hypergraph graph = outline.graph();
        if (passed.contains(graph)) {
            return Optional.empty();
        }
        try {
            Optional<Fault> fault = GRAMMAR.misfit(NUGGET, graph).map(misfit -> inWords(misfit, outline));
            if (fault.isEmpty()) {
                passed.add(graph);
            }
            return fault;
        } catch (SearchLimitException tooLarge) {
            return Optional.of(new Fault(null, "is too large to check: " + tooLarge.getMessage()));
        }
    }

    private static Fault inWords(Misfit misfit, Outline outline) {
        if (misfit instanceof Misfit.Degree degree) {
            NodeId node = outline.nodeNamed(degree.node());
            String key = node == null ? degree.label() : (degree.tooMany() ? "many " : "few ") + degree.label();
            return new Fault(node, wordsFor(key).formatted(degree.found()));
        }
        String name = misfit instanceof Misfit.Surplus surplus ? surplus.node() : outline.action();
        return new Fault(outline.nodeNamed(name), wordsFor(outline.labelOf(name)));
    }

    private static String wordsFor(String key) {
        return FILE.wording().getOrDefault(key, "has no place in an interaction");
    }
}
