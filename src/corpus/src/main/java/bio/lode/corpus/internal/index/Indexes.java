package bio.lode.corpus.internal.index;

import static bio.lode.corpus.internal.background.Vocabulary.ACTION_GRAPH;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Entities;
import bio.lode.corpus.internal.storage.NuggetReader;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Flag;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.Delta;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.HierarchyView;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the indexes of nuggets and proteins when each is first asked for, and brings them up to later changes. */
final class Indexes {
    /** A reading remembers the entities and parts that it meets, so a long one starts afresh this often. */
    private static final int BATCH = 5000;

    /** How an entity with this many nuggets reads is remembered. The nuggets of any other are sooner read again. */
    private static final int BUSY = 8;

    /** A nugget takes about forty changes, so from a quarter of the corpus on it is built anew. */
    private static final int MOST_CHANGES_A_NUGGET = 10;

    private static final int ALWAYS_FOLLOWED = 10_000;

    private final HierarchyView hierarchy;
    private final ActionGraph actionGraph;
    private final ProteinIndex proteins = new ProteinIndex();
    private final Map<NodeId, Entity> busy = new HashMap<>();
    private @Nullable NuggetIndex nuggets;
    private Touched touched = new Touched();
    private long changes;

    Indexes(HierarchyView hierarchy) {
        this.hierarchy = hierarchy;
        this.actionGraph = new ActionGraph(hierarchy);
        inBatches(actionGraph.all(Kind.PROTOFORM), (own, batch) -> batch.forEach(node -> proteins.update(own, node)));
    }

    /** Takes note of a change, and says whether following it is better than starting again. */
    boolean follow(Delta delta) {
        changes += delta.changes().size();
        int size = hierarchy.typedBy(ACTION_GRAPH).size();
        if (changes > ALWAYS_FOLLOWED + (long) MOST_CHANGES_A_NUGGET * size
                || (nuggets != null && nuggets.struckLines() > ALWAYS_FOLLOWED + nuggets.size())) {
            return false;
        }
        delta.changes().forEach(touched::note);
        // Mechanisms decide what any part is called.
        return !touched.graphs.contains(Vocabulary.MECHANISMS);
    }

    /** Reads again what has been touched, and the nuggets that name it. */
    void catchUp() {
        if (changes == 0) {
            return;
        }
        Entities entities = new Entities(actionGraph);
        Set<NodeId> touchedProteins = touchedProteins(entities);
        touched.nodes.addAll(touchedProteins);
        touchedProteins.forEach(protein -> proteins.update(actionGraph, protein));
        if (nuggets != null) {
            catchUp(nuggets, entities);
        }
        touched = new Touched();
        changes = 0;
    }

    private Set<NodeId> touchedProteins(Entities entities) {
        Set<NodeId> found = new HashSet<>();
        for (NodeId node : touched.nodes) {
            if (proteins.get(node) != null) {
                found.add(node);
            } else if (actionGraph.graph().contains(node)
                    && !actionGraph.kindOf(node).isAction()) {
                found.add(entities.protoformOf(node).id());
            }
        }
        // A protein's flags also depend on what its nuggets ask of its residues.
        touched.graphs.stream()
                .filter(actionGraph::isNugget)
                .flatMap(id ->
                        hierarchy.graph(id).nodes().stream().map(node -> hierarchy.typeOf(id, node, ACTION_GRAPH)))
                .filter(node -> proteins.get(node) != null)
                .forEach(found::add);
        touched.references.stream()
                .map(actionGraph::protoform)
                .filter(Objects::nonNull)
                .forEach(found::add);
        return found;
    }

    private void catchUp(NuggetIndex index, Entities entities) {
        Set<GraphId> doubtful = new LinkedHashSet<>(touched.graphs);
        touched.nodes.stream()
                .filter(node -> !actionGraph.graph().contains(node))
                .forEach(busy::remove);
        for (NodeId node : touched.mayReadOtherwise(actionGraph, entities)) {
            Entity before = busy.remove(node);
            remember(node, entities);
            if (before == null || !before.equals(entities.of(node))) {
                hierarchy.users(ACTION_GRAPH, node).forEach(doubtful::add);
            }
        }
        doubtful.stream().filter(id -> !actionGraph.isNugget(id)).forEach(index::remove);
        doubtful.removeIf(id -> !actionGraph.isNugget(id));
        inBatches(
                doubtful,
                (own, batch) -> read(own, batch)
                        .filter(nugget -> touched.graphs.contains(nugget.id())
                                || !IndexedNugget.of(nugget).equals(index.get(nugget.id())))
                        .forEach(index::put));
    }

    private void remember(NodeId node, Entities entities) {
        if (hierarchy.userCount(ACTION_GRAPH, node) >= BUSY) {
            busy.put(node, entities.of(node));
        }
    }

    private NuggetIndex nuggets() {
        if (nuggets == null) {
            NuggetIndex index = new NuggetIndex();
            inBatches(
                    hierarchy.typedBy(ACTION_GRAPH),
                    (own, batch) -> read(own, batch).forEach(index::put));
            inBatches(
                    actionGraph.all(Kind.PROTOFORM),
                    (own, batch) -> batch.forEach(protein -> {
                        if (hierarchy.userCount(ACTION_GRAPH, protein) >= BUSY) {
                            Entities entities = new Entities(own);
                            remember(protein, entities);
                            own.componentsOf(protein).stream()
                                    .filter(node -> !own.kindOf(node).isAction())
                                    .forEach(node -> remember(node, entities));
                        }
                    }));
            nuggets = index;
        }
        return nuggets;
    }

    private static Stream<Nugget> read(ActionGraph own, List<GraphId> ids) {
        Entities entities = new Entities(own);
        return ids.stream().map(id -> new NuggetReader(own, entities, id).nugget());
    }

    private <T> void inBatches(Collection<T> all, BiConsumer<ActionGraph, List<T>> work) {
        List<T> listed = List.copyOf(all);
        for (int from = 0; from < listed.size(); from += BATCH) {
            work.accept(
                    listed.size() <= BATCH ? actionGraph : new ActionGraph(hierarchy),
                    listed.subList(from, Math.min(from + BATCH, listed.size())));
        }
    }

    Hits find(String query, @Nullable NodeId protein) {
        return nuggets().find(wordsOf(query), proteins::called, protein);
    }

    List<IndexedNugget> among(Stream<GraphId> ids) {
        return nuggets().among(ids);
    }

    List<IndexedNugget> flaggedNuggets() {
        return nuggets().flagged();
    }

    List<IndexedProtein> findProteins(String query) {
        return proteins.find(wordsOf(query));
    }

    private static List<String> wordsOf(String query) {
        return WordIndex.wordsOf(query).stream().distinct().toList();
    }

    @Nullable
    IndexedProtein protein(NodeId node) {
        return proteins.get(node);
    }

    List<Flag.OfProtein> flagsOf(NodeId protein) {
        return proteins.flagsOf(actionGraph, protein);
    }

    List<ProteinFlag> proteinFlags() {
        List<ProteinFlag> flags = new ArrayList<>();
        inBatches(
                proteins.find(List.of()),
                (own, batch) -> batch.stream()
                        .map(IndexedProtein::protoform)
                        .forEach(protein -> proteins.flagsOf(own, protein.id())
                                .forEach(flag -> flags.add(new ProteinFlag(protein, flag)))));
        return flags;
    }
}
