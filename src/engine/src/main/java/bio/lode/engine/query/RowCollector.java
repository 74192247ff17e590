package bio.lode.engine.query;

import bio.lode.engine.query.Aggregate.Tally;
import bio.lode.engine.query.Answer.Row;
import bio.lode.engine.query.ReturnClause.Column;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes rows of matches. Rows that ORDER BY leaves level are ordered by their cells, so that an answer is repeatable. */
final class RowCollector {
    private static final int PARTS_OF_A_ROW = 5;

    private final QueryRun run;
    private final ReturnClause projection;
    private final DatumOrder order;
    private final boolean aggregates;

    /** How many rows, from the first, the answer depends on. */
    private final long wanted;

    private final List<Row> rows = new ArrayList<>();
    private final Map<List<List<Datum>>, Group> groups = new LinkedHashMap<>();
    private long collected;
    /** Of the rows and groups, of which a wide one counts as several. A group takes about twice a row's memory. */
    private long held;

    private boolean stoppedEarly;

    /** How many more matches may be kept beyond the first of each row. */
    private long spareMatches = 20_000;

    private static final class Group {
        final List<Tally> tallies = new ArrayList<>();
        final List<Answer.Match> matches = new ArrayList<>(1);
        boolean hasAllMatches = true;
    }

    RowCollector(QueryRun run, ReturnClause projection) {
        this.run = run;
        this.projection = projection;
        this.order = new DatumOrder(run);
        this.aggregates = projection.aggregates();
        this.wanted = projection.limit() > Integer.MAX_VALUE || projection.skip() > Integer.MAX_VALUE
                ? Integer.MAX_VALUE
                : projection.skip() + projection.limit();
    }

    List<Answer.Column> columns() {
        return projection.columns().subList(0, projection.shown()).stream()
                .map(column -> new Answer.Column(column.name(), column.many()))
                .toList();
    }

    /** Returns whether more matches are wanted. */
    boolean add(Search found) {
        List<List<Datum>> cells = new ArrayList<>(projection.columns().size());
        for (Column column : projection.columns()) {
            if (column.aggregate() == null) {
                cells.add(column.term().in(found.values()));
            }
        }
        if (aggregates || projection.distinct()) {
            tally(groups.computeIfAbsent(cells, any -> newGroup()), cells, found);
        } else {
            rows.add(new Row(cells, List.of(found.match()), found.isWhole()));
            held += weightOf(rows.get(rows.size() - 1));
            if (rows.size() > 2 * wanted + 1) {
                rows.sort(this::compare);
                rows.subList((int) wanted, rows.size()).clear();
                held = rows.stream().mapToLong(this::weightOf).sum();
            }
        }
        run.budget.hold(held + collected);
        boolean anyWillDo = !aggregates && projection.order().isEmpty();
        stoppedEarly = anyWillDo && rows.size() + groups.size() >= wanted;
        return !stoppedEarly;
    }

    private long weightOf(Row row) {
        return weightOf(row.cells(), row.matches().get(0));
    }

    private long weightOf(List<List<Datum>> cells, Answer.Match match) {
        long parts = projection.columns().size() + (long) match.hops().size();
        for (List<Datum> cell : cells) {
            parts += Math.max(0, cell.size() - 1);
        }
        return 1 + parts / PARTS_OF_A_ROW;
    }

    private Group newGroup() {
        Group group = new Group();
        for (Column column : projection.columns()) {
            if (column.aggregate() != null) {
                group.tallies.add(new Tally(column.aggregate(), column.distinct(), order));
            }
        }
        return group;
    }

    private void tally(Group group, List<List<Datum>> cells, Search found) {
        if (group.matches.isEmpty() || spareMatches-- > 0) {
            Answer.Match match = found.match();
            held += group.matches.isEmpty() ? 1 + weightOf(cells, match) : 0;
            group.matches.add(match);
            group.hasAllMatches = found.isWhole();
        } else {
            group.hasAllMatches = false;
        }
        Iterator<Tally> tallies = group.tallies.iterator();
        for (Column column : projection.columns()) {
            if (column.aggregate() != null) {
                Tally tally = tallies.next();
                for (Datum datum : column.term().in(found.values())) {
                    collected += tally.add(datum) ? 1 : 0;
                }
            }
        }
    }

    List<Row> rows() {
        if (groups.isEmpty() && projection.columns().stream().allMatch(column -> column.aggregate() != null)) {
            groups.put(List.of(), newGroup());
        }
        groups.forEach((key, group) -> rows.add(rowOf(key, group)));
        rows.sort(this::compare);
        return rows.stream()
                .skip(projection.skip())
                .limit(projection.limit())
                .map(row -> new Row(
                        List.copyOf(row.cells().subList(0, projection.shown())), row.matches(), row.hasAllMatches()))
                .toList();
    }

    private Row rowOf(List<List<Datum>> key, Group group) {
        Iterator<List<Datum>> keys = key.iterator();
        Iterator<Tally> tallies = group.tallies.iterator();
        List<List<Datum>> cells = new ArrayList<>();
        projection
                .columns()
                .forEach(column -> cells.add(
                        column.aggregate() == null
                                ? keys.next()
                                : tallies.next().result()));
        return new Row(cells, List.copyOf(group.matches), group.hasAllMatches && !stoppedEarly);
    }

    private int compare(Row a, Row b) {
        for (ReturnClause.Key key : projection.order()) {
            int sign = compare(a, b, key.column(), key.descending());
            if (sign != 0) {
                return sign;
            }
        }
        for (int column = 0; column < projection.shown(); column++) {
            int sign = compare(a, b, column, false);
            if (sign != 0) {
                return sign;
            }
        }
        return 0;
    }

    /** An empty cell comes last, in either direction. */
    private int compare(Row a, Row b, int column, boolean descending) {
        List<Datum> one = a.cells().get(column);
        List<Datum> other = b.cells().get(column);
        if (one.isEmpty() || other.isEmpty()) {
            return Boolean.compare(one.isEmpty(), other.isEmpty());
        }
        return descending ? order.compareCells(other, one) : order.compareCells(one, other);
    }
}
