package bio.lode.engine.query;

import java.math.BigDecimal;

/** What is left of a query's limits. */
final class QueryBudget {
    private final Limits limits;
    private final long start = System.nanoTime();
    private final long nanos;

    QueryBudget(Limits limits) {
        this.limits = limits;
        this.nanos = limits.time().toNanos();
    }

    /** Every loop whose length depends on the graph calls this. */
    void tick() {
        if (System.nanoTime() - start > nanos) {
            throw new QueryException("the query was stopped at its time limit of "
                    + BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString()
                    + " s. Start it from a named node, join its patterns, or bound its paths");
        }
    }

    void hold(long rows) {
        if (rows > limits.rows()) {
            throw new QueryException("the query needs more than " + limits.rows()
                    + " rows, where a wide one counts as several. Narrow it, or use LIMIT or count(*)");
        }
    }
}
