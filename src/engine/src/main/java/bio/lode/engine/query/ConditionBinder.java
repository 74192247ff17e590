package bio.lode.engine.query;

import bio.lode.engine.attribute.Value;
import bio.lode.engine.query.Datum.Scalar;
import bio.lode.engine.query.Datum.Vertex;
import bio.lode.engine.query.Pattern.Condition;
import bio.lode.engine.query.Term.Sort;
import bio.lode.engine.query.internal.QueryLexer;
import bio.lode.engine.query.internal.QueryParser.ComparisonContext;
import bio.lode.engine.query.internal.QueryParser.ConditionContext;
import bio.lode.engine.query.internal.QueryParser.ConjunctionContext;
import bio.lode.engine.query.internal.QueryParser.EntryContext;
import bio.lode.engine.query.internal.QueryParser.NegationContext;
import bio.lode.engine.query.internal.QueryParser.TestContext;
import bio.lode.engine.text.internal.NearWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.antlr.v4.runtime.Token;

/**
 * Adds conditions to a pattern. A comparison holds if it does for some value on each side, so not if either has none;
 * there is no third truth value, and {@code a <> b} is {@code NOT a = b}.
 */
final class ConditionBinder {
    private static final Datum FALSE = new Scalar(Value.of(false));

    private final QueryRun run;
    private final Pattern pattern;
    private final TermBinder terms;

    /** A condition, with what the indexes know of the matches that meet it. */
    private record Test(long needs, Predicate<Datum[]> holds, Anchors anchors) {
        Test(long needs, Predicate<Datum[]> holds) {
            this(needs, holds, Anchors.NONE);
        }

        Test negatedIf(boolean negated) {
            return negated ? new Test(needs, holds.negate()) : this;
        }
    }

    ConditionBinder(QueryRun run, Pattern pattern) {
        this.run = run;
        this.pattern = pattern;
        this.terms = new TermBinder(run, pattern);
    }

    void require(int slot, EntryContext entry) {
        Term wanted = TermBinder.constant(List.of(entry.literal()));
        require(equal(terms.property(slot, entry.word()), wanted, entry.literal().start));
    }

    /** Each part of a conjunction is tested on its own, as soon as its variables have values. */
    void require(ConditionContext condition) {
        if (condition.conjunction().size() > 1) {
            require(bind(condition));
            return;
        }
        for (NegationContext part : condition.conjunction(0).negation()) {
            if (part.NOT().isEmpty() && part.test().condition() != null) {
                require(part.test().condition());
            } else {
                require(bind(part));
            }
        }
    }

    private void require(Test test) {
        pattern.conditions.add(new Condition(test.needs(), test.holds()));
        test.anchors().narrow(pattern);
    }

    private Test bind(ConditionContext condition) {
        List<Test> options = condition.conjunction().stream().map(this::bind).toList();
        return new Test(
                needsOf(options),
                match -> options.stream().anyMatch(option -> option.holds().test(match)),
                Anchors.anyOf(options.stream().map(Test::anchors).toList()));
    }

    private Test bind(ConjunctionContext conjunction) {
        List<Test> parts = conjunction.negation().stream().map(this::bind).toList();
        return new Test(
                needsOf(parts),
                match -> parts.stream().allMatch(part -> part.holds().test(match)),
                Anchors.allOf(parts.stream().map(Test::anchors).toList()));
    }

    private static long needsOf(List<Test> tests) {
        return tests.stream().mapToLong(Test::needs).reduce(0, (a, b) -> a | b);
    }

    private Test bind(NegationContext negation) {
        run.budget.tick();
        return bind(negation.test()).negatedIf(negation.NOT().size() % 2 == 1);
    }

    private Test bind(TestContext test) {
        if (test.condition() != null) {
            return bind(test.condition());
        }
        if (!test.link().isEmpty()) {
            Pattern inner = new PatternBinder(run, pattern.inner()).bind(test);
            return new Test(inner.given, match -> new Search(run, inner, match).findsAny());
        }
        if (test.labels() != null) {
            int slot = terms.nodeSlotOf(test.start);
            Set<String> labels = new NameLookup(run.graph).labels(test.labels());
            return new Test(Pattern.bit(slot), match -> labels.contains(((Vertex) match[slot]).label()));
        }
        Term term = terms.bind(test.term());
        return test.comparison() == null
                ? new Test(term.needs(), match -> term.in(match).stream().anyMatch(datum -> !datum.equals(FALSE)))
                : compare(term, test.comparison());
    }

