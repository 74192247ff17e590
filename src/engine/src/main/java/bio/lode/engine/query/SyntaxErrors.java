package bio.lode.engine.query;

import bio.lode.engine.query.internal.QueryLexer;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Says in words what is wrong with the text of a query. */
final class SyntaxErrors {
    private static final Set<String> CHANGES = Set.of("CREATE", "MERGE", "DELETE", "DETACH", "SET", "REMOVE");
    private static final Set<String> OF_CYPHER_ONLY =
            Set.of("OPTIONAL", "WITH", "UNION", "UNWIND", "CALL", "XOR", "CASE", "SELECT");
    private static final String QUOTES = "\"'`\u201C\u201D\u201E\u2018\u2019";
    private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212\u2190\u2192";

    private SyntaxErrors() {}

    static QueryException refusal(SyntaxFault fault) {
        return new QueryException(fault.found(), explain(fault.found(), namesOf(fault.expected())));
    }

    private static String explain(Token token, List<String> expected) {
        String text = token.getText();
        String upper = text.toUpperCase(Locale.ROOT);
        if (token.getType() == QueryLexer.STRAY && QUOTES.contains(text)) {
            return "this quotation mark is not closed on its line";
        }
        if (token.getType() == QueryLexer.STRAY && DASHES.contains(text)) {
            return "write a link with plain hyphens, as in -->";
        }
        if (CHANGES.contains(upper)) {
            return "a query only reads, so there is no " + upper;
        }
        if (OF_CYPHER_ONLY.contains(upper)) {
            return "this language has no " + upper + "; a query is MATCH ... WHERE ... RETURN ...";
        }
        String found = token.getType() == Token.EOF ? "the end of the query" : Syntax.shown(text);
        List<String> keywords =
                expected.stream().filter(name -> name.matches("[A-Z]+")).toList();
        String hint = token.getType() == QueryLexer.NAME && text.length() > 2
                ? NearWords.nearMiss(text, keywords)
                        .map(keyword -> "; did you mean " + keyword + "?")
                        .orElse("")
                : "";
        return SyntaxFault.sentence(expected, found) + hint;
    }

    private static List<String> namesOf(List<Integer> expected) {
        if (expected.contains(QueryLexer.QUOTED_NAME)) {
            return expected.stream()
                    .map(SyntaxErrors::nameOf)
                    .filter(name -> !name.matches("[A-Z]+"))
                    .distinct()
                    .toList();
        }
        List<String> names = new ArrayList<>();
        expected.stream().map(SyntaxErrors::nameOf).distinct().forEach(names::add);
        if (names.remove("the end")) {
            names.add("the end");
        }
        return names;
    }

    private static String nameOf(int type) {
        return switch (type) {
            case Token.EOF -> "the end";
            case QueryLexer.NAME, QueryLexer.QUOTED_NAME -> "a name";
            case QueryLexer.INTEGER, QueryLexer.DECIMAL -> "a number";
            case QueryLexer.STRING -> "a text in quotes";
            default -> QueryLexer.VOCABULARY.getDisplayName(type).replaceAll("^'([A-Z]+)'$", "$1");
        };
    }
}
