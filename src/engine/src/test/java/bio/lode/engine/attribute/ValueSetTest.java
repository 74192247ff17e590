package bio.lode.engine.attribute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.lode.engine.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueSetTest {
    private static final List<String> REGEXES =
            List.of("a*", "[ab]+", "a?", "(ab)*", ".*b", "[a-c]{1,4}", "\\d+", "a|b|", ".*", "[^a]");
    private static final List<Long> BOUNDS =
            List.of(Long.MIN_VALUE, -70L, -1L, 0L, 1L, 63L, 64L, 65L, Long.MAX_VALUE - 1, Long.MAX_VALUE);
    private static final List<Value> PROBES = probes();

    /** A set together with a definition of it that owes nothing to the code under test. */
    private record Sample(ValueSet set, Predicate<Value> members) {}

    private static List<Value> probes() {
        List<Value> probes = new ArrayList<>();
        Stream.of("", "a", "b", "c", "aa", "ab", "abab", "ccccb", "1", "42", "a|b", "~(\"#\")&@\\", "\n", "é")
                .forEach(text -> probes.add(Value.of(text)));
        BOUNDS.forEach(bound -> LongStream.of(-1, 0, 1).forEach(step -> probes.add(Value.of(bound + step))));
        probes.addAll(List.of(Value.of(true), Value.of(false), new Value.Decimal(1), new Value.Decimal(Double.NaN)));
        probes.addAll(List.of(new Value.Tuple(List.of()), new Value.Tuple(List.of(Value.of("a"), Value.of(1)))));
        return probes;
    }

    private static Sample basic(Random random) {
        List<Value> listed = Seeds.some(random, PROBES, 0.2);
        Pattern regex = Pattern.compile(Seeds.pick(random, REGEXES), Pattern.DOTALL);
        long one = Seeds.pick(random, BOUNDS);
        long other = Seeds.pick(random, BOUNDS);
        long low = Math.min(one, other);
        long high = Math.max(one, other);
        return switch (random.nextInt(8)) {
            case 0 -> new Sample(ValueSet.universal(), value -> true);
            case 1 -> new Sample(ValueSet.empty(), value -> false);
            case 2, 3 -> new Sample(ValueSet.of(listed), listed::contains);
            case 4, 5 ->
                new Sample(
                        ValueSet.interval(low, high),
                        value -> value instanceof Value.Whole whole && low <= whole.number() && whole.number() <= high);
            default ->
                new Sample(
                        ValueSet.matching(regex.pattern()),
                        value -> value instanceof Value.Text word
                                && regex.matcher(word.text()).matches());
        };
    }

    private static Sample sample(Random random, int depth) {
        if (depth == 0) {
            return basic(random);
        }
        Sample a = sample(random, depth - 1);
        Sample b = sample(random, random.nextInt(depth));
        return switch (random.nextInt(3)) {
            case 0 -> new Sample(a.set().union(b.set()), a.members().or(b.members()));
            case 1 -> new Sample(a.set().intersection(b.set()), a.members().and(b.members()));
            default ->
                new Sample(
                        a.set().difference(b.set()), a.members().and(b.members().negate()));
        };
    }

    private static void assertMembers(ValueSet set, Predicate<Value> members) {
        assertThat(PROBES.stream().filter(set::contains))
                .as("%s", set)
                .isEqualTo(PROBES.stream().filter(members).toList());
    }

    private static void assertEqualSets(ValueSet one, ValueSet other) {
        assertThat(one).isEqualTo(other).hasSameHashCodeAs(other);
        assertThat(other).isEqualTo(one);
    }

    @Test
    void operationsAgreeWithMembershipAcrossAllKinds() {
        Seeds.forEach(300, random -> {
            Sample sample = sample(random, random.nextInt(4));
            assertMembers(sample.set(), sample.members());
            if (sample.set().isEmpty()) {
                assertThat(PROBES).noneMatch(sample.members());
            }
        });
    }

    @Test
    void inclusionAndEqualityAgreeWithTheOperations() {
        Seeds.forEach(80, random -> {
            ValueSet a = sample(random, 1).set();
            ValueSet b = sample(random, 1).set();
            assertThat(a.union(b).includes(a) && a.includes(a.intersection(b))).isTrue();
            assertThat(a.includes(b)).isEqualTo(b.difference(a).isEmpty());
            assertThat(a.equals(b)).isEqualTo(a.includes(b) && b.includes(a));
            if (a.includes(b)) {
                assertThat(PROBES).noneMatch(probe -> b.contains(probe) && !a.contains(probe));
            }
        });
    }

    @Test
    void setsWithTheSameMembersAreEqualHoweverTheyWereMade() {
        Seeds.forEach(60, random -> {
            ValueSet a = sample(random, 1).set();
            ValueSet b = sample(random, 1).set();
            assertEqualSets(a.union(b), b.union(a));
            assertEqualSets(a.difference(b).union(a.intersection(b)), a);
            assertEqualSets(ValueSet.universal().difference(ValueSet.universal().difference(a)), a);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 200})
    void anIntervalEqualsTheListOfItsMembers(int size) {
        ValueSet listed =
                ValueSet.of(LongStream.range(0, size).mapToObj(Value::of).toList());
        assertEqualSets(ValueSet.interval(0, size - 1), listed);
        assertThat(ValueSet.interval(0, size)).isNotEqualTo(listed);
    }

    @Test
    void aDescriptionGivesTheSetBack() {
        Seeds.forEach(200, random -> {
            Sample sample = sample(random, 2);
            if (sample.set() instanceof SymbolicSet symbolic) {
                ValueSet read = SymbolicSet.described(symbolic.description());
                assertMembers(read, sample.members());
                assertEqualSets(read, symbolic);
            }
        });
    }

    @Test
    void aDescriptionThatExcludesThousandsOfWordsCanBeReadBack() {
        ValueSet words =
                ValueSet.ofTexts(IntStream.range(0, 8000).mapToObj(i -> "P" + i).toList());
        SymbolicSet rest = (SymbolicSet) ValueSet.universal().difference(words);
        ValueSet read = SymbolicSet.described(rest.description());
        assertThat(read.contains(Value.of("P7999"))).isFalse();
        assertThat(read.contains(Value.of("P8000"))).isTrue();
    }

    @Test
    void aMalformedDescriptionIsRefused() {
        Value none = tuple();
        for (Value.Tuple description : List.of(
                tuple(),
                tuple(Value.of("("), none, none, Value.of(true)),
                tuple(Value.of("#"), tuple(Value.of(1)), none, Value.of(true)),
                tuple(Value.of("#"), tuple(Value.of("a"), Value.of("b")), none, Value.of(true)),
                tuple(Value.of("#"), tuple(Value.of(2), Value.of(1)), none, Value.of(true)),
                tuple(Value.of("#"), tuple(Value.of(5), Value.of(9), Value.of(1), Value.of(2)), none, Value.of(true)),
                tuple(Value.of("#"), none, tuple(Value.of("a")), Value.of(true)))) {
            assertThatThrownBy(() -> SymbolicSet.described(description), "%s", description)
                    .isInstanceOf(IllegalArgumentException.class);
        }
    }

    private static Value.Tuple tuple(Value... members) {
        return new Value.Tuple(List.of(members));
    }

    @Test
    void valuesOfDifferentKindsStayApart() {
        List<Value> ones =
                List.of(Value.of("1"), Value.of(1), new Value.Decimal(1), tuple(Value.of(1)), Value.of(true));
        assertThat(ValueSet.of(ones).union(ValueSet.of(1))).isEqualTo(ValueSet.of(ones));
        assertThat(ValueSet.of(ones).values())
                .containsExactlyInAnyOrderElementsOf(ones)
                .isSorted();
    }

    @Test
    void anIntervalThatEndsBeforeItStartsIsRefused() {
        assertThatThrownBy(() -> ValueSet.interval(2, 1)).isInstanceOf(IllegalArgumentException.class);
    }
}
