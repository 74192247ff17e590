package bio.lode.engine.attribute;

import static java.util.stream.Collectors.joining;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A regular language, with an expression for it in the syntax of {@link RegExp}, which has "and" and "not". */
final class Language {
    private static final int SYNTAX = RegExp.INTERSECTION | RegExp.COMPLEMENT | RegExp.EMPTY | RegExp.ANYSTRING;
    private static final Map<Character, String> CLASSES = Map.of('d', "0-9", 'w', "A-Za-z0-9_", 's', " \t\n\r\f");
    private static final Map<Character, Character> CONTROLS = Map.of('n', '\n', 't', '\t', 'r', '\r');

    static final Language NONE = ofExpression("#");
    static final Language ALL = ofExpression("@");

    private final String expression;
    private final Automaton automaton;
    private final RunAutomaton recogniser;
    private final boolean total;

    private Language(String expression, Automaton automaton) {
        automaton.minimize();
        this.automaton = automaton;
        this.total = automaton.complement().isEmpty();
        this.expression = total ? "@" : automaton.isEmpty() ? "#" : expression;
        this.recogniser = new RunAutomaton(automaton.clone(), false);
    }

    static Language ofExpression(String expression) {
        return new Language(expression, new RegExp(expression, SYNTAX).toAutomaton());
    }

    static Language of(List<String> words) {
        if (words.isEmpty()) {
            return NONE;
        }
        String expression = words.stream()
                .map(word -> word.isEmpty() ? "()" : word.replaceAll("[\\p{ASCII}&&\\W]", "\\\\$0"))
                .collect(joining("|"));
        return new Language(
                expression,
                Automaton.union(words.stream().map(Automaton::makeString).toList()));
    }

    /** Reads the customary syntax, in which {@code \d} is a digit and {@code &} or {@code @} is just itself. */
    static Language matching(String regex) {
        StringBuilder translated = new StringBuilder();
        boolean inClass = false;
        int i = 0;
        while (i < regex.length()) {
            char c = regex.charAt(i++);
            if (c == '\\' && i < regex.length()) {
                translated.append(escape(regex, regex.charAt(i++), inClass));
            } else if (!inClass && c == '(' && regex.startsWith("?:", i)) {
                translated.append(c);
                i += 2;
            } else if (!inClass && (c == '^' || c == '$' || (c == '(' && regex.startsWith("?", i)))) {
                throw new IllegalArgumentException("anchors and look-around are not supported: " + regex);
            } else {
                inClass = c == '[' || (inClass && c != ']');
                translated.append("&~#@\"".indexOf(c) >= 0 ? "\\" + c : c);
            }
        }
        return ofExpression(translated.toString());
    }

    private static String escape(String regex, char escaped, boolean inClass) {
        String members = CLASSES.get(escaped);
        if (members != null) {
            return inClass ? members : "[" + members + "]";
        }
        if (Character.isLetterOrDigit(escaped) && !CONTROLS.containsKey(escaped)) {
            throw new IllegalArgumentException("\\" + escaped + " is not supported: " + regex);
        }
        return "\\" + CONTROLS.getOrDefault(escaped, escaped);
    }

    String expression() {
        return expression;
    }

    boolean contains(String word) {
        return total || recogniser.run(word);
    }

    // The library renumbers an automaton's states as it works, so each operation gets a copy of its own.
    private synchronized Automaton copy() {
        return automaton.clone();
    }

    Language complement() {
        return new Language("~(" + expression + ")", copy().complement());
    }

    Language and(Language other) {
        if (copy().subsetOf(other.copy())) {
            return this;
        }
        if (other.copy().subsetOf(copy())) {
            return other;
        }
        return new Language("(" + expression + ")&(" + other.expression + ")", copy().intersection(other.copy()));
    }

    /** The words, or null if there are more than {@code most}. */
    @Nullable
    Set<String> listed(int most) {
        return copy().getFiniteStrings(most);
    }
}
