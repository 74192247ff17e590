package bio.lode.engine.attribute;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of integers, as disjoint closed intervals in ascending order with a gap between any two. */
record Intervals(List<Range> ranges) {
    static final Intervals NONE = new Intervals(List.of());
    static final Intervals ALL = of(Long.MIN_VALUE, Long.MAX_VALUE);

    record Range(long low, long high) {
        @Override
        public String toString() {
            return (low == Long.MIN_VALUE ? "-inf" : low) + ".." + (high == Long.MAX_VALUE ? "inf" : high);
        }
    }

    static Intervals of(long low, long high) {
        if (low > high) {
            throw new IllegalArgumentException("an interval starts at " + low + ", after its end " + high);
        }
        return new Intervals(List.of(new Range(low, high)));
    }

    static Intervals of(List<Long> ascending) {
        List<Range> ranges = new ArrayList<>();
        for (long number : ascending) {
            int last = ranges.size() - 1;
            if (last >= 0 && ranges.get(last).high() == number - 1) {
                ranges.set(last, new Range(ranges.get(last).low(), number));
            } else {
                ranges.add(new Range(number, number));
            }
        }
        return new Intervals(ranges);
    }

    /** The inverse of {@link #bounds()}. */
    static Intervals ofBounds(List<Value> bounds) {
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < bounds.size(); i += 2) {
            if (i + 1 < bounds.size()
                    && bounds.get(i) instanceof Value.Whole low
                    && bounds.get(i + 1) instanceof Value.Whole high
                    && low.number() <= high.number()
                    && (i == 0 || leavesGap(ranges.get(i / 2 - 1).high(), low.number()))) {
                ranges.add(new Range(low.number(), high.number()));
            } else {
                throw new IllegalArgumentException("not the bounds of ascending intervals: " + bounds);
            }
        }
        return new Intervals(ranges);
    }

    private static boolean leavesGap(long end, long nextStart) {
        return end < nextStart && end + 1 != nextStart;
    }

    List<Value> bounds() {
        return ranges.stream()
                .flatMap(range -> Stream.of(Value.of(range.low()), Value.of(range.high())))
                .toList();
    }

    boolean contains(long number) {
        for (Range range : ranges) {
            if (number <= range.high()) {
                return number >= range.low();
            }
        }
        return false;
    }

    Intervals complement() {
        List<Range> gaps = new ArrayList<>();
        long next = Long.MIN_VALUE;
        for (Range range : ranges) {
            if (range.low() > next) {
                gaps.add(new Range(next, range.low() - 1));
            }
            if (range.high() == Long.MAX_VALUE) {
                return new Intervals(gaps);
            }
            next = range.high() + 1;
        }
        gaps.add(new Range(next, Long.MAX_VALUE));
        return new Intervals(gaps);
    }

    Intervals and(Intervals other) {
        List<Range> shared = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < ranges.size() && j < other.ranges.size()) {
            Range a = ranges.get(i);
            Range b = other.ranges.get(j);
            if (Math.max(a.low(), b.low()) <= Math.min(a.high(), b.high())) {
                shared.add(new Range(Math.max(a.low(), b.low()), Math.min(a.high(), b.high())));
            }
            if (a.high() < b.high()) {
                i++;
            } else {
                j++;
            }
        }
        return new Intervals(shared);
    }

    /** The members, or null if there are more than {@code most}. */
    @Nullable
    List<Value> listed(int most) {
        List<Value> members = ranges.stream()
                .flatMapToLong(range ->
                        LongStream.rangeClosed(range.low(), range.high()).limit(most + 1L))
                .limit(most + 1L)
                .mapToObj(Value::of)
                .toList();
        return members.size() > most ? null : members;
    }

    @Override
    public String toString() {
        return ranges.toString();
    }
}
