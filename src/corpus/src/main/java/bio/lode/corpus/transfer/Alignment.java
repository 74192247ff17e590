package bio.lode.corpus.transfer;

import bio.lode.corpus.interaction.Span;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each position of one sequence, its counterpart in another, if it has one. Positions count from 1. */
public final class Alignment {
    private final String source;
    private final String target;
    private final int[] counterparts;

    /** There is one counterpart for each letter of the source. They ascend, but for the zeros that stand for none. */
    public Alignment(String source, String target, int[] counterparts) {
        int last = 0;
        for (int counterpart : counterparts) {
            if (counterpart != 0 && (counterpart <= last || counterpart > target.length())) {
                throw new IllegalArgumentException("the counterpart " + counterpart + " is out of order or range");
            }
            last = Math.max(last, counterpart);
        }
        if (counterparts.length != source.length()) {
            throw new IllegalArgumentException("each position of the source needs an entry");
        }
        this.source = source;
        this.target = target;
        this.counterparts = counterparts.clone();
    }

    public String source() {
        return source;
    }

    public String target() {
        return target;
    }

    /** Null opposite a gap, and outside the source. */
    public @Nullable Integer counterpartOf(int position) {
        return position < 1 || position > counterparts.length || counterparts[position - 1] == 0
                ? null
                : counterparts[position - 1];
    }

    /** From the first to the last counterpart of a stretch; null if it has none. */
    public @Nullable Span counterpartOf(Span span) {
        IntSummaryStatistics found =
                alignedIn(span).map(at -> counterparts[at - 1]).summaryStatistics();
        return found.getCount() == 0 ? null : new Span(found.getMin(), found.getMax());
    }

    /** How many positions of a stretch have a counterpart. */
    public int aligned(Span span) {
        return (int) alignedIn(span).count();
    }

    /** How many of them have the same amino acid there. */
    public int identical(Span span) {
        return (int) alignedIn(span)
                .filter(at -> source.charAt(at - 1) == target.charAt(counterparts[at - 1] - 1))
                .count();
    }

    /** The identical positions, as a share of the shorter sequence. */
    public double identity() {
        return identical(new Span(1, source.length())) / (double) Math.min(source.length(), target.length());
    }

    private IntStream alignedIn(Span span) {
        return IntStream.rangeClosed(span.start(), Math.min(span.end(), counterparts.length))
                .filter(at -> counterparts[at - 1] != 0);
    }
}
