package bio.lode.corpus.interaction;

import bio.lode.engine.text.internal.Typed;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** How the values of this package tidy the text that they are given. */
final class Texts {
    private Texts() {}

    /** Without the space around it; null if nothing is left. */
    static @Nullable String optional(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return null;
        }
        String trimmed = Typed.trim(text);
        return trimmed.isEmpty() ? null : trimmed;
    }

    static String required(String text, String what) {
        String trimmed = optional(text);
        if (trimmed == null) {
            throw new KnowledgeException(what + " is empty");
        }
        return trimmed;
    }

    /** Sorted and distinct, since their order says nothing. */
    static List<String> set(List<String> texts) {
        if (texts.isEmpty()) {
            return List.of();
        }
        NavigableSet<String> sorted = new TreeSet<>();
        for (String text : texts) {
            String trimmed = optional(text);
            if (trimmed != null) {
                sorted.add(trimmed);
            }
        }
        return List.copyOf(sorted);
    }
}
