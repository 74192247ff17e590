package bio.lode.corpus.internal.index;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.review.OpenRecord;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Delta;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lists and searches a corpus without reading it. It is built when first asked, and from then on costs what each change
 * touches, provided that it is told of every change.
 *
 * <p>Any number of threads may ask while none changes the corpus. The lists that it gives never change and never read
 * the corpus, so they may be kept. Those of nuggets are in the order of their sentences, and cost what is read of them.
 */
public final class CorpusIndex {
    private final Corpus corpus;
    private final ActionGraph actionGraph;
    private @Nullable Indexes indexes;
    private @Nullable List<OpenRecord> openRecords;

    public CorpusIndex(Corpus corpus) {
        this.corpus = corpus;
        this.actionGraph = new ActionGraph(corpus.hierarchy());
    }

    /** To be called after each change that stays. */
    public synchronized void follow(Delta delta) {
        if (indexes != null && !indexes.follow(delta)) {
            indexes = null;
        }
        if (openRecords != null
                && delta.changes().stream().anyMatch(change -> change.graph().equals(Vocabulary.REVIEWS))) {
            openRecords = null;
        }
    }

    /**
     * The nuggets and evidence that hold all words of a query, in any order and letter case, also within longer words. A
     * word that is a protein's accession, symbol or synonym finds its nuggets under any name. A blank query finds all.
     */
    public Hits find(String query) {
        return ask(current -> current.find(query, null));
    }

    /** The same among the nuggets in which a protein takes part, if only as a condition. */
    public Hits find(String query, Entity.ProtoformNode protein) {
        return ask(current -> current.find(query, protein.id()));
    }

    /** The nuggets that act on, act through or test a protein, region, site, residue or state. */
    public List<IndexedNugget> mentioning(Entity entity) {
        return entity instanceof Entity.ProtoformNode protein
                ? find("", protein).nuggets()
                : ask(current -> current.among(corpus.hierarchy().users(Vocabulary.ACTION_GRAPH, entity.id())));
    }

    public List<IndexedNugget> flaggedNuggets() {
        return ask(Indexes::flaggedNuggets);
    }

    /** Reads the nuggets in full, in the given order, and passes over those that are gone. */
    public List<Nugget> read(List<IndexedNugget> nuggets) {
        Entities entities = new Entities(actionGraph);
        return nuggets.stream()
                .map(IndexedNugget::id)
                .filter(actionGraph::isNugget)
                .map(id -> new NuggetReader(actionGraph, entities, id).nugget())
                .toList();
    }

    /** Those with all the words in their names, by name. One that has the query as its symbol, or else as an alias, comes first. */
    public List<IndexedProtein> findProteins(String query) {
        return ask(current -> current.findProteins(query));
    }

    public Optional<IndexedProtein> protein(NodeId node) {
        return ask(current -> Optional.ofNullable(current.protein(node)));
    }

    /** As {@link Corpus#protein}. */
    public Optional<IndexedProtein> protein(String name) {
        return Optional.ofNullable(actionGraph.named(name)).flatMap(this::protein);
    }

    /** The protein's flags in words. */
    public List<String> flagsOf(Entity.ProtoformNode protein) {
        return ask(current -> current.flagsOf(protein.id())).stream()
                .map(Flag::text)
                .distinct()
                .toList();
    }

    /** The flags of all proteins, by their names. The first call reads every protein, later ones those that have changed. */
    public List<ProteinFlag> proteinFlags() {
        return ask(Indexes::proteinFlags);
    }

    /** As {@code ReviewList.open}. */
    public synchronized List<OpenRecord> openRecords() {
        if (openRecords == null) {
            openRecords = List.copyOf(corpus.reviewList().open());
        }
        return openRecords;
    }

    private synchronized <T> T ask(Function<Indexes, T> question) {
        Indexes current = indexes == null ? new Indexes(corpus.hierarchy()) : indexes;
        // If memory runs out half-way, nothing half-done is kept.
        indexes = null;
        current.catchUp();
        T answer = question.apply(current);
        indexes = current;
        return answer;
    }
}
