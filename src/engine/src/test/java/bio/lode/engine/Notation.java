package bio.lode.engine;

import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Small graphs and maps as text: {@code "a[colour=red,blue] b a>b[weight=high]"} and {@code "a:x b:y"}. */
public final class Notation {
    private static final Pattern ELEMENT = Pattern.compile("([^>\\[]+)(?:>([^\\[]+))?(?:\\[(.*)])?");

    private Notation() {}

    /** An edge brings its ends with it. */
    public static Graph graph(String text) {
        GraphBuilder builder = Graph.builder();
        for (String word : split(text, " ")) {
            Matcher element = ELEMENT.matcher(word);
            assertThat(element.matches()).as(word).isTrue();
            Attributes attributes = element.group(3) == null ? Attributes.NONE : attributes(element.group(3));
            if (element.group(2) == null) {
                builder.node(element.group(1), attributes);
            } else {
                builder.nodes(element.group(1), element.group(2));
                builder.edge(node(element.group(1)), node(element.group(2)), attributes);
            }
        }
        return builder.build();
    }

    /** Reads {@code "colour=red,blue;size=big"}. */
    public static Attributes attributes(String text) {
        Attributes attributes = Attributes.NONE;
        for (String entry : split(text, ";")) {
            List<String> sides = split(entry, "=");
            attributes = attributes.with(sides.get(0), ValueSet.ofTexts(split(sides.get(1), ",")));
        }
        return attributes;
    }

    public static NodeId node(String name) {
        return NodeId.of(name);
    }

    public static Set<NodeId> nodes(String names) {
        return split(names, " ").stream().map(NodeId::of).collect(Collectors.toSet());
    }

    public static Map<NodeId, NodeId> map(String text) {
        Map<NodeId, NodeId> map = new LinkedHashMap<>();
        for (String pair : split(text, " ")) {
            List<String> sides = split(pair, ":");
            map.put(node(sides.get(0)), node(sides.get(1)));
        }
        return map;
    }

    /** A node that the text does not mention goes to the node of the same name. */
    public static Homomorphism arrow(Graph source, Graph target, String text) {
        Map<NodeId, NodeId> map = map(text);
        return Homomorphism.of(source, target, node -> map.getOrDefault(node, node));
    }

    public static void assertSame(Graph actual, String expected) {
        assertThat(actual.sameAs(graph(expected)))
                .as("%s is %s", actual, expected)
                .isTrue();
    }

    public static void assertIsomorphic(Graph actual, String expected) {
        assertThat(Isomorphism.exists(actual, graph(expected)))
                .as("%s is like %s", actual, expected)
                .isTrue();
    }

    private static List<String> split(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
