package bio.lode.engine.attribute;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set that lists its members, in their natural order. */
public final class FiniteSet implements ValueSet {
    static final FiniteSet EMPTY = new FiniteSet(new Value[0]);
    static final FiniteSet TRUE = single(Value.of(true));
    static final FiniteSet FALSE = single(Value.of(false));

    private final Value[] members;

    private FiniteSet(Value[] sortedAndDistinct) {
        this.members = sortedAndDistinct;
    }

    static FiniteSet single(Value value) {
        return new FiniteSet(new Value[] {value});
    }

    static FiniteSet copyOf(Collection<? extends Value> values) {
        return sorting(values.toArray(Value[]::new));
    }

    private static FiniteSet sorting(Value[] values) {
        Arrays.sort(values);
        int size = 0;
        for (Value value : values) {
            if (size == 0 || !values[size - 1].equals(value)) {
                values[size++] = value;
            }
        }
        return size == 0 ? EMPTY : new FiniteSet(size == values.length ? values : Arrays.copyOf(values, size));
    }

    public List<Value> values() {
        return Collections.unmodifiableList(Arrays.asList(members));
    }

    @Override
    public boolean contains(Value value) {
        return Arrays.binarySearch(members, value) >= 0;
    }

    @Override
    public boolean isEmpty() {
        return members.length == 0;
    }

    @Override
    public boolean includes(ValueSet other) {
        return other instanceof FiniteSet finite
                ? finite.isWithin(this)
                : members.length > SymbolicSet.LISTED_UP_TO
                        && other.difference(this).isEmpty();
    }

    boolean isWithin(ValueSet other) {
        for (Value member : members) {
            if (!other.contains(member)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public ValueSet union(ValueSet other) {
        if (!(other instanceof FiniteSet finite)) {
            return other.union(this);
        }
        if (includes(finite)) {
            return this;
        }
        Value[] both = Arrays.copyOf(members, members.length + finite.members.length);
        System.arraycopy(finite.members, 0, both, members.length, finite.members.length);
        return sorting(both);
    }

    @Override
    public FiniteSet intersection(ValueSet other) {
        return keeping(other::contains);
    }

    @Override
    public FiniteSet difference(ValueSet other) {
        return keeping(value -> !other.contains(value));
    }

    private FiniteSet keeping(Predicate<Value> test) {
        Value[] kept = new Value[members.length];
        int size = 0;
        for (Value member : members) {
            if (test.test(member)) {
                kept[size++] = member;
            }
        }
        return size == members.length ? this : new FiniteSet(Arrays.copyOf(kept, size));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiniteSet finite
                ? Arrays.equals(members, finite.members)
                : other instanceof ValueSet set && includes(set) && set.includes(this);
    }

    @Override
    public int hashCode() {
        return members.length > SymbolicSet.LISTED_UP_TO ? SymbolicSet.HASH : Arrays.hashCode(members);
    }

    @Override
    public String toString() {
        return Arrays.stream(members).map(Value::toString).collect(joining(", ", "{", "}"));
    }
}