    private Test compare(Term left, ComparisonContext comparison) {
        Token operator = comparison.operator;
        if (operator.getType() == QueryLexer.IS) {
            return new Test(left.needs(), match -> left.in(match).isEmpty()).negatedIf(comparison.NOT() != null);
        }
        Term right = comparison.list() != null
                ? TermBinder.constant(comparison.list().literal())
                : terms.bind(comparison.term());
        Token at = comparison.list() != null ? comparison.list().start : comparison.term().start;
        return switch (operator.getText().toUpperCase(Locale.ROOT)) {
            case "=", "IN" -> equal(left, right, at).negatedIf(comparison.NOT() != null);
            case "<>", "!=" -> equal(left, right, at).negatedIf(true);
            case "<" -> ordered(left, right, at, order -> order < 0);
            case "<=" -> ordered(left, right, at, order -> order <= 0);
            case ">" -> ordered(left, right, at, order -> order > 0);
            case ">=" -> ordered(left, right, at, order -> order >= 0);
            case "STARTS" -> textual(left, right, operator, String::startsWith);
            case "ENDS" -> textual(left, right, operator, String::endsWith);
            default -> textual(left, right, operator, String::contains);
        };
    }

    private Test equal(Term left, Term right, Token at) {
        if (left.constant() != null && right.constant() == null) {
            return equal(right, left, at);
        }
        requireAlike(left, right, at);
        if (right.constant() == null) {
            return some(left, right, (a, b) -> DatumOrder.plain(a).equals(DatumOrder.plain(b)));
        }
        Set<Datum> wanted = new HashSet<>();
        List<Value> values = new ArrayList<>();
        for (Datum datum : right.constant()) {
            if (wanted.add(DatumOrder.plain(datum))) {
                values.add(((Scalar) DatumOrder.plain(datum)).value());
            }
        }
        Term.Field field = left.field();
        if (field != null && !field.choices().isEmpty()) {
            values.forEach(value -> requireChoice(field, value.toString(), at));
        }
        return new Test(
                left.needs(),
                match -> left.in(match).stream().map(DatumOrder::plain).anyMatch(wanted::contains),
                field == null ? Anchors.NONE : Anchors.of(run, pattern, field, values, at));
    }

    private static void requireChoice(Term.Field field, String text, Token at) {
        if (!field.choices().contains(text)) {
            throw new QueryException(
                    at,
                    "%s is never %s; %s"
                            .formatted(field.property(), Syntax.shown(text), NearWords.advice(text, field.choices())));
        }
    }

    private static Test ordered(Term left, Term right, Token at, IntPredicate fits) {
        requireAlike(left, right, at);
        if (left.sorts().contains(Sort.NODE) || left.sorts().contains(Sort.PATH)) {
            throw new QueryException(at, "nodes and paths have no order; compare their properties");
        }
        return some(left, right, (a, b) -> {
            Value one = ((Scalar) a).value();
            Value other = ((Scalar) b).value();
            return DatumOrder.areAlike(one, other) && fits.test(DatumOrder.compare(one, other));
        });
    }

    private static Test textual(Term left, Term right, Token operator, BiPredicate<String, String> fits) {
        for (Term side : List.of(left, right)) {
            if (!side.sorts().contains(Sort.TEXT)) {
                throw new QueryException(operator, operator.getText() + " compares texts, not " + side.describe());
            }
        }
        return some(
                left,
                right,
                (a, b) -> ((Scalar) a).value() instanceof Value.Text whole
                        && ((Scalar) b).value() instanceof Value.Text part
                        && fits.test(
                                whole.text().toLowerCase(Locale.ROOT),
                                part.text().toLowerCase(Locale.ROOT)));
    }

    /** A comparison that could never hold is a slip, such as a number in quotes. */
    private static void requireAlike(Term left, Term right, Token at) {
        boolean fits = right.constant() == null
                ? !Collections.disjoint(left.sorts(), right.sorts())
                : left.sorts().isEmpty() || left.sorts().containsAll(right.sorts());
        if (!fits) {
            String advice = left.sorts().contains(Sort.NODE)
                    ? "; compare a property of the node"
                    : right.constant() == null
                            ? ""
                            : left.sorts().contains(Sort.TEXT) ? "; put it in quotes" : "; write it without quotes";
            throw new QueryException(at, "this compares " + left.describe() + " with " + right.describe() + advice);
        }
    }

    private static Test some(Term left, Term right, BiPredicate<Datum, Datum> holds) {
        return new Test(left.needs() | right.needs(), match -> {
            List<Datum> others = right.in(match);
            return left.in(match).stream().anyMatch(a -> others.stream().anyMatch(b -> holds.test(a, b)));
        });
    }
}
