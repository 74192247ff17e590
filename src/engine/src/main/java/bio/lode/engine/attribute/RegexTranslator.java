package bio.lode.engine.attribute;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Turns a regular expression in Java's syntax into one for the automaton library, whose parser reads much of the same
 * text differently and never says so: to it {@code a+?} may be empty, and {@code |a} starts with a bar.
 */
final class RegexTranslator {
    private static final Map<Character, String> CLASSES = Map.of('d', "0-9", 'w', "A-Za-z0-9_", 's', " \t-\r");
    private static final Map<Character, Character> CONTROLS = Map.of('n', '\n', 't', '\t', 'r', '\r');

    private final String regex;
    private final StringBuilder translated = new StringBuilder();
    private int at;

    private RegexTranslator(String regex) {
        this.regex = regex;
    }

    static String translate(String regex) {
        RegexTranslator translator = new RegexTranslator(regex);
        try {
            // From here on, brackets are known to be closed and escapes to be complete.
            Pattern.compile(regex);
        } catch (PatternSyntaxException malformed) {
            throw new IllegalArgumentException(malformed.getDescription() + ": " + regex, malformed);
        }
        translator.alternatives();
        return translator.translated.toString();
    }

    private void alternatives() {
        do {
            if (atEndOfAlternative()) {
                translated.append("()");
            }
            while (!atEndOfAlternative()) {
                atom();
                quantifier();
            }
        } while (copy("|"));
    }

    private boolean atEndOfAlternative() {
        return at == regex.length() || sees("|") || sees(")");
    }

    private void atom() {
        if (copy("(")) {
            refuseIf(!skip("?:") && sees("?"), "look-around, flags and named groups");
            alternatives();
            copy(")");
        } else if (copy("[")) {
            characterClass();
        } else if (seesShorthand()) {
            translated.append('[').append(shorthand()).append(']');
        } else if (Character.isSupplementaryCodePoint(regex.codePointAt(at))) {
            translated.append('(').append(regex, at, at + 2).append(')');
            at += 2;
        } else if (!copy(".")) {
            refuseIf(sees("^") || sees("$"), "anchors");
            refuseIf(sees("*") || sees("+") || sees("?") || sees("{"), "possessive and stacked quantifiers");
            literal();
        }
    }

    private void quantifier() {
        boolean counted = sees("{") && copy(regex.substring(at, regex.indexOf('}', at) + 1));
        if (counted || copy("*") || copy("+") || copy("?")) {
            skip("?"); // A reluctant quantifier matches the same whole texts.
        }
    }

    private void characterClass() {
        copy("^");
        do {
            if (seesShorthand()) {
                translated.append(shorthand());
            } else {
                member();
                if (!sees("-]") && copy("-")) {
                    member();
                }
            }
        } while (!copy("]"));
    }

    private void member() {
        refuseIf(sees("[") || sees("&&"), "nested and intersected classes");
        refuseIf(Character.isSurrogate(regex.charAt(at)), "characters beyond U+FFFF in a class");
        literal();
    }

    private void literal() {
        boolean escaped = skip("\\");
        char c = regex.charAt(at++);
        refuseIf(escaped && Character.isLetterOrDigit(c) && !CONTROLS.containsKey(c), "escapes such as \\" + c);
        translated
                .append(Character.isLetterOrDigit(c) && !escaped ? "" : "\\")
                .append(escaped ? CONTROLS.getOrDefault(c, c) : c);
    }

    private boolean seesShorthand() {
        return sees("\\") && CLASSES.containsKey(regex.charAt(at + 1));
    }

    private String shorthand() {
        at += 2;
        return requireNonNull(CLASSES.get(regex.charAt(at - 1)));
    }

    private boolean sees(String text) {
        return regex.startsWith(text, at);
    }

    private boolean skip(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    private boolean copy(String text) {
        boolean seen = skip(text);
        translated.append(seen ? text : "");
        return seen;
    }

    private void refuseIf(boolean found, String feature) {
        if (found) {
            throw new IllegalArgumentException(feature + " are not supported: " + regex);
        }
    }
}
