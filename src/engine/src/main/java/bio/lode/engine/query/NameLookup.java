package bio.lode.engine.query;

import bio.lode.engine.query.internal.QueryParser.LabelsContext;
import bio.lode.engine.query.internal.QueryParser.WordContext;
import bio.lode.engine.text.internal.NearWords;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** Finds a graph's labels, relationships and properties by their names, in any letter case, or suggests the nearest. */
final class NameLookup {
    private final QueryGraph graph;

    NameLookup(QueryGraph graph) {
        this.graph = graph;
    }

    Set<String> allLabels() {
        return new LinkedHashSet<>(graph.labels().stream().map(Label::name).toList());
    }

    Set<String> labels(LabelsContext alternatives) {
        List<String> known = Stream.concat(
                        allLabels().stream(), graph.groups().keySet().stream().sorted())
                .toList();
        Set<String> labels = new LinkedHashSet<>();
        for (WordContext word : alternatives.word()) {
            String name = among(known, "label", Syntax.word(word), word.start);
            labels.addAll(graph.groups().getOrDefault(name, List.of(name)));
        }
        return labels;
    }

    List<Relationship> relationships(LabelsContext alternatives) {
        List<String> known =
                graph.relationships().stream().map(Relationship::name).toList();
        return alternatives.word().stream()
                .map(word -> among(known, "relationship", Syntax.word(word), word.start))
                .distinct()
                .map(graph::relationship)
                .toList();
    }

    /** The property, as each of the labels that has it declares it. At least one does. */
    List<Property> properties(Set<String> labels, WordContext word) {
        String name = Syntax.word(word);
        List<Property> own = propertiesOf(labels);
        List<Property> found =
                own.stream().filter(one -> one.name().equalsIgnoreCase(name)).toList();
        if (!found.isEmpty()) {
            return found;
        }
        List<String> owners = allLabels().stream()
                .filter(label -> propertiesOf(Set.of(label)).stream()
                        .anyMatch(one -> one.name().equalsIgnoreCase(name)))
                .toList();
        String elsewhere = owners.isEmpty() ? "" : ", which belongs to " + String.join(", ", owners);
        List<String> known = own.stream().map(Property::name).distinct().toList();
        throw new QueryException(
                word.start,
                "%s has no property %s%s; %s"
                        .formatted(describe(labels), Syntax.shown(name), elsewhere, NearWords.advice(name, known)));
    }

    private List<Property> propertiesOf(Set<String> labels) {
        return graph.labels().stream()
                .filter(label -> labels.contains(label.name()))
                .flatMap(label -> label.properties().stream())
                .toList();
    }

    /** As in a pattern: {@code (:a|b)}. */
    String describe(Set<String> labels) {
        Set<String> ordered = allLabels();
        return ordered.retainAll(labels) ? "(:" + String.join("|", ordered) + ")" : "a node";
    }

    static String among(Collection<String> known, String what, String name, Token at) {
        Optional<String> found = known.stream().filter(name::equalsIgnoreCase).findFirst();
        return found.orElseThrow(() -> new QueryException(
                at, "there is no %s %s; %s".formatted(what, Syntax.shown(name), NearWords.advice(name, known))));
    }
}
