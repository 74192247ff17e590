package bio.lode.engine.attribute;

import java.util.Arrays;
import java.util.List;

/** One member of a {@link ValueSet}. Values of different kinds are never equal, and sort by kind. */
public sealed interface Value extends Comparable<Value> {

    record Text(String text) implements Value {
        @Override
        public String toString() {
            return text;
        }
    }

    record Whole(long number) implements Value {
        @Override
        public String toString() {
            return Long.toString(number);
        }
    }

    record Decimal(double number) implements Value {
        @Override
        public String toString() {
            return Double.toString(number);
        }
    }

    record Truth(boolean holds) implements Value {
        @Override
        public String toString() {
            return Boolean.toString(holds);
        }
    }

    record Tuple(List<Value> members) implements Value {
        public Tuple {
            members = List.copyOf(members);
        }

        @Override
        public String toString() {
            return members.toString();
        }
    }

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(long number) {
        return new Whole(number);
    }

    static Value of(boolean holds) {
        return new Truth(holds);
    }

    @Override
    default int compareTo(Value other) {
        if (this instanceof Text a && other instanceof Text b) {
            return a.text().compareTo(b.text());
        }
        if (this instanceof Whole a && other instanceof Whole b) {
            return Long.compare(a.number(), b.number());
        }
        if (this instanceof Decimal a && other instanceof Decimal b) {
            return Double.compare(a.number(), b.number());
        }
        if (this instanceof Truth a && other instanceof Truth b) {
            return Boolean.compare(a.holds(), b.holds());
        }
        if (this instanceof Tuple a && other instanceof Tuple b) {
            return Arrays.compare(a.members().toArray(Value[]::new), b.members().toArray(Value[]::new));
        }
        return getClass().getName().compareTo(other.getClass().getName());
    }
}
