package bio.lode.corpus.internal.storage;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.shape.NuggetShape;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import java.util.Optional;

/** Holds a corpus's own nuggets against their grammar. */
public final class StoredShapes {
    private final ActionGraph actionGraph;
    private final NuggetShape shape = new NuggetShape();

    public StoredShapes(ActionGraph actionGraph) {
        this.actionGraph = actionGraph;
    }

    /** Such as "its residue n3 (Y1092 of EGFR) belongs to 2 proteins at once". */
    public Optional<String> faultIn(GraphId nugget) {
        Graph graph = actionGraph.hierarchy().graph(nugget);
        return shape.faultIn(
                        graph, node -> actionGraph.kindOf(typeOf(nugget, node)), node -> bond(graph.attributes(node)))
                .map(fault -> (fault.node() == null ? "it" : nameOf(nugget, fault.node())) + " " + fault.problem());
    }

    private static NuggetShape.Bond bond(Attributes bnd) {
        if (Vocabulary.DO.equals(Vocabulary.text(bnd, Vocabulary.TYPE))) {
            return NuggetShape.Bond.ACTION;
        }
        return Vocabulary.holds(bnd, Vocabulary.TEST, true) ? NuggetShape.Bond.BOUND : NuggetShape.Bond.UNBOUND;
    }

    private String nameOf(GraphId nugget, NodeId node) {
        NodeId type = typeOf(nugget, node);
        Kind kind = actionGraph.kindOf(type);
        return "its " + kind + " " + node
                + (kind.isAction()
                        ? ""
                        : " (" + new Entities(actionGraph).of(type).fullLabel() + ")");
    }

    private NodeId typeOf(GraphId nugget, NodeId node) {
        return actionGraph.hierarchy().typeOf(nugget, node, Vocabulary.ACTION_GRAPH);
    }
}
