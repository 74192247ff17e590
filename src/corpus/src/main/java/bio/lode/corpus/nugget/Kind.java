package bio.lode.corpus.nugget;

import bio.lode.engine.graph.NodeId;
import java.util.List;
import java.util.Locale;

/** The nodes of the meta-model (thesis 4.1.1). */
public enum Kind {
    PROTOFORM,
    REGION,
    SITE,
    RESIDUE,
    STATE,
    MOD,
    BND;

    private static final List<Kind> ALL = List.of(values());

    @SuppressWarnings("ImmutableEnumChecker") // An id is immutable.
    private final NodeId node = NodeId.of(name().toLowerCase(Locale.ROOT));

    public NodeId node() {
        return node;
    }

    public static Kind of(NodeId node) {
        for (Kind kind : ALL) {
            if (kind.node.equals(node)) {
                return kind;
            }
        }
        throw new IllegalArgumentException("the meta-model has no kind " + node);
    }

    public boolean isAction() {
        return this == MOD || this == BND;
    }

    public boolean isPart() {
        return this == REGION || this == SITE;
    }

    @Override
    public String toString() {
        return node.name();
    }
}
