package bio.lode.app.report;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.nugget.Kind;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The size of a corpus.
 *
 * @param actionGraph its nodes, counted by kind
 */
public record CorpusStats(int nuggets, int definitions, int models, Map<String, Integer> actionGraph) {
    public static CorpusStats of(Corpus corpus) {
        Map<String, Integer> nodes = new LinkedHashMap<>();
        Stream.of(Kind.values()).forEach(kind -> nodes.put(kind.toString(), corpus.count(kind)));
        return new CorpusStats(
                corpus.nuggetCount(),
                corpus.definitions().size(),
                corpus.models().size(),
                nodes);
    }
}
