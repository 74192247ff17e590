package bio.lode.importers.propertygraph.internal;

import bio.lode.engine.schema.Element.Node;
import bio.lode.engine.schema.Element.Relationship;
import bio.lode.engine.schema.Property;
import bio.lode.engine.schema.PropertyGraph;
import bio.lode.engine.tables.internal.Tables;
import bio.lode.importers.input.Place;
import bio.lode.importers.input.UnreadableFileException;
import bio.lode.importers.text.internal.Quoting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers one graph from any number of files. */
public final class GraphCollector {
    private final @Nullable String nodeLabelKey;
    private final @Nullable String relationshipLabelKey;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Relationship> relationships = new ArrayList<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Map<List<String>, List<String>> labelLists = Tables.map();
    private final Map<List<String>, String> warnings = Tables.map();
    private final Set<String> keysWithLabels = new HashSet<>();

    /** The two keys name properties whose values are labels instead. */
    public GraphCollector(@Nullable String nodeLabelKey, @Nullable String relationshipLabelKey) {
        this.nodeLabelKey = nodeLabelKey;
        this.relationshipLabelKey = relationshipLabelKey;
    }

    public void addNode(Place place, String id, List<String> labels, List<Property> properties) {
        if (ids.put(id, id) != null) {
            throw new UnreadableFileException(
                    place,
                    "a second node has the id " + Quoting.quote(id)
                            + "; give each node an id of its own, and each file only once");
        }
        List<Property> rest = new ArrayList<>(properties);
        Set<String> all = new LinkedHashSet<>(labels);
        all.addAll(takeLabels(nodeLabelKey, rest));
        nodes.add(new Node(id, labelLists.computeIfAbsent(List.copyOf(all), same -> same), rest));
    }

    public void addRelationship(Place place, Relationship link) {
        List<Property> rest = new ArrayList<>(link.properties());
        List<String> labels = takeLabels(relationshipLabelKey, rest);
        if (labels.size() > 1 || (!labels.isEmpty() && link.label() != null && !labels.contains(link.label()))) {
            throw new UnreadableFileException(
                    place,
                    "the property " + relationshipLabelKey
                            + " would give the relationship a second label, and it can have one");
        }
        List<String> label = labels.isEmpty() ? Stream.ofNullable(link.label()).toList() : labels;
        relationships.add(new Relationship(
                link.id(),
                ids.getOrDefault(link.source(), link.source()),
                ids.getOrDefault(link.target(), link.target()),
                label.isEmpty()
                        ? null
                        : labelLists.computeIfAbsent(label, same -> same).get(0),
                link.directed(),
                rest));
    }

    private List<String> takeLabels(@Nullable String key, List<Property> properties) {
        for (int i = 0; key != null && i < properties.size(); i++) {
            if (properties.get(i).key().equals(key)) {
                keysWithLabels.add(key);
                return properties.remove(i).values().stream()
                        .map(String::strip)
                        .filter(label -> !label.isEmpty())
                        .toList();
            }
        }
        return List.of();
    }

    /** Only the first warning about each topic in a file is kept. */
    public void warn(Place place, String topic, String message) {
        warnings.computeIfAbsent(List.of(place.file(), topic), any -> place + ": " + message);
    }

    public PropertyGraph graph() {
        return new PropertyGraph(Collections.unmodifiableList(nodes), Collections.unmodifiableList(relationships));
    }

    public List<String> warnings() {
        Stream<String> unused = Stream.of(nodeLabelKey, relationshipLabelKey)
                .filter(key -> key != null && !keysWithLabels.contains(key))
                .map(key -> "no element has a property " + key + " to take its label from");
        return Stream.concat(warnings.values().stream(), unused).toList();
    }
}
