package bio.lode.app.browsing;

import bio.lode.corpus.internal.index.IndexedNugget;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A list whose rows are read from the corpus only when they are shown. Which rows it has is fixed when it is made, and
 * one that has left the corpus since is missing from its page.
 */
public final class Rows<T> {
    /** Sorting by what the index does not hold reads every row, which is not offered beyond this. */
    public static final int MOST_TO_SORT = 50_000;

    private static final int SORTING_BATCH = 1000;

    private final int size;

    /** Gives the rows that are still there by their places, in the order in which they were asked for. */
    private final Function<List<Integer>, Map<Integer, T>> reader;

    private final IntUnaryOperator placeOf;

    Rows(int size, Function<List<Integer>, Map<Integer, T>> reader) {
        this(size, reader, place -> place);
    }

    private Rows(int size, Function<List<Integer>, Map<Integer, T>> reader, IntUnaryOperator placeOf) {
        this.size = size;
        this.reader = reader;
        this.placeOf = placeOf;
    }

    public static <T> Rows<T> of(List<T> known) {
        return read(known, some -> row -> row);
    }

    public static Rows<Nugget> of(IndexReader reader, List<IndexedNugget> nuggets) {
        return read(nuggets, some -> {
            Map<GraphId, Nugget> read = byId(reader, some);
            return nugget -> read.get(nugget.id());
        });
    }

    static Map<GraphId, Nugget> byId(IndexReader reader, List<IndexedNugget> nuggets) {
        return reader.ask(index -> index.read(nuggets)).stream()
                .collect(Collectors.toMap(Nugget::id, nugget -> nugget, (one, same) -> one));
    }

    /** {@code reading} reads some entries at once, and then gives the row of each, or null if it is gone. */
    static <S, T> Rows<T> read(List<S> entries, Function<List<S>, Function<S, @Nullable T>> reading) {
        return new Rows<>(entries.size(), places -> {
            Function<S, @Nullable T> rowOf =
                    reading.apply(places.stream().map(entries::get).toList());
            Map<Integer, T> rows = new LinkedHashMap<>();
            for (int place : places) {
                T row = rowOf.apply(entries.get(place));
                if (row != null) {
                    rows.put(place, row);
                }
            }
            return rows;
        });
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public List<T> page(int from, int most) {
        return List.copyOf(read(from, most).values());
    }

    private Map<Integer, T> read(int from, int most) {
        return reader.apply(IntStream.range(from, (int) Math.min(size, (long) from + most))
                .map(placeOf)
                .boxed()
                .toList());
    }

    public Rows<T> reversed() {
        return new Rows<>(size, reader, place -> placeOf.applyAsInt(size - 1 - place));
    }

    /** Reads all rows, and keeps only their keys. Rows with equal keys stay in their order. */
    public <K extends Comparable<K>> Rows<T> sortedBy(Function<T, K> key) {
        List<Map.Entry<Integer, K>> keys = new ArrayList<>();
        for (int from = 0; from < size; from += SORTING_BATCH) {
            read(from, SORTING_BATCH).forEach((place, row) -> keys.add(Map.entry(place, key.apply(row))));
        }
        int[] places = keys.stream()
                .sorted(Map.Entry.comparingByValue())
                .mapToInt(Map.Entry::getKey)
                .toArray();
        return new Rows<>(places.length, reader, place -> places[place]);
    }
}
