package bio.lode.importers.biopax.internal;

import bio.lode.corpus.interaction.State;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.chemistry.internal.Modifications;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the enzyme from a name such as "MARK3 phosphorylates KSR1" or "Phosphorylation of DVL by CSNK1E". */
final class ReactionName {
    private static final int LONGEST = 300;
    private static final Pattern MEDIATED = Pattern.compile("(\\S+)[- ](?:mediated|catalyzed|catalysed) (\\S+)");

    /** After these words the last name need not be the one that acts. */
    private static final Pattern CLAUSE =
            Pattern.compile("(?i)\\b(?:to|with|within|in|of|and|or|at|on|from|then|binds|recruits|promotes)\\b");

    private final List<String> words;

    ReactionName(@Nullable String name) {
        words = name == null || name.length() > LONGEST
                ? List.of()
                : List.of(name.strip().split("\\s+", -1));
    }

    /** Whether the name says that one molecule acts on another of its kind. */
    boolean saysTrans() {
        return words.stream().anyMatch(word -> word.matches("(?i)trans(-.*|(auto)?phosph.*)?"));
    }

    /** Whether the name makes this protein or family the one that brings about a change of this kind. */
    boolean names(Species enzyme, State kind) {
        Set<String> subjects = new HashSet<>();
        for (int at = 0; at < words.size(); at++) {
            if (Modifications.byName(words.get(at))
                    .filter(verb -> verb.state().equals(kind.name()) && verb.value() == kind.on())
                    .isPresent()) {
                List<String> subject = subject(at);
                if (!CLAUSE.matcher(String.join(" ", subject)).find()) {
                    IntStream.range(0, subject.size())
                            .forEach(from -> subjects.add(
                                    NearWords.fold(String.join("", subject.subList(from, subject.size())))));
                }
            }
        }
        return enzyme.names().stream().map(NearWords::fold).anyMatch(subjects::contains);
    }

    private List<String> subject(int verb) {
        String word = words.get(verb).toLowerCase(Locale.ROOT);
        if (word.endsWith("ates")) {
            return words.subList(0, verb);
        }
        int by = words.lastIndexOf("by");
        if (by > verb) {
            return words.subList(by + 1, words.size());
        }
        if (word.startsWith("auto")) {
            boolean of = verb + 1 < words.size() && words.get(verb + 1).equals("of");
            return of ? words.subList(verb + 2, words.size()) : words.subList(0, verb);
        }
        Matcher mediated = MEDIATED.matcher(String.join(" ", words.subList(0, verb + 1)));
        return mediated.matches() ? List.of(mediated.group(1)) : List.of();
    }
}
