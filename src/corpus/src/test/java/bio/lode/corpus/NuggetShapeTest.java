package bio.lode.corpus;

import static bio.lode.corpus.Facts.EGFR;
import static bio.lode.corpus.Facts.SRC;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.internal.shape.NuggetShape;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.GraphBuilder;
import bio.lode.engine.graph.Homomorphism;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Propagation;
import bio.lode.engine.rule.Rule;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A graph is written as paths. A capital is a protein, and any other name starts with the node's kind. */
class NuggetShapeTest {
    private static Kind kindOf(NodeId node) {
        String word = node.name().replaceAll("\\d", "");
        if (Character.isUpperCase(word.charAt(0))) {
            return Kind.PROTOFORM;
        }
        return word.endsWith("bound") ? Kind.BND : Kind.of(NodeId.of(word));
    }

    private static NuggetShape.Bond bondOf(NodeId node) {
        if (node.name().startsWith("bnd")) {
            return NuggetShape.Bond.ACTION;
        }
        return node.name().startsWith("bound") ? NuggetShape.Bond.BOUND : NuggetShape.Bond.UNBOUND;
    }

    private static String verdictOn(String paths) {
        GraphBuilder graph = Graph.builder();
        for (String path : paths.split(" +", 0)) {
            String[] nodes = path.split(">", 0);
            graph.nodes(nodes);
            IntStream.range(1, nodes.length).forEach(i -> graph.edge(nodes[i - 1], nodes[i]));
        }
        return new NuggetShape()
                .faultIn(graph.build(), NuggetShapeTest::kindOf, NuggetShapeTest::bondOf)
                .map(fault -> (fault.node() == null ? "it" : fault.node()) + " " + fault.problem())
                .orElse("well-formed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A>bnd B>bnd                                                       | well-formed
            site>region>A site>A site>bnd region>bnd B>bnd                    | well-formed
            A>bnd B>bnd state>residue>site1>A residue>site2>A                 | well-formed
            A>bnd B>bnd A>unbound region>unbound state>region>C               | well-formed
            mod>state>A                                                       | well-formed
            region>mod>state>region>A                                         | well-formed
            region>A region>mod>state>residue>B region>bound site>B site>bound | well-formed
            A>bnd B>bnd residue>A residue>B                                   | residue belongs to 2 proteins at once
            A>bnd B>bnd residue>site1>A residue>site2>B                       | residue belongs to 2 proteins at once
            A>bnd B>bnd residue>site                                          | site belongs to no protein
            A>bnd B>bnd state                                                 | state is a state of nothing
            A>bnd B>bnd state>A state>B                                       | state is a state of 2 things
            A>mod                                                             | mod is a modification without a target
            A>mod>state1>B mod>state2>B                                       | mod is a modification with 2 targets
            A>mod>state>B C>mod                                               | mod is a modification with 2 enzymes
            A>bound B>bound                                                   | it has 0 actions
            A>bnd B>bnd A>mod>state>B                                         | it has 2 actions
            A>bnd                                                             | bnd is a bond that does not join
            site1>A site2>A site1>bnd site2>bnd                               | bnd is a bond that does not join
            A>bnd B>bnd C>bnd                                                 | bnd is a bond with 3 ends
            A>bnd B>bnd region>C                                              | C is a protein that takes no part
            A>bnd B>bnd A>bound1 C>bound1 A>bound2 B>bound2                   | bound2 is a bond that closes a ring
            A>bnd B>bnd A>bound1 B>bound1 A>bound2 B>bound2                   | bound2 is a bond that closes a ring
            A>mod>state>B A>unbound B>unbound                                 | unbound is a bond that closes a ring
            A>bnd B>bnd A>unbound C>unbound C>bound D>bound                   | bound is a bond that closes a ring
            """)
    void namesThePartThatIsWrong(String paths, String verdict) {
        assertThat(verdictOn(paths)).startsWith(verdict);
    }

    @Test
    void theLargestInteractionsAreWithinTheLimits() {
        String chain = IntStream.range(0, 62)
                .mapToObj(i ->
                        " site%1$d>P%1$d site%1$d>bound%1$d region%1$d>P%2$d region%1$d>bound%1$d".formatted(i, i + 1))
                .collect(Collectors.joining());
        String tail = IntStream.range(0, 450)
                .mapToObj(i -> " state%1$d>residue%1$d>A".formatted(i))
                .collect(Collectors.joining());

        assertThat(verdictOn("A>mod>state>P0 A>bound P0>bound" + chain)).isEqualTo("well-formed");
        assertThat(verdictOn("A>bnd B>bnd" + tail)).isEqualTo("well-formed");
    }

    @Test
    void anAuditNamesTheDamagedPartOfAStoredNugget() {
        Corpus corpus = Facts.corpusOf(Facts.phosphorylates(SRC.asActor(), EGFR, 'Y', 869));
        GraphId id = corpus.nuggets().get(0).id();
        NodeId residue = ((Reaction.OfState) corpus.nuggets().get(0).reaction())
                .substrate()
                .residues()
                .get(0)
                .node();
        Graph graph = corpus.hierarchy.graph(id).toBuilder().build();
        Set<NodeId> kept = new LinkedHashSet<>(graph.nodes());
        kept.removeAll(graph.successors(residue));
        Graph rest = graph.inducedBy(kept);

        corpus.hierarchy.rewrite(
                id,
                new Rule(Homomorphism.inclusion(rest, graph), Homomorphism.inclusion(rest, rest)),
                Homomorphism.inclusion(graph, corpus.hierarchy.graph(id)),
                Propagation.canonical());

        assertThat(corpus.faults())
                .contains("interaction " + id + ": its residue " + residue + " (Y869 of EGFR) belongs to no protein");
    }
}
