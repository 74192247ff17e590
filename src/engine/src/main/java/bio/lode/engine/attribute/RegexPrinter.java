package bio.lode.engine.attribute;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a regular expression for an automaton by removing its states one by one. A language's own expression will not
 * do for other programs, since it may use "and" and "not".
 */
final class RegexPrinter {
    private static final Term EMPTY_WORD = new Term("", Binding.SEQUENCE);

    private enum Binding {
        CHOICE,
        SEQUENCE,
        ATOM
    }

    private record Term(String text, Binding binding) {
        String atLeast(Binding needed) {
            return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
        }

        Term or(Term other) {
            if (text.isEmpty() || other.text.isEmpty()) {
                return (text.isEmpty() ? other : this).repeated("?");
            }
            return new Term(text + "|" + other.text, Binding.CHOICE);
        }

        Term then(Term next) {
            if (text.isEmpty() || next.text.isEmpty()) {
                return text.isEmpty() ? next : this;
            }
            return new Term(atLeast(Binding.SEQUENCE) + next.atLeast(Binding.SEQUENCE), Binding.SEQUENCE);
        }

        Term repeated(String quantifier) {
            return text.isEmpty() ? this : new Term(atLeast(Binding.ATOM) + quantifier, Binding.SEQUENCE);
        }
    }

    private static final class Place {
        final Map<Place, Term> exits = new LinkedHashMap<>();
        final Set<Place> entrances = new LinkedHashSet<>();

        Term join(Place to, Term term) {
            to.entrances.add(this);
            return exits.merge(to, term, Term::or);
        }
    }

    private RegexPrinter() {}

    static Optional<String> print(Automaton automaton, int longest) {
        Place start = new Place();
        Place end = new Place();
        List<Place> open = placesOf(automaton, end);
        start.join(open.get(0), EMPTY_WORD);
        while (!open.isEmpty()) {
            Place cheapest = Collections.min(open, comparing(place -> place.entrances.size() * place.exits.size()));
            open.remove(cheapest);
            if (bypass(cheapest) > longest) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(start.exits.get(end)).map(Term::text);
    }

    /** In the order of a search from the start, so that equal languages get the same expression. */
    private static List<Place> placesOf(Automaton automaton, Place end) {
        List<State> states = new ArrayList<>(List.of(automaton.getInitialState()));
        Map<State, Place> places = new LinkedHashMap<>(Map.of(automaton.getInitialState(), new Place()));
        for (int at = 0; at < states.size(); at++) {
            Place place = requireNonNull(places.get(states.get(at)));
            Map<Place, BitSet> characters = new LinkedHashMap<>();
            for (Transition transition : states.get(at).getSortedTransitions(false)) {
                if (places.putIfAbsent(transition.getDest(), new Place()) == null) {
                    states.add(transition.getDest());
                }
                characters
                        .computeIfAbsent(requireNonNull(places.get(transition.getDest())), any -> new BitSet())
                        .set(transition.getMin(), transition.getMax() + 1);
            }
            characters.forEach((to, set) -> place.join(to, new Term(oneOf(set), Binding.ATOM)));
            if (states.get(at).isAccept()) {
                place.join(end, EMPTY_WORD);
            }
        }
        return new ArrayList<>(places.values());
    }

    /** Returns the length of the longest term that this makes. */
    private static int bypass(Place place) {
        Term loop = Objects.requireNonNullElse(place.exits.remove(place), EMPTY_WORD)
                .repeated("*");
        place.entrances.remove(place);
        place.exits.keySet().forEach(to -> to.entrances.remove(place));
        int longest = 0;
        for (Place from : place.entrances) {
            Term entering = requireNonNull(from.exits.remove(place)).then(loop);
            for (Map.Entry<Place, Term> exit : place.exits.entrySet()) {
                longest = Math.max(
                        longest,
                        from.join(exit.getKey(), entering.then(exit.getValue()))
                                .text()
                                .length());
            }
        }
        return longest;
    }

    private static String oneOf(BitSet characters) {
        if (characters.cardinality() == 1) {
            return literal(characters.nextSetBit(0));
        }
        if (!characters.get(Character.MAX_VALUE)) {
            return "[" + ranges(characters) + "]";
        }
        characters.flip(0, Character.MAX_VALUE + 1);
        return characters.isEmpty() ? "(.|\n)" : "[^" + ranges(characters) + "]";
    }

    private static String ranges(BitSet characters) {
        StringBuilder text = new StringBuilder();
        int low = characters.nextSetBit(0);
        while (low >= 0) {
            int high = characters.nextClearBit(low) - 1;
            text.append(literal(low)).append(high == low ? "" : "-" + literal(high));
            low = characters.nextSetBit(high + 1);
        }
        return text.toString();
    }

    private static String literal(int character) {
        return ("\\.[]{}()*+?^$|&~-".indexOf(character) < 0 ? "" : "\\") + (char) character;
    }
}
