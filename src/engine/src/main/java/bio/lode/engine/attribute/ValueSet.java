package bio.lode.engine.attribute;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * An immutable, possibly infinite set of values.
 *
 * <p>The operations are exact across all kinds of sets: the universal set minus a word is a set, and so is the union
 * of an interval and a regular expression. Two sets are equal when they have the same members, however they were made.
 */
public sealed interface ValueSet permits FiniteSet, SymbolicSet {

    static FiniteSet empty() {
        return FiniteSet.EMPTY;
    }

    static ValueSet universal() {
        return SymbolicSet.UNIVERSAL;
    }

    static FiniteSet of(Collection<? extends Value> values) {
        return FiniteSet.copyOf(values);
    }

    static FiniteSet of(Value value) {
        return FiniteSet.single(value);
    }

    static FiniteSet of(boolean holds) {
        return holds ? FiniteSet.TRUE : FiniteSet.FALSE;
    }

    static FiniteSet of(long number) {
        return of(Value.of(number));
    }

    static FiniteSet of(String text) {
        return of(Value.of(text));
    }

    static FiniteSet ofTexts(Collection<String> texts) {
        List<Value> values = new ArrayList<>(texts.size());
        texts.forEach(text -> values.add(Value.of(text)));
        return of(values);
    }

    /** The integers from {@code low} to {@code high}, both included. The extremes of {@code long} stand for no bound. */
    static ValueSet interval(long low, long high) {
        return SymbolicSet.ofIntegers(Intervals.of(low, high));
    }

    /**
     * The texts that a regular expression matches as a whole. A dot matches any UTF-16 unit, line breaks too.
     *
     * @throws IllegalArgumentException if it is malformed or uses anchors, look-around, back-references, flags,
     *     possessive quantifiers or nested classes
     */
    static ValueSet matching(String regex) {
        return SymbolicSet.ofTexts(Language.matching(regex));
    }

    boolean contains(Value value);

    boolean isEmpty();

    /** Whether every member of {@code other} is a member of this set. */
    boolean includes(ValueSet other);

    ValueSet union(ValueSet other);

    ValueSet intersection(ValueSet other);

    ValueSet difference(ValueSet other);
}
