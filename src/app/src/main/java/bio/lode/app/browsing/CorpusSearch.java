package bio.lode.app.browsing;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.internal.index.CorpusIndex;
import bio.lode.corpus.internal.index.Hits;
import bio.lode.corpus.internal.index.IndexedEvidence;
import bio.lode.corpus.internal.index.IndexedProtein;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import java.util.List;
import java.util.Map;

/** What {@link CorpusIndex#find} finds, as rows for a page. */
public record CorpusSearch(List<IndexedProtein> proteins, Rows<Nugget> nuggets, Rows<Attestation> evidence) {
    public static final CorpusSearch NOTHING = new CorpusSearch(List.of(), Rows.of(List.of()), Rows.of(List.of()));

    /** One piece of evidence, and what it is evidence of. */
    public record Attestation(Nugget nugget, Evidence evidence) {}

    public static CorpusSearch of(IndexReader reader, String query) {
        return reader.ask(index -> {
            Hits hits = index.find(query);
            return new CorpusSearch(
                    index.findProteins(query), Rows.of(reader, hits.nuggets()), rowsOf(reader, hits.evidence()));
        });
    }

    private static Rows<Attestation> rowsOf(IndexReader reader, List<IndexedEvidence> evidence) {
        return Rows.read(evidence, some -> {
            Map<GraphId, Nugget> read = Rows.byId(
                    reader,
                    some.stream().map(IndexedEvidence::nugget).distinct().toList());
            return one -> {
                Nugget nugget = read.get(one.nugget().id());
                return nugget == null || one.place() >= nugget.evidence().size()
                        ? null
                        : new Attestation(nugget, nugget.evidence().get(one.place()));
            };
        });
    }
}
