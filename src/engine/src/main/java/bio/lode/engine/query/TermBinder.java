package bio.lode.engine.query;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import bio.lode.engine.attribute.Value;
import bio.lode.engine.query.Datum.Path;
import bio.lode.engine.query.Datum.Scalar;
import bio.lode.engine.query.Datum.Vertex;
import bio.lode.engine.query.Term.Sort;
import bio.lode.engine.query.internal.QueryParser.LiteralContext;
import bio.lode.engine.query.internal.QueryParser.TermContext;
import bio.lode.engine.query.internal.QueryParser.WordContext;
import bio.lode.engine.text.internal.NearWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** Gives variables, properties, literals and functions their meaning in a pattern. */
final class TermBinder {
    private static final List<String> FUNCTIONS = List.of("length", "type", "nodes", "label", "size");

    private final QueryRun run;
    private final Pattern pattern;

    TermBinder(QueryRun run, Pattern pattern) {
        this.run = run;
        this.pattern = pattern;
    }

    Term bind(TermContext term) {
        if (term.literal() != null) {
            return constant(List.of(term.literal()));
        }
        if (term.call != null) {
            return call(term);
        }
        return term.word() == null ? variable(slotOf(term.start)) : property(nodeSlotOf(term.start), term.word());
    }

    static Term constant(List<LiteralContext> literals) {
        List<Value> values = literals.stream().map(Syntax::value).toList();
        List<Datum> data = values.stream().<Datum>map(Scalar::new).toList();
        Set<Sort> sorts = values.stream()
                .map(value -> value instanceof Value.Text
                        ? Sort.TEXT
                        : value instanceof Value.Truth ? Sort.TRUTH : Sort.NUMBER)
                .collect(toSet());
        return new Term(0, sorts, data.size() != 1, match -> data, null, data);
    }

    Term variable(int slot) {
        Sort sort = pattern.labels.containsKey(slot) ? Sort.NODE : Sort.PATH;
        return Term.of(Pattern.bit(slot), sort, false, match -> List.of(match[slot]));
    }

    Term property(int slot, WordContext word) {
        List<Property> declared = new NameLookup(run.graph).properties(requireNonNull(pattern.labels.get(slot)), word);
        String name = declared.get(0).name();
        List<String> choices = declared.stream().anyMatch(one -> one.choices().isEmpty())
                ? List.of()
                : declared.stream()
                        .flatMap(one -> one.choices().stream())
                        .distinct()
                        .toList();
        return new Term(
                Pattern.bit(slot),
                declared.stream().map(one -> Sort.valueOf(one.type().name())).collect(toSet()),
                declared.stream().anyMatch(Property::many),
                match -> {
                    run.budget.tick();
                    List<Datum> data = new ArrayList<>(1);
                    run.graph.values((Vertex) match[slot], name).forEach(value -> data.add(new Scalar(value)));
                    return data;
                },
                new Term.Field(slot, name, choices),
                null);
    }

    int nodeSlotOf(Token name) {
        int slot = slotOf(name);
        if (!pattern.labels.containsKey(slot)) {
            throw new QueryException(
                    name, "%1$s is a path; it has length(%1$s), type(%1$s) and nodes(%1$s)".formatted(name.getText()));
        }
        return slot;
    }

    private int slotOf(Token name) {
        Integer slot = pattern.scope.get(name.getText());
        if (slot == null) {
            String advice = NearWords.nearMiss(name.getText(), pattern.scope.keySet())
                    .map(near -> "did you mean " + near + "?")
                    .orElse("name a node so in MATCH or, if this is a text, put it in quotes");
            throw new QueryException(name, "there is no variable " + Syntax.shown(name.getText()) + "; " + advice);
        }
        return slot;
    }

    private Term call(TermContext call) {
        List<String> known =
                Stream.concat(FUNCTIONS.stream(), Aggregate.names().stream()).toList();
        String name = NameLookup.among(known, "function", call.start.getText(), call.start);
        if (!FUNCTIONS.contains(name)) {
            throw new QueryException(
                    call.start, name + "() sums up many matches, so it can only be a column of RETURN");
        }
        if (call.all != null || call.DISTINCT() != null) {
            throw new QueryException(call.start, name + "() takes neither * nor DISTINCT");
        }
        Term of = bind(call.term());
        return switch (name) {
            case "size" ->
                Term.of(
                        of.needs(),
                        Sort.NUMBER,
                        false,
                        match -> List.of(number(of.in(match).size())));
            case "label" ->
                mapped(call, of, Sort.NODE, Sort.TEXT, of.many(), node -> Stream.of(text(((Vertex) node).label())));
            case "length" ->
                mapped(
                        call,
                        of,
                        Sort.PATH,
                        Sort.NUMBER,
                        false,
                        path -> Stream.of(number(((Path) path).hops().size())));
            case "nodes" -> mapped(call, of, Sort.PATH, Sort.NODE, true, path -> ((Path) path).vertices());
            default ->
                mapped(
                        call,
                        of,
                        Sort.PATH,
                        Sort.TEXT,
                        true,
                        path -> ((Path) path).hops().stream().map(hop -> text(hop.relationship())));
        };
    }

    private static Term mapped(
            TermContext call,
            Term of,
            Sort takes,
            Sort gives,
            boolean many,
            Function<Datum, Stream<? extends Datum>> map) {
        if (!of.sorts().equals(Set.of(takes))) {
            throw new QueryException(
                    call.start, "%s() takes %s, not %s".formatted(call.start.getText(), takes.phrase, of.describe()));
        }
        return Term.of(
                of.needs(),
                gives,
                many,
                match -> of.in(match).stream().<Datum>flatMap(map).toList());
    }

    static Datum number(long number) {
        return new Scalar(Value.of(number));
    }

    private static Datum text(String text) {
        return new Scalar(Value.of(text));
    }
}
