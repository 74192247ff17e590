package bio.lode.corpus.internal.index;

import static java.util.Comparator.comparing;

import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.hierarchy.GraphId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The nuggets by sentence, by word and by protein. Each takes one numbered line for each piece of its evidence. A nugget
 * that changes takes new lines, and its old ones are only struck out, so no list of lines is ever searched or rewritten.
 */
final class NuggetIndex {
    /** With more changes than this at once, sorting anew is cheaper than moving each into its place. */
    private static final int MOST_MOVES = 10_000;

    private final Map<GraphId, Integer> firstLines = new HashMap<>();
    private final BitSet live = new BitSet();
    private final BitSet later = new BitSet();
    private final BitSet flagged = new BitSet();
    private final WordIndex ofEvidence = new WordIndex();
    private final WordIndex ofDescriptions = new WordIndex();
    private final Map<NodeId, Postings> ofProteins = new HashMap<>();
    private IndexedNugget[] nuggets = new IndexedNugget[16];
    private int lines;
    private @Nullable Order order;
    private int moves;

    int size() {
        return firstLines.size();
    }

    int struckLines() {
        return lines - live.cardinality();
    }

    @Nullable
    IndexedNugget get(GraphId id) {
        Integer line = firstLines.get(id);
        return line == null ? null : nuggets[line];
    }

    void put(Nugget nugget) {
        remove(nugget.id());
        IndexedNugget indexed = IndexedNugget.of(nugget);
        int first = lines;
        lines += indexed.evidence();
        if (lines > nuggets.length) {
            nuggets = Arrays.copyOf(nuggets, lines + lines / 2);
        }
        Arrays.fill(nuggets, first, lines, indexed);
        firstLines.put(nugget.id(), first);
        live.set(first, lines);
        later.set(first + 1, lines);
        flagged.set(first, !indexed.flags().isEmpty());
        nugget.descriptions().forEach(description -> ofDescriptions.add(description, first));
        for (int line = first; line < lines; line++) {
            post(nugget, nugget.evidence().get(line - first), line);
        }
        order = order == null || ++moves > MOST_MOVES ? null : order.with(first, placeOf(indexed));
    }

    private void post(Nugget nugget, Evidence evidence, int line) {
        Stream.concat(
                        Stream.of(
                                nugget.sentence(),
                                evidence.source(),
                                evidence.record(),
                                evidence.text(),
                                evidence.status().name()),
                        evidence.publications().stream())
                .filter(Objects::nonNull)
                .forEach(text -> ofEvidence.add(text, line));
        for (Molecule molecule : nugget.reaction().moleculesAndPartners()) {
            ofProteins
                    .computeIfAbsent(molecule.protoform().id(), protein -> new Postings())
                    .add(line);
        }
    }

    void remove(GraphId id) {
        Integer first = firstLines.remove(id);
        if (first != null) {
            live.clear(first, first + nuggets[first].evidence());
            order = order == null || ++moves > MOST_MOVES ? null : order.without(first, placeOf(nuggets[first]));
        }
    }

    private IntUnaryOperator placeOf(IndexedNugget nugget) {
        return line -> ChosenLines.BY_SENTENCE.compare(nuggets[line], nugget);
    }

    /** The lines that hold all the words. {@code called} gives the proteins that a word is a name of. */
    Hits find(List<String> words, Function<String, Collection<NodeId>> called, @Nullable NodeId protein) {
        BitSet evidence = protein == null ? copyOf(live) : liveLinesOf(protein);
        BitSet whole = copyOf(evidence);
        whole.andNot(later);
        for (String word : words) {
            BitSet holding = new BitSet(lines);
            ofEvidence.mark(word, holding);
            called.apply(word).forEach(named -> mark(named, holding));
            evidence.and(holding);
            ofDescriptions.mark(word, holding);
            markFirstLines(holding);
            whole.and(holding);
        }
        ChosenLines.Lines now = now();
        return new Hits(
                new ChosenLines<>(now, whole, now.nuggets()::get),
                new ChosenLines<>(
                        now,
                        evidence,
                        line -> new IndexedEvidence(
                                now.nuggets().get(line), line - now.later().previousClearBit(line))));
    }

    private void markFirstLines(BitSet holding) {
        BitSet others = copyOf(holding);
        others.and(later);
        for (int line = others.nextSetBit(0); line >= 0; line = others.nextSetBit(later.nextClearBit(line))) {
            holding.set(later.previousClearBit(line));
        }
    }

    private BitSet liveLinesOf(NodeId protein) {
        BitSet own = new BitSet(lines);
        mark(protein, own);
        own.and(live);
        return own;
    }

    private void mark(NodeId protein, BitSet chosen) {
        Postings postings = ofProteins.get(protein);
        if (postings != null) {
            postings.markIn(chosen);
        }
    }

    List<IndexedNugget> flagged() {
        BitSet chosen = copyOf(flagged);
        chosen.and(live);
        return select(chosen);
    }

    /** Leaves out the ids that are no nugget's. */
    List<IndexedNugget> among(Stream<GraphId> ids) {
        BitSet chosen = new BitSet();
        ids.map(firstLines::get).filter(Objects::nonNull).forEach(chosen::set);
        return select(chosen);
    }

    private List<IndexedNugget> select(BitSet chosen) {
        ChosenLines.Lines now = now();
        return new ChosenLines<>(now, chosen, now.nuggets()::get);
    }

    private ChosenLines.Lines now() {
        if (order == null) {
            order = Order.of(firstLines.values().stream()
                    .sorted(comparing(line -> nuggets[line], ChosenLines.BY_SENTENCE))
                    .mapToInt(Integer::intValue)
                    .toArray());
        }
        moves = 0;
        return new ChosenLines.Lines(Arrays.asList(nuggets).subList(0, lines), order, copyOf(later));
    }

    private static BitSet copyOf(BitSet lines) {
        return (BitSet) lines.clone();
    }
}
