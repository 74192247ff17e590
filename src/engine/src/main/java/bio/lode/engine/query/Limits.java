package bio.lode.engine.query;

import java.time.Duration;

/**
 * What a query may take. One that needs more is refused, never cut short.
 *
 * @param rows how many rows, groups and collected values it may hold at once. A group counts twice, and a row or
 *     group once more for each five values that it shows and links that it follows
 */
public record Limits(Duration time, int rows) {}
