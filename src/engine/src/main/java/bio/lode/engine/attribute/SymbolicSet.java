package bio.lode.engine.attribute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set that is described and not listed. It has a part for each kind of value, which is what closes it under the set
 * operations: a regular language of texts, intervals of integers, and finitely or all but finitely many other values.
 */
public final class SymbolicSet implements ValueSet {
    /** Sets up to this size are always listed, so that equal sets can have equal hash codes. */
    static final int LISTED_UP_TO = 64;

    static final int HASH = 0x5e7;
    static final SymbolicSet UNIVERSAL = new SymbolicSet(Language.ALL, Intervals.ALL, FiniteSet.EMPTY, true);

    private final Language texts;
    private final Intervals integers;
    private final FiniteSet others;
    private final boolean othersAreExcluded;

    private SymbolicSet(Language texts, Intervals integers, FiniteSet others, boolean othersAreExcluded) {
        this.texts = texts;
        this.integers = integers;
        this.others = others;
        this.othersAreExcluded = othersAreExcluded;
    }

    static ValueSet ofTexts(Language texts) {
        return new SymbolicSet(texts, Intervals.NONE, FiniteSet.EMPTY, false).simplest();
    }

    static ValueSet ofIntegers(Intervals integers) {
        return new SymbolicSet(Language.NONE, integers, FiniteSet.EMPTY, false).simplest();
    }

    /** The inverse of {@link #description()}. */
    public static ValueSet described(Value.Tuple description) {
        List<Value> parts = description.members();
        if (parts.size() == 4
                && parts.get(0) instanceof Value.Text expression
                && parts.get(1) instanceof Value.Tuple bounds
                && parts.get(2) instanceof Value.Tuple others
                && others.members().stream()
                        .noneMatch(other -> other instanceof Value.Text || other instanceof Value.Whole)
                && parts.get(3) instanceof Value.Truth excluded) {
            Language texts = Language.ofExpression(expression.text());
            Intervals integers = Intervals.ofBounds(bounds.members());
            return new SymbolicSet(texts, integers, FiniteSet.copyOf(others.members()), excluded.holds()).simplest();
        }
        throw new IllegalArgumentException("not the description of a set: " + description);
    }

    /** This set as one value, for storage. */
    public Value.Tuple description() {
        return new Value.Tuple(List.of(
                Value.of(texts.expression()),
                new Value.Tuple(integers.bounds()),
                new Value.Tuple(others.values()),
                Value.of(othersAreExcluded)));
    }

    /** The two ends of each interval of its integers, ascending. The extremes of {@code long} stand for no bound. */
    public List<Long> integerBounds() {
        return integers.ranges().stream()
                .flatMap(range -> Stream.of(range.low(), range.high()))
                .toList();
    }

    /**
     * A regular expression for its texts, which means the same whether or not a dot matches a line break. There is none
     * if it has no texts, or if the one that is found is longer than that.
     */
    public Optional<String> regex(int longest) {
        return texts.regex(longest);
    }

    private static SymbolicSet describing(ValueSet set) {
        if (!(set instanceof FiniteSet finite)) {
            return (SymbolicSet) set;
        }
        List<String> words = new ArrayList<>();
        List<Long> numbers = new ArrayList<>();
        List<Value> rest = new ArrayList<>();
        for (Value value : finite.values()) {
            if (value instanceof Value.Text word) {
                words.add(word.text());
            } else if (value instanceof Value.Whole whole) {
                numbers.add(whole.number());
            } else {
                rest.add(value);
            }
        }
        return new SymbolicSet(Language.of(words), Intervals.of(numbers), FiniteSet.copyOf(rest), false);
    }

    private ValueSet simplest() {
        Set<String> words = texts.listed(LISTED_UP_TO);
        List<Value> numbers = integers.listed(LISTED_UP_TO);
        if (othersAreExcluded || words == null || numbers == null) {
            return this;
        }
        List<Value> all = new ArrayList<>(others.values());
        words.forEach(word -> all.add(Value.of(word)));
        all.addAll(numbers);
        return FiniteSet.copyOf(all);
    }

    private SymbolicSet complement() {
        return new SymbolicSet(texts.complement(), integers.complement(), others, !othersAreExcluded);
    }

    private SymbolicSet and(SymbolicSet that) {
        FiniteSet rest;
        if (othersAreExcluded) {
            rest = that.othersAreExcluded ? (FiniteSet) others.union(that.others) : that.others.difference(others);
        } else {
            rest = that.othersAreExcluded ? others.difference(that.others) : others.intersection(that.others);
        }
        return new SymbolicSet(
                texts.and(that.texts), integers.and(that.integers), rest, othersAreExcluded && that.othersAreExcluded);
    }

    @Override
    public boolean contains(Value value) {
        if (value instanceof Value.Text word) {
            return texts.contains(word.text());
        }
        if (value instanceof Value.Whole whole) {
            return integers.contains(whole.number());
        }
        return others.contains(value) != othersAreExcluded;
    }

    @Override
    public boolean isEmpty() {
        return false; // An empty set is small enough to be listed.
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The usual cases, which need no automaton to be built.
    public boolean includes(ValueSet other) {
        if (this == other || this == UNIVERSAL) {
            return true;
        }
        return other instanceof FiniteSet finite
                ? finite.isWithin(this)
                : other.difference(this).isEmpty();
    }

    @Override
    public ValueSet union(ValueSet other) {
        return includes(other)
                ? this
                : complement().and(describing(other).complement()).complement().simplest();
    }

    @Override
    public ValueSet intersection(ValueSet other) {
        return other instanceof FiniteSet finite
                ? finite.intersection(this)
                : and(describing(other)).simplest();
    }

    @Override
    public ValueSet difference(ValueSet other) {
        return other.isEmpty() ? this : and(describing(other).complement()).simplest();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof ValueSet set && includes(set) && set.includes(this));
    }

    @Override
    public int hashCode() {
        return HASH;
    }

    @Override
    public String toString() {
        return "{texts /%s/, integers %s, %s%s}"
                .formatted(texts.expression(), integers, othersAreExcluded ? "others but " : "", others);
    }
}
