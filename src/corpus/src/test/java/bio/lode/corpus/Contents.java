package bio.lode.corpus;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;
import static bio.lode.corpus.internal.background.Vocabulary.SEMANTIC_ACTION_GRAPH;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.sentences.Sentences;
import bio.lode.corpus.nugget.Anatomy;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.attribute.Attributes;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;

/** All that a corpus holds, without its ids, so that two corpora can be compared. */
final class Contents {
    private Contents() {}

    static List<String> of(Corpus corpus) {
        HierarchyView hierarchy = corpus.hierarchy();
        Graph graph = hierarchy.graph(ACTION_GRAPH);
        Map<NodeId, String> names = new HashMap<>();
        List<String> lines = new ArrayList<>();
        for (Anatomy protein : corpus.proteins()) {
            Stream.of(List.of(protein.protoform()), protein.parts(), protein.residues(), protein.states())
                    .<Entity>flatMap(List::stream)
                    .forEach(
                            entity -> names.put(entity.id(), protein.protoform().accession() + " " + entity.sortKey()));
            lines.addAll(protein.flagTexts());
        }
        for (NodeId node : graph.nodes()) {
            Attributes attributes = graph.attributes(node);
            lines.add(names.getOrDefault(node, "action")
                    + attributes.difference(Attributes.of(Vocabulary.IDENTITY, ValueSet.universal()))
                    + new TreeSet<>(hierarchy.related(ACTION_GRAPH, node, SEMANTIC_ACTION_GRAPH))
                    + " to "
                    + graph.successors(node).stream()
                            .filter(names::containsKey)
                            .map(names::get)
                            .sorted()
                            .toList()
                    + " from "
                    + graph.predecessors(node).stream()
                            .filter(names::containsKey)
                            .map(names::get)
                            .sorted()
                            .toList());
        }
        for (Nugget nugget : corpus.nuggets()) {
            lines.add(nugget.sentence()
                    + Sentences.exactly(nugget.reaction())
                    + nugget.rate()
                    + nugget.descriptions()
                    + new TreeSet<>(nugget.inferred())
                    + new TreeSet<>(nugget.flagTexts())
                    + nugget.evidence().stream()
                            .map(evidence -> evidence.addedBy(null, null).toString())
                            .sorted()
                            .toList());
        }
        corpus.definitions().forEach(definition -> lines.add(definition.toString()));
        corpus.models().forEach(model -> lines.add(model.toString()));
        Collections.sort(lines);
        return lines;
    }
}
