package bio.lode.engine.history;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Change;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** What a delta adds, all told, that rules do not mention: relations, and the attributes of typings and relations. */
final class LinkGains {
    private record Link(Change.LinkKind kind, GraphId graph, GraphId other) {}

    private final Map<Link, Attributes> attributes = new LinkedHashMap<>();
    private final Set<Change.OfPair> pairs = new LinkedHashSet<>();

    LinkGains(Delta delta) {
        delta.changes().forEach(this::follow);
    }

    private void follow(Change change) {
        if (change instanceof Change.OfPair pair && pair.kind() == Change.LinkKind.RELATION) {
            if (pair.added()) {
                pairs.add(pair);
            } else {
                pairs.remove((Change.OfPair) pair.inverse());
            }
        } else if (change instanceof Change.OfLink link) {
            attributes.compute(
                    new Link(link.kind(), link.graph(), link.other()),
                    (any, old) -> link.added() ? Attributes.NONE : null);
        } else if (change instanceof Change.OfLinkAttributes edit) {
            Link link = new Link(edit.kind(), edit.graph(), edit.other());
            attributes.put(
                    link,
                    attributes
                            .getOrDefault(link, Attributes.NONE)
                            .difference(edit.removed())
                            .union(edit.added()));
        }
    }

    /** The function says where a node that the delta leaves lies in the hierarchy. */
    void addTo(Hierarchy hierarchy, BiFunction<GraphId, NodeId, NodeId> landing) {
        attributes.forEach((link, gained) -> {
            GraphId graph = link.graph();
            GraphId other = link.other();
            if (link.kind() == Change.LinkKind.TYPING) {
                hierarchy.setTypingAttributes(
                        graph, other, hierarchy.typingAttributes(graph, other).union(gained));
            } else {
                hierarchy.setRelationAttributes(
                        graph, other, hierarchy.relationAttributes(graph, other).union(gained));
            }
        });
        for (Change.OfPair pair : pairs) {
            hierarchy.relate(
                    pair.graph(),
                    landing.apply(pair.graph(), pair.node()),
                    pair.other(),
                    landing.apply(pair.other(), pair.otherNode()));
        }
    }
}
